import type { CommandInfo, Input } from '../dialog/contract/port.ts'

/** Command names are shared by all the apps in a workspace, so Deckhand takes one and the rest are its verbs. */
export const SLASH_COMMAND = '/deckhand'

/** Slack shows the hint on one short line, so it lists only the main verbs and `help`. */
const HINTED_VERBS = ['review', 'decks', 'import', 'help']

export function usageHint(commands: readonly CommandInfo[]): string {
  return HINTED_VERBS.flatMap((verb) => commands.filter(({ name }) => name === verb))
    .map(({ name, argument }) => (argument ? `${name} [${argument.name}]` : name))
    .join(' | ')
}

/** Reads what follows the slash command. */
export function readCommand(text: string): Extract<Input, { kind: 'command' }> {
  const [, verb, argument = ''] = /^\/?(\S*)\s*(.*)$/s.exec(text.trim()) ?? []
  return { kind: 'command', name: verb?.toLowerCase() || 'start', argument }
}

/** A message is a command when it is spelt like one. After a mention, the verb alone is enough. */
export function readMessage(text: string, commands: readonly CommandInfo[], isMention: boolean): Input {
  const command = readCommand(text)
  const hasSlash = /^\s*\/\w/.test(text)
  if (hasSlash && `/${command.name}` === SLASH_COMMAND) return readCommand(command.argument)
  const isKnown = commands.some(({ name }) => name === command.name)
  return isKnown && (hasSlash || isMention) ? command : { kind: 'text', text }
}
