import { z } from 'zod'
import { button } from './compose.ts'
import type { Context } from './feature.ts'
import { action } from './payload.ts'
import type { ActionButton } from './screen.ts'

/** Runs a command with no argument, so that any screen can lead to any feature. */
export const go = action('go', z.string())

export function homeButton({ t }: Pick<Context, 't'>): ActionButton {
  return button(t('button-home'), go('start'))
}

export function backButton({ t }: Context, payload: string): ActionButton {
  return button(t('button-back'), payload)
}

/** A command as it is typed on this platform. */
export function commandText({ abilities }: Context, name: string): string {
  return abilities.commandPrefix + name
}
