import { bold, button, primary, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import { commandText, go, homeButton } from '../navigation.ts'
import type { Screen } from '../screen.ts'
import type { Translate } from '../words.ts'

export function helpScreen(context: Context): Screen {
  const { t } = context
  return screen({
    lines: [
      bold(t('help-title')),
      t('help-how'),
      '',
      ...context.commands().map(({ name, description }) => `${commandText(context, name)} — ${description}`),
      '',
      t('help-grades'),
    ],
    buttons: [[homeButton(context)]],
  })
}

export function notUnderstoodScreen(context: Context): Screen {
  const { t } = context
  return screen({
    lines: [t('not-understood')],
    buttons: [[homeButton(context), button(t('button-help'), go('help'))]],
  })
}

export function privateOnlyScreen({ t, abilities }: Context, commandName: string): Screen {
  const url = abilities.deepLink?.(commandName)
  return screen({
    lines: [t('refused-private-only')],
    buttons: [[url !== undefined && { label: t('button-open-private'), url }]],
  })
}

/** A press names the real person, where a message sent as the group does not. */
export function anonymousScreen(t: Translate, commandName: string): Screen {
  return screen({ lines: [t('anonymous-sender')], buttons: [[primary(t('button-continue'), go(commandName))]] })
}
