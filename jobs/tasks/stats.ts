import { progressPicture } from '../../bots/dialog/features/stats/picture.ts'
import { translator } from '../../bots/dialog/i18n.ts'
import { renderInChild } from '../../bots/pictures/render.ts'
import { drawProgress, progressDrawn } from '../../core/habits/stats/job-kinds.ts'
import { progressOf } from '../../core/habits/stats/progress.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import { inScope } from '../../core/scope.ts'
import { sendPicture } from './send-picture.ts'
import { defineTask, type Task } from './task.ts'

export const statsTasks: Task[] = [
  defineTask(drawProgress, {
    async run(context) {
      const picture = await inScope(context.core, async (scope) => {
        const actor = context.asker && (await lockLearner(scope, context.asker.learnerId))
        return actor && progressPicture(translator(actor.learner.locale), actor.learner.name, await progressOf(actor))
      })
      if (picture) await sendPicture(context, progressDrawn, {}, await renderInChild('progress', picture))
    },
    failed: (context) => sendPicture(context, progressDrawn, {}),
  }),
]
