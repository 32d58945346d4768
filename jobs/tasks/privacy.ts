import { dataNotPacked, exportLearner, packData } from '../../core/flows/export-learner.ts'
import { abandonLink, completeLink } from '../../core/flows/merge-learners.ts'
import { joinAccounts } from '../../core/learners/link-codes.ts'
import { notify } from '../../core/learners/outbox.ts'
import { inScope } from '../../core/scope.ts'
import { defineTask, type Task } from './task.ts'

export const privacyTasks: Task[] = [
  defineTask(joinAccounts, {
    run: ({ core, asker }, { codeId }) => inScope(core, (scope) => completeLink(scope, codeId, asker)),
    failed: ({ core }, { codeId }) => inScope(core, (scope) => abandonLink(scope, codeId)),
  }),
  defineTask(packData, {
    async run({ core, asker }) {
      if (asker) await exportLearner(core, asker)
    },
    async failed({ core, asker }) {
      if (asker) await inScope(core, (scope) => notify(scope, asker, dataNotPacked, null))
    },
  }),
]
