import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Act } from './acts.ts'
import { type AuditEntry, isRepeat, record } from './audit.ts'
import type { Desk } from './desk.ts'
import { actOnPerson } from './sanctions.ts'
import { changeSetting } from './settings.ts'
import { judge } from './verdicts.ts'

/** The one way for an operator to change anything, in chat or at the command line, so nothing escapes the log. */
export async function carryOut(desk: Desk, act: Act): Promise<AuditEntry | Refusal> {
  if ('content' in act) {
    const done = await judge(desk, act)
    return isRefusal(done) ? done : record(desk, { ...act, reason: done.reason }, done.authorId)
  }
  if (!('learnerId' in act)) return (await changeSetting(desk, act)) ?? record(desk, act, null)
  const { learnerId, ...logged } = act
  if (await isRepeat(desk, logged, learnerId)) return refuse('just-done')
  return (await actOnPerson(desk, act)) ?? record(desk, logged, learnerId)
}
