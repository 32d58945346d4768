import type { Farewell, Reader } from '../../../../core/habits/quiet/policy.ts'
import { type Button, SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import { translator } from '../../i18n.ts'
import { headed, italic } from '../../widgets/compose.ts'

interface Circumstances {
  readonly locale: string | null
  readonly place: Reader['place']
  readonly farewell: Farewell | undefined
}

/** The first screen stays whole and comes last, next to its buttons. Each other one adds its text and its main button. */
export function asOneMessage(screens: readonly Screen[], { locale, place, farewell }: Circumstances): Screen {
  const [main = { lines: [] }, ...others] = screens
  const t = translator(locale)
  const note = farewell && italic(t(place === 'chat' ? `quiet-chat-${farewell}` : `reminder-${farewell}`))
  const attachments = screens.flatMap((each) => each.attachments ?? [])
  const rows = (main.buttons ?? []).map((row) => [...row])
  const shown = new Set(rows.flat().map(targetOf))
  const room = SCREEN_LIMITS.rows - Number(main.menu !== undefined)
  for (const button of others.flatMap((other) => other.buttons?.[0]?.[0] ?? [])) {
    const last = rows.at(-1)
    if (shown.has(targetOf(button))) continue
    shown.add(targetOf(button))
    if (rows.length < room) rows.push([button])
    else if (last && last.length < SCREEN_LIMITS.buttonsPerRow) last.push(button)
  }
  return headed([note, '', ...others.flatMap((other) => [...other.lines, ''])], {
    ...main,
    buttons: rows,
    ...(attachments.length > 0 && { attachments }),
  })
}

function targetOf(button: Button): string {
  return 'payload' in button ? button.payload : button.url
}
