import type { Day } from '../../learners/days.ts'
import { readDate } from '../../learners/typed-dates.ts'
import { type Refusal, refuse } from '../../refusal.ts'
import type { BreakChange } from './breaks.ts'

const VERBS = {
  pause: /^(?:pause|pausieren|пауза|приостановить|tạm (?:dừng|nghỉ))(?!\p{L})/iu,
  skip: /^(?:skip|auslassen|überspringen|пропустить|пропуск|bỏ qua)(?!\p{L})/iu,
  resume: /^(?:resume|unpause|fortsetzen|возобновить|продолжить|tiếp tục)(?!\p{L})/iu,
}

/** Reads `pause until 18 March`, `skip`, `skip Friday` and `resume`. Undefined if the text starts with no such verb. */
export function readBreak(text: string, today: Day): BreakChange | Refusal | undefined {
  const typed = text.normalize().trim()
  if (VERBS.resume.test(typed)) return { kind: 'resume' }
  const kind = (['pause', 'skip'] as const).find((verb) => VERBS[verb].test(typed))
  if (!kind) return undefined
  const rest = typed.replace(VERBS[kind], '').trim()
  if (kind === 'skip' && rest === '') return { kind }
  const day = readDate(rest, today)
  return day ? { kind, day } : refuse('day-unreadable')
}
