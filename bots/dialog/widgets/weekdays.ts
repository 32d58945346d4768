import { WEEKDAYS } from '../../../core/habits/reminders/settings.ts'
import type { ActionButton } from '../contract/screen.ts'
import type { Translate } from '../i18n.ts'
import { button, checked, inRows, primary } from './compose.ts'
import { weekdayName } from './time-text.ts'

export const MONDAY_TO_FRIDAY = WEEKDAYS.slice(0, 5)

const bitOf = (weekday: number): number => 1 << (weekday - 1)

/** A payload carries a set of weekdays as one number, with a bit for each. */
export function bitsOf(weekdays: readonly number[]): number {
  return weekdays.reduce((bits, weekday) => bits | bitOf(weekday), 0)
}

export function weekdaysIn(bits: number): number[] {
  return WEEKDAYS.filter((weekday) => bits & bitOf(weekday))
}

/** Each button's payload is made from the set that it would leave, and from its own day. */
export function weekdayRows(
  t: Translate,
  bits: number,
  payloadOf: (bits: number, weekday: number) => string,
): ActionButton[][] {
  const ticks = WEEKDAYS.map((weekday) =>
    button(checked((bits & bitOf(weekday)) !== 0, weekdayName(t, weekday)), payloadOf(bits ^ bitOf(weekday), weekday)),
  )
  return inRows(ticks, 4)
}

/** As one step of several. With no day ticked, the usual sets lead on. */
export function weekdayStep(
  t: Translate,
  bits: number,
  to: Record<'tick' | 'next', (bits: number) => string>,
): ActionButton[][] {
  const onward =
    bits === 0
      ? [
          primary(t('group-button-weekdays'), to.next(bitsOf(MONDAY_TO_FRIDAY))),
          button(t('group-button-daily'), to.next(bitsOf(WEEKDAYS))),
        ]
      : [primary(t('button-continue'), to.next(bits))]
  return [onward, ...weekdayRows(t, bits, (ticked) => to.tick(ticked))]
}
