import { z } from 'zod'
import { parseLanguage } from '../decks/languages.ts'
import { TARGET_LEVEL } from '../decks/target-level.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf } from '../learners/preferences.ts'

export const DECK_REQUEST_LIMITS = { count: 50, topicCharacters: 200 }
export const LEVELS = ['A1', 'A2', 'B1', 'B2', 'C1', 'C2'] as const
export const KINDS = ['any', 'nouns', 'verbs', 'phrases', 'rules'] as const
export const EXAMPLE_STYLES = ['everyday', 'formal', 'funny', 'none'] as const

export const deckRequestSchema = z.object({
  topic: z.string().max(DECK_REQUEST_LIMITS.topicCharacters),
  level: z.enum(LEVELS),
  count: z.int().min(1).max(DECK_REQUEST_LIMITS.count),
  kind: z.enum(KINDS),
  examples: z.enum(EXAMPLE_STYLES),
})

/** The learner's specification of a deck to generate. */
export type DeckRequest = z.infer<typeof deckRequestSchema>

/** The learner's last request, which pre-fills the next. */
export const LAST_DECK_REQUEST: Preference<DeckRequest> = {
  name: 'deckOrder',
  schema: deckRequestSchema,
  initial: { topic: '', level: 'A2', count: 20, kind: 'any', examples: 'everyday' },
}

/** What a new request starts from: the last one, at the learner's target level if they have one. */
export function usualRequest(actor: LearnerScope): DeckRequest {
  const last = preferenceOf(actor, LAST_DECK_REQUEST)
  return { ...last, level: preferenceOf(actor, TARGET_LEVEL) ?? last.level }
}

const LEVEL = /(?<![\p{L}\d])[ABC][12](?![\p{L}\d])/iu
/** A number further on, or one of four digits, belongs to the topic: `numbers up to 100`, `1920s slang`. */
const COUNT = /^([1-9]\d{0,2})\s+/
const LANGUAGE = /\s+(?:in|auf|bằng) (\p{L}{4,}|tiếng [\p{L} ]+)$/iu
const KIND_WORDS = {
  nouns: /\b(nouns|nomen|substantive)\b|существительн|danh từ/i,
  verbs: /\b(verbs|verben)\b|глагол|động từ/i,
  phrases: /\b(phrases|wendungen)\b|фраз|cụm từ/i,
  rules: /\b(grammar|rules|grammatik)\b|грамматик|ngữ pháp/i,
}

/** Reads `A2: 30 verbs of motion in German`. The count may be past the limit. */
export function parseDeckRequest(
  text: string,
  last: DeckRequest,
  locale: string,
): { request: DeckRequest; language?: string } {
  const trimmed = (words: string): string => words.replace(/\s+/g, ' ').replace(/^[ :,–-]+|[ :,–-]+$/g, '')
  const level = LEVELS.find((known) => known === LEVEL.exec(text)?.[0].toUpperCase()) ?? last.level
  const rest = trimmed(text.replace(LEVEL, ''))
  const count = Number(COUNT.exec(rest)?.[1] ?? LAST_DECK_REQUEST.initial.count)
  const named = LANGUAGE.exec(rest)?.[1]
  const language = named && parseLanguage(named, locale)
  const topic = trimmed((language ? rest.replace(LANGUAGE, '') : rest).replace(COUNT, ''))
  const kind = KINDS.findLast((each) => each !== 'any' && KIND_WORDS[each].test(topic)) ?? 'any'
  return { request: { ...last, topic, level, count, kind }, language }
}
