import { z } from 'zod'
import type { ActionButton, Screen } from '../contract/screen.ts'
import type { DialogScope } from '../engine/feature.ts'
import { action } from '../engine/payload.ts'
import { button, type ScreenSpec, screen } from './compose.ts'

/** Runs a command with no argument, so that any screen can lead to any feature. */
export const go = action('go', z.string())

/** Last in a screen's last row. */
export function homeButton({ t }: Pick<DialogScope, 't'>): ActionButton {
  return button(t('button-home'), go('start'))
}

/** First in a screen's last row. */
export function backButton({ t }: Pick<DialogScope, 't'>, payload: string): ActionButton {
  return button(t('button-back'), payload)
}

/** For a screen that is empty until there are cards. */
export function firstCardsButtons({ t }: DialogScope): ActionButton[] {
  return [button(t('button-add-cards'), go('add')), button(t('button-catalog'), go('catalog'))]
}

/** Buttons that lead here stand on the right or higher up, so a double tap never lands on `yes`. */
export function confirmScreen({ t }: DialogScope, lines: ScreenSpec['lines'], yes: ActionButton, back: string): Screen {
  return screen({ lines, buttons: [[yes, button(t('button-no'), back)]] })
}

/** A command as it is typed on this platform. */
export function commandText({ abilities }: DialogScope, name: string): string {
  return abilities.commandPrefix + name
}
