import { z } from 'zod'
import type { CommandInfo } from '../../contract/port.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { action } from '../../engine/payload.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, inRows, primary, screen } from '../../widgets/compose.ts'
import { backButton, commandText, go, homeButton } from '../../widgets/navigation.ts'

const topic = z.enum(['study', 'decks', 'habits', 'together', 'more'])

type Topic = z.infer<typeof topic>

export const showTopic = action('help', topic)

/** A command that is in none of these comes under `more`. */
const TOPICS: Record<Exclude<Topic, 'more'>, readonly string[]> = {
  study: ['start', 'review', 'learn', 'exam', 'play', 'undo', 'cancel'],
  decks: ['add', 'import', 'generate', 'catalog', 'decks', 'search', 'export'],
  habits: ['stats', 'quests', 'goal', 'reminders', 'alarm', 'pause', 'shop'],
  together: ['group', 'league', 'challenge', 'quiz', 'drills', 'feed'],
}

/** All of them, each with what it does, would be taller than a phone. */
const FIRST_COMMANDS = ['start', 'add', 'import', 'review', 'learn', 'exam', 'decks', 'group', 'settings']

function commandLine(context: DialogScope, { name, description }: CommandInfo): string {
  return `${commandText(context, name)} — ${description}`
}

function commandsOn(context: DialogScope, wanted: Topic): CommandInfo[] {
  const all = context.commands()
  if (wanted !== 'more') return TOPICS[wanted].flatMap((listed) => all.filter(({ name }) => name === listed))
  return all.filter(({ name }) => !Object.values(TOPICS).flat().includes(name))
}

export function helpScreen(context: DialogScope): Screen {
  const { t } = context
  const first = FIRST_COMMANDS.flatMap((listed) => context.commands().filter(({ name }) => name === listed))
  const topics = topic.options.map((each) => button(t(`help-topic-${each}`), showTopic(each)))
  return screen({
    lines: [
      bold(t('help-title')),
      t('help-how'),
      '',
      ...first.map((command) => commandLine(context, command)),
      '',
      t('help-others'),
    ],
    buttons: inRows([...topics, homeButton(context)], 3),
  })
}

export function topicScreen(context: DialogScope, wanted: Topic): Screen {
  const { t } = context
  const commands = commandsOn(context, wanted)
  return screen({
    lines: [
      bold(t(`help-topic-${wanted}`)),
      ...commands.map((command) => commandLine(context, command)),
      '',
      wanted === 'study' && t('help-grades'),
      wanted === 'decks' && t('help-notes'),
    ],
    buttons: [[backButton(context, go('help')), homeButton(context)]],
  })
}

export function notUnderstoodScreen(context: DialogScope): Screen {
  const { t } = context
  return screen({
    lines: [t('not-understood')],
    buttons: [[button(t('button-help'), go('help')), homeButton(context)]],
  })
}

export function privateOnlyScreen({ t, abilities }: DialogScope, commandName: string): Screen {
  const url = abilities.deepLink?.(commandName)
  return screen({
    lines: [t('refused-private-only')],
    buttons: [[url !== undefined && { label: t('button-open-private'), url }]],
  })
}

/**
 * For an anonymous admin, who is asked to press a button: a press identifies the real person, and their message does
 * not.
 */
export function anonymousScreen(t: Translate, commandName: string): Screen {
  return screen({ lines: [t('anonymous-sender')], buttons: [[primary(t('button-continue'), go(commandName))]] })
}
