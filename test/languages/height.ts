import { plainText, type Screen } from '../../bots/dialog/contract/screen.ts'
import * as telegram from '../../bots/telegram/render.ts'

/**
 * What a phone of 390 by 844 points shows of a chat at the default text size. A row of buttons is as tall as two lines.
 * Telegram is the tallest case, since it has no menus and shows each option as a button.
 */
export const PHONE = { lines: 32, charactersInLine: 40, linesInButtonRow: 2 }

export function heightOf(screen: Screen): number {
  const wrapped = plainText(screen.lines)
    .split('\n')
    .map((line) => Math.max(1, Math.ceil([...line].length / PHONE.charactersInLine)))
  const rows = telegram.render(screen).at(-1)?.keyboard?.inline_keyboard.length ?? 0
  return wrapped.reduce((total, lines) => total + lines, 0) + rows * PHONE.linesInButtonRow
}
