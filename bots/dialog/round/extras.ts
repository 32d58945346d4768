import type { Round } from '../../../core/study/round.ts'
import type { Sketch } from '../compose.ts'
import type { Context } from '../feature.ts'
import { reminderOffer } from '../reminders/screens.ts'

/** What habits add to every question: words at the end of its header. */
export function headerExtra(_context: Context, _round: Round): string | undefined {
  return undefined
}

/** What habits add to every summary: a few lines, and at most two rows of buttons. */
export function summaryExtras(context: Context, round: Round): Promise<Sketch> | Sketch {
  return round.state.tries.length > 0 ? reminderOffer(context) : { lines: [] }
}
