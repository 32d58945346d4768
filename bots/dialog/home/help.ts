import { z } from 'zod'
import { bold, button, inRows, primary, screen } from '../compose.ts'
import type { Context } from '../feature.ts'
import { backButton, commandText, go, homeButton } from '../navigation.ts'
import { action } from '../payload.ts'
import type { CommandInfo } from '../port.ts'
import type { Screen } from '../screen.ts'
import type { Translate } from '../words.ts'

const topic = z.enum(['study', 'decks', 'habits', 'together', 'more'])

type Topic = z.infer<typeof topic>

export const showTopic = action('help', topic)

/** A command that is in none of these comes under `more`. */
const TOPICS: Record<Exclude<Topic, 'more'>, readonly string[]> = {
  study: ['start', 'review', 'learn', 'play', 'undo', 'cancel'],
  decks: ['add', 'import', 'generate', 'catalog', 'decks', 'search', 'export'],
  habits: ['stats', 'quests', 'goal', 'reminders', 'alarm', 'pause', 'shop'],
  together: ['group', 'league', 'challenge', 'quiz', 'drills', 'feed'],
}

function commandsOn(context: Context, wanted: Topic): CommandInfo[] {
  const all = context.commands()
  if (wanted !== 'more') return TOPICS[wanted].flatMap((listed) => all.filter(({ name }) => name === listed))
  return all.filter(({ name }) => !Object.values(TOPICS).flat().includes(name))
}

export function helpScreen(context: Context): Screen {
  const { t } = context
  const commandsLine = (each: Topic): string =>
    commandsOn(context, each)
      .map(({ name }) => commandText(context, name))
      .join(' ')
  const topics = topic.options.map((each) => button(t(`help-topic-${each}`), showTopic(each)))
  return screen({
    lines: [
      bold(t('help-title')),
      t('help-how'),
      '',
      ...topic.options.flatMap((each) => [bold(t(`help-topic-${each}`)), commandsLine(each)]),
    ],
    buttons: inRows([...topics, homeButton(context)], 3),
  })
}

export function topicScreen(context: Context, wanted: Topic): Screen {
  const { t } = context
  const commands = commandsOn(context, wanted)
  return screen({
    lines: [
      bold(t(`help-topic-${wanted}`)),
      ...commands.map(({ name, description }) => `${commandText(context, name)} — ${description}`),
      '',
      wanted === 'study' && t('help-grades'),
      wanted === 'decks' && t('help-notes'),
    ],
    buttons: [[backButton(context, go('help')), homeButton(context)]],
  })
}

export function notUnderstoodScreen(context: Context): Screen {
  const { t } = context
  return screen({
    lines: [t('not-understood')],
    buttons: [[button(t('button-help'), go('help')), homeButton(context)]],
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
