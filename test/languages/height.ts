import { plainText, type Screen } from '../../bots/dialog/contract/screen.ts'
import { PHONE, textHeight } from '../../bots/dialog/widgets/phone.ts'
import * as telegram from '../../bots/telegram/render.ts'

export { PHONE }

/** Telegram is the tallest case, since it has no menus and shows each option as a button. */
export function heightOf(screen: Screen): number {
  const rows = telegram.render(screen).at(-1)?.keyboard?.inline_keyboard.length ?? 0
  return textHeight(plainText(screen.lines)) + rows * PHONE.linesInButtonRow
}
