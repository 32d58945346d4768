import { type ActionButton, SCREEN_LIMITS } from '../contract/screen.ts'
import { button, checked, inRows } from './compose.ts'

/** A numbered row that its number's button ticks and unticks. */
export interface TickRow {
  readonly text: string
  readonly isOn: boolean
  readonly payload: string
}

export function tickLines(rows: readonly TickRow[], offset: number): string[] {
  return rows.map(({ text, isOn }, at) => `${isOn ? '✅' : '▫️'} ${offset + at + 1}. ${text}`)
}

export function tickButtons(rows: readonly TickRow[], offset: number): ActionButton[][] {
  const buttons = rows.map(({ isOn, payload }, at) => button(checked(isOn, String(offset + at + 1)), payload))
  return inRows(buttons, SCREEN_LIMITS.buttonsPerRow)
}
