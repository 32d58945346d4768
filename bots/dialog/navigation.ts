import { z } from 'zod'
import { button, type Sketch, screen } from './compose.ts'
import type { Context } from './feature.ts'
import { action } from './payload.ts'
import type { ActionButton, Screen } from './screen.ts'

/** Runs a command with no argument, so that any screen can lead to any feature. */
export const go = action('go', z.string())

/** Last in a screen's last row. */
export function homeButton({ t }: Pick<Context, 't'>): ActionButton {
  return button(t('button-home'), go('start'))
}

/** First in a screen's last row. */
export function backButton({ t }: Pick<Context, 't'>, payload: string): ActionButton {
  return button(t('button-back'), payload)
}

/** For a screen that is empty until there are cards. */
export function firstCardsButtons({ t }: Context): ActionButton[] {
  return [button(t('button-add-cards'), go('add')), button(t('button-catalog'), go('catalog'))]
}

/** Buttons that lead here stand on the right or higher up, so a double tap never lands on `yes`. */
export function confirmScreen({ t }: Context, lines: Sketch['lines'], yes: ActionButton, back: string): Screen {
  return screen({ lines, buttons: [[yes, button(t('button-no'), back)]] })
}

/** A command as it is typed on this platform. */
export function commandText({ abilities }: Context, name: string): string {
  return abilities.commandPrefix + name
}
