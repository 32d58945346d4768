import { sql } from 'kysely'
import type { Abilities, Chat, Input } from '../../bots/dialog/contract/port.ts'
import { COMMANDS } from '../../bots/dialog/engine/registry.ts'
import { type Response, respond } from '../../bots/dialog/engine/respond.ts'
import type { Profile } from '../../core/learners/identity.ts'
import type { Scope } from '../../core/scope.ts'
import { later, SECOND_MS } from '../../lib/clock.ts'

const ABILITIES: Abilities = { forms: true, privateReplies: true, typing: true, commandPrefix: '/' }
const THINKING_MS = 3 * SECOND_MS

/**
 * Runs every command, then presses each kind of button once and submits each form. Each step is rolled back once all
 * that follows from it has been tried, so a button is pressed in the very state that offered it, and none is stale.
 */
export async function walk(scope: Scope, sender: Profile, chats: Chat[]): Promise<Map<string, Response>> {
  const met = new Map<string, Response>()
  const claimed = new Set<string>()

  async function visit(chat: Chat, input: Input, depth: number) {
    const kind = kindOf(input)
    const id = `${chat.kind} ${kind}`
    await sql`savepoint step`.execute(scope.tx)
    const now = later(scope.now, depth * THINKING_MS)
    const options = { abilities: ABILITIES, isChatAdmin: true }
    const { response } = await respond({ ...scope, now }, { id, chat, input }, sender, options)
    met.set(id, response)
    const fresh = offeredBy(response).filter((next) => !claimed.has(kindOf(next)) && claimed.add(kindOf(next)))
    for (const next of fresh) await visit(chat, next, depth + 1)
    await sql`rollback to savepoint step; release savepoint step`.execute(scope.tx)
  }

  for (const chat of chats) {
    const names = chat.kind === 'private' ? COMMANDS.keys() : ['group', 'quiz', 'drills', 'league']
    for (const name of names) await visit(chat, { kind: 'command', name, argument: '' }, 1)
  }
  return met
}

/** A word after the action's id may choose a screen. Numbers, codes and the values that a button sets do not. */
function kindOf(input: Input): string {
  if (input.kind === 'command') return `/${input.name}`
  const [id = '', ...parts] = 'payload' in input ? input.payload.split(':') : []
  const choosesScreen = input.kind === 'press' && !id.endsWith('!')
  const word = choosesScreen ? parts.find((part) => /^[a-z][a-zA-Z-]*$/.test(part)) : undefined
  return [input.kind, id, word].join(' ').trim()
}

function offeredBy({ screen, form }: Response): Input[] {
  if (form) {
    const values = form.fields.map(({ name, value }) => [name, value || (name === 'time' ? '07:00' : 'Kuh - cow')])
    return [{ kind: 'submit', payload: form.payload, values: Object.fromEntries(values) }]
  }
  return [...(screen?.menu?.options ?? []), ...(screen?.buttons?.flat() ?? [])].flatMap((button) =>
    // `go` only runs a command.
    'payload' in button && !button.payload.startsWith('go:') ? [{ kind: 'press', payload: button.payload }] : [],
  )
}
