import type { Recipient } from '../../core/learners/errands.ts'
import { type Actor, lockLearner } from '../../core/learners/learner.ts'
import { inScope } from '../../core/scope.ts'
import type { TaskContext } from '../task.ts'

/** One transaction as the learner who waits for the task. Does nothing if they have left meanwhile. */
export function asAsker<T>(
  { core, asker }: TaskContext,
  act: (actor: Actor, asker: Recipient) => Promise<T>,
): Promise<T | undefined> {
  return inScope(core, async (scope) => {
    const actor = asker && (await lockLearner(scope, asker.learnerId))
    return actor && act(actor, asker)
  })
}
