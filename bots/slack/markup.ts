import { z } from 'zod'

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' }
const CHARACTERS = Object.fromEntries(Object.entries(ENTITIES).map(([character, entity]) => [entity, character]))

const emoji = z.object({
  type: z.literal('emoji'),
  name: z.string(),
  unicode: z.string().regex(/^[\da-f]{2,5}(-[\da-f]{2,5})*$/),
  skin_tone: z.number().optional(),
})

export function escapeMarkup(text: string): string {
  return text.replace(/[&<>]/g, (character) => ENTITIES[character] ?? character)
}

/** Undoes what Slack does to typed text: entities, links, mentions, and emoji, which only the blocks spell out. */
export function asTyped(text: string, blocks?: unknown): string {
  let typed = text
    .replace(/<([^<>|]+)(?:\|([^<>]*))?>/g, (_link, target: string, label?: string) => linkText(target, label))
    .replace(/&(?:amp|lt|gt);/g, (entity) => CHARACTERS[entity] ?? entity)
  for (const { name, unicode, skin_tone } of emojiIn(blocks)) {
    const character = String.fromCodePoint(...unicode.split('-').map((hex) => Number.parseInt(hex, 16)))
    typed = typed.replace(`:${name}:${skin_tone ? `:skin-tone-${skin_tone}:` : ''}`, character)
  }
  return typed
}

function linkText(target: string, label?: string): string {
  if (!/^[@#!]/.test(target)) return label || target
  const sigil = target.startsWith('#') ? '#' : '@'
  return sigil + (label?.replace(/^[@#]/, '') || target.slice(1))
}

function emojiIn(node: unknown): z.infer<typeof emoji>[] {
  if (Array.isArray(node)) return node.flatMap(emojiIn)
  if (typeof node !== 'object' || node === null) return []
  if ('elements' in node) return emojiIn(node.elements)
  const found = emoji.safeParse(node)
  return found.success ? [found.data] : []
}
