import { bold, button, primary, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import { commandText, go } from '../navigation.ts'
import { action } from '../payload.ts'
import type { Screen } from '../screen.ts'

export const tryStarter = action('starter')

/** Home, for someone who has no deck yet. */
export function welcomeScreen(context: Context): Screen {
  const { t, account } = context
  return screen({
    lines: [
      bold(t('welcome-title', { name: account.name })),
      t('welcome-body'),
      '',
      `📄 ${t('welcome-file')}`,
      `✍️ ${t('welcome-add', { command: commandText(context, 'add') })}`,
      `🇩🇪 ${t('welcome-starter')}`,
    ],
    buttons: [[primary(t('button-starter'), tryStarter())], [button(t('button-help'), go('help'))]],
  })
}
