import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Act } from './acts.ts'
import { type AuditEntry, isRepeat, record } from './audit.ts'
import type { OperatorScope } from './operator-scope.ts'
import { actOnPerson } from './sanctions.ts'
import { changeSetting } from './settings.ts'
import { decideCase } from './verdicts.ts'

/** The one way for an operator to change anything, in chat or at the command line, so nothing escapes the log. */
export async function performAct(operatorScope: OperatorScope, act: Act): Promise<AuditEntry | Refusal> {
  if ('content' in act) {
    const done = await decideCase(operatorScope, act)
    return isRefusal(done) ? done : record(operatorScope, { ...act, reason: done.reason }, done.authorId)
  }
  if (!('learnerId' in act)) return (await changeSetting(operatorScope, act)) ?? record(operatorScope, act, null)
  const { learnerId, ...logged } = act
  if (await isRepeat(operatorScope, logged, learnerId)) return refuse('just-done')
  return (await actOnPerson(operatorScope, act)) ?? record(operatorScope, logged, learnerId)
}
