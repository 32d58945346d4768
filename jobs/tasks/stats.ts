import { progressPicture } from '../../bots/dialog/stats/picture.ts'
import { translator } from '../../bots/dialog/words.ts'
import { inStudio } from '../../bots/pictures/studio.ts'
import { drawProgress, progressDrawn } from '../../core/habits/stats/errands.ts'
import { progressOf } from '../../core/habits/stats/progress.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import { inScope } from '../../core/scope.ts'
import { defineTask, type Task } from '../task.ts'
import { sendPicture } from './send-picture.ts'

export const statsTasks: Task[] = [
  defineTask(drawProgress, {
    async run(context) {
      const picture = await inScope(context.core, async (scope) => {
        const actor = context.asker && (await lockLearner(scope, context.asker.learnerId))
        return actor && progressPicture(translator(actor.learner.locale), actor.learner.name, await progressOf(actor))
      })
      if (picture) await sendPicture(context, progressDrawn, {}, await inStudio('progress', picture))
    },
    failed: (context) => sendPicture(context, progressDrawn, {}),
  }),
]
