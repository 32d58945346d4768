import { type RawBuilder, sql } from 'kysely'
import { z } from 'zod'
import type { LearnerId } from '../../db/ids.ts'
import { fold } from '../../lib/fold.ts'
import { languageName, parseLanguage } from '../decks/languages.ts'
import { baseLanguage, ownLanguage, type ReadyDeck, readyDecksFor, readyLanguages } from '../decks/ready/list.ts'
import { LEVELS } from '../decks/ready/ready-deck.ts'
import { TARGET_LEVEL } from '../decks/target-level.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { nicknameIn } from '../learners/nickname.ts'
import { type Preference, preferenceOf } from '../learners/preferences.ts'
import type { Entry } from './entry.ts'
import { isFindable, listedDecks } from './listing.ts'
import { POPULARITY_COLUMNS, type Popularity, UNKNOWN } from './popularity.ts'

/** In notes. */
export const SIZES = {
  small: { from: 0, to: 49 },
  medium: { from: 50, to: 199 },
  large: { from: 200, to: 2 ** 31 - 1 },
}
/** The fewest learners that count as each. */
export const POPULARITIES = { tried: 1, known: 10, popular: 100 }
export const SEARCH_LIMITS = { characters: 100, sharedDecks: 200 }

export const searchSchema = z
  .object({
    text: z.string(),
    frontLanguage: z.string(),
    backLanguage: z.string(),
    level: z.enum(LEVELS),
    topic: z.string(),
    size: z.enum(['small', 'medium', 'large']),
    popularity: z.enum(['tried', 'known', 'popular']),
  })
  .partial()

export type Search = z.infer<typeof searchSchema>

/** Kept between screens, since a button cannot carry what was typed. */
export const LAST_SEARCH: Preference<Search> = { name: 'catalogSearch', schema: searchSchema, initial: {} }

export type Found = Pick<Entry, 'ref' | 'name' | 'frontLanguage' | 'backLanguage' | 'noteCount' | 'level'> & Popularity

/** Those at the learner's target level first, then the most followed. Among equals, the better rated, and then people's decks before the ready ones. */
export async function searchCatalog(actor: LearnerScope, search: Search): Promise<Found[]> {
  const found = [...(await sharedDecks(actor, search)), ...(await readyDecks(actor, search))]
  const target = preferenceOf(actor, TARGET_LEVEL)
  const isAtTarget = ({ level }: Found): number => Number(target !== null && level === target)
  return found
    .filter(({ learners }) => !search.popularity || learners >= POPULARITIES[search.popularity])
    .sort((a, b) => isAtTarget(b) - isAtTarget(a) || b.learners - a.learners || b.stars - a.stars)
}

export async function sharedDecks(actor: LearnerScope, search: Search & { authorId?: LearnerId }): Promise<Found[]> {
  const { text, frontLanguage, backLanguage, level, topic, size, authorId } = search
  const conditions = [
    await isFindable(actor),
    sql<boolean>`note_count > 0`,
    text && sql<boolean>`(${holdsWords(text)} or ${isIn('front_language', parseLanguage(text, ownLanguage(actor)))})`,
    frontLanguage && isIn('front_language', frontLanguage),
    backLanguage && isIn('back_language', backLanguage),
    level && sql<boolean>`level = ${level}`,
    topic && sql<boolean>`topic = ${topic}`,
    size && sql<boolean>`note_count between ${SIZES[size].from} and ${SIZES[size].to}`,
    authorId && sql<boolean>`owner_id = ${authorId}`,
  ]
  return listedDecks(actor)
    .select(['decks.id as ref', 'decks.name', 'frontLanguage', 'backLanguage', 'noteCount', 'level'])
    .select(POPULARITY_COLUMNS)
    .where((where) => where.and(conditions.flatMap((condition) => condition || [])))
    .orderBy(sql`coalesce(level = ${preferenceOf(actor, TARGET_LEVEL)}, false)`, 'desc')
    .orderBy('learners', 'desc')
    .orderBy('listedAt', 'desc')
    .limit(SEARCH_LIMITS.sharedDecks)
    .execute()
}

function holdsWords(text: string): RawBuilder<boolean> {
  const all = sql`lower(unaccent(concat_ws(' ', decks.name, description, ${nicknameIn('authors')})))`
  return sql`not exists (
    select from unnest(${text.split(/\s+/)}::text[]) as word where strpos(${all}, lower(unaccent(word))) = 0)`
}

/** Regions do not count: a deck in `de-AT` is in German. */
function isIn(column: string, tag = ''): RawBuilder<boolean> {
  return sql`split_part(${sql.ref(column)}, '-', 1) = split_part(${tag}, '-', 1)`
}

async function readyDecks(actor: LearnerScope, search: Search): Promise<Found[]> {
  const own = ownLanguage(actor)
  const back = search.backLanguage ? baseLanguage(search.backLanguage) : own
  const fronts = search.frontLanguage
    ? [baseLanguage(search.frontLanguage)]
    : [...readyLanguages().filter((language) => language !== own), own]
  const decks = fronts
    .flatMap((front) => readyDecksFor(front, back))
    .filter((deck) => (!search.backLanguage || deck.backLanguage === back) && fits(deck, search, own))
  const stored = await actor.tx
    .selectFrom('decks')
    .select(['origin', ...POPULARITY_COLUMNS])
    .where(sql<boolean>`origin = any(${decks.map((deck) => deck.origin)})`)
    .execute()
  const popularity = new Map(stored.map(({ origin, ...figures }) => [origin, figures]))
  return decks.map(({ notes, ...deck }) => ({
    ...deck,
    ...(popularity.get(deck.origin) ?? UNKNOWN),
    ref: deck.origin,
    noteCount: notes.length,
  }))
}

function fits(deck: ReadyDeck, { text, level, topic, size }: Search, locale: string): boolean {
  if ((level && deck.level !== level) || (topic && deck.topic !== topic)) return false
  if (size && (deck.notes.length < SIZES[size].from || deck.notes.length > SIZES[size].to)) return false
  if (!text) return true
  const all = fold([deck.name, deck.description, deck.topic, languageName(deck.frontLanguage, locale)].join(' '))
  return fold(text)
    .split(' ')
    .every((word) => all.includes(word))
}
