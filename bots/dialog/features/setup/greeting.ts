import { groupOfChat } from '../../../../core/groups/chats.ts'
import { PRESETS, type Preset } from '../../../../core/groups/presets.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { ChatScope } from '../../engine/feature.ts'
import { type Translate, translator } from '../../i18n.ts'
import { bold, button, italic, screen } from '../../widgets/compose.ts'
import * as actions from './actions.ts'

export function presetLines(t: Translate): string[] {
  return PRESETS.map((preset) => `• ${t(`setup-about-${preset}`)}`)
}

export function presetButtons(
  t: Translate,
  payloadOf: (preset: Preset) => string = actions.beginHere,
  key = 'setup-button-preset',
): ActionButton[] {
  return PRESETS.map((preset) => button(t(key, { preset: t(`group-choice-preset-${preset}`) }), payloadOf(preset)))
}

/** The greeting is edited as the chat gets its group, so it never offers what has been done. */
export async function greetingScreen(context: ChatScope, locale: string | null): Promise<Screen> {
  const found = await groupOfChat(context, context.chat.id)
  const group = found?.archivedAt ? undefined : found
  const t = translator(group?.rules.language ?? locale)
  const [title, command] = [bold(t('greeting-title')), `${context.abilities.commandPrefix}group`]
  if (!group)
    return screen({
      lines: [title, t('greeting-body'), '', ...presetLines(t), '', italic(t('greeting-connect', { command }))],
      buttons: presetButtons(t).map((each) => [each]),
    })
  if (!group.setup) return screen({ lines: [title, t('greeting-done', { name: group.name, command })] })
  return screen({
    lines: [title, t('greeting-begun', { name: group.name })],
    buttons: [[button(t('setup-button-continue'), actions.showSetup(group.id, 0))]],
  })
}
