import type { Selectable } from 'kysely'
import type { DeckId } from '../../db/ids.ts'
import type { DeckTables, Directions, Style } from '../../db/tables/decks.ts'
import { fold } from '../../lib/fold.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal, refuse } from '../refusal.ts'

export type { Directions, Style }

/** A deck as one enrolled learner has it. */
export interface Deck extends Selectable<DeckTables['decks']> {
  readonly directions: Directions
  readonly style: Style
}

export type DeckFacts = Pick<Deck, 'name' | 'description' | 'frontLanguage' | 'backLanguage'>

export const DECK_LIMITS = { nameCharacters: 100, descriptionCharacters: 1000 }

function enrolledDecks({ tx, learner }: LearnerScope) {
  return tx
    .selectFrom('enrollments')
    .innerJoin('decks', 'decks.id', 'enrollments.deckId')
    .selectAll('decks')
    .select(['directions', 'style'])
    .where('learnerId', '=', learner.id)
}

/** In the order they were taken up. */
export function listDecks(actor: LearnerScope): Promise<Deck[]> {
  return enrolledDecks(actor).orderBy('enrollments.createdAt').orderBy('decks.id').execute()
}

/** A deck that the learner may read and study. */
export async function loadDeck(actor: LearnerScope, id: DeckId): Promise<Deck | NotFound> {
  return (await enrolledDecks(actor).where('decks.id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

/** A deck that the learner may change. */
export async function loadOwnDeck(
  actor: LearnerScope,
  id: DeckId,
): Promise<Deck | NotFound | Refusal<'not-your-deck'>> {
  const deck = await loadDeck(actor, id)
  return isRefusal(deck) || owns(actor, deck) ? deck : refuse('not-your-deck')
}

export function owns({ learner }: LearnerScope, deck: Pick<Deck, 'ownerId'>): boolean {
  return deck.ownerId === learner.id
}

/** The decks whose name holds the text, an exact match first. */
export async function findDecks(actor: LearnerScope, text: string): Promise<Deck[]> {
  const wanted = fold(text)
  const found = (await listDecks(actor)).filter((deck) => fold(deck.name).includes(wanted))
  return found.sort((a, b) => Number(fold(b.name) === wanted) - Number(fold(a.name) === wanted))
}

export async function createDeck(actor: LearnerScope, facts: Partial<DeckFacts> & { name: string }): Promise<Deck> {
  const deck = await actor.tx
    .insertInto('decks')
    .values({ ...facts, ...withinLimits(facts), ownerId: actor.learner.id, createdAt: actor.now })
    .returningAll()
    .executeTakeFirstOrThrow()
  await enroll(actor, deck.id)
  return { ...deck, directions: 'forward', style: 'flip' }
}

export async function updateDeck(actor: LearnerScope, id: DeckId, facts: Partial<DeckFacts>): Promise<Deck | Refusal> {
  const deck = await loadOwnDeck(actor, id)
  if (isRefusal(deck)) return deck
  const changes = { ...facts, ...withinLimits(facts) }
  await actor.tx.updateTable('decks').set(changes).where('id', '=', id).execute()
  return { ...deck, ...changes }
}

/** How a deck is asked is each learner's own choice, whoever owns it. */
export async function setStudyOptions(
  actor: LearnerScope,
  id: DeckId,
  options: Partial<Pick<Deck, 'directions' | 'style'>>,
): Promise<Deck | NotFound> {
  await actor.tx
    .updateTable('enrollments')
    .set(options)
    .where('learnerId', '=', actor.learner.id)
    .where('deckId', '=', id)
    .execute()
  return loadDeck(actor, id)
}

/** The caller has checked that the learner may follow this deck. */
export async function enroll({ tx, learner, now }: LearnerScope, deckId: DeckId): Promise<void> {
  await tx
    .insertInto('enrollments')
    .values({ learnerId: learner.id, deckId, createdAt: now })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
}

/** Deletes the learner's own deck, or leaves one that they follow. Other followers keep it, and their progress. */
export async function removeDeck(actor: LearnerScope, id: DeckId): Promise<Deck | NotFound> {
  const { tx, learner, now } = actor
  const deck = await loadDeck(actor, id)
  if (isRefusal(deck)) return deck
  await tx.deleteFrom('enrollments').where('learnerId', '=', learner.id).where('deckId', '=', id).execute()
  if (owns(actor, deck)) await tx.updateTable('decks').set({ deletedAt: now }).where('id', '=', id).execute()
  return deck
}

/** Clips instead of refusing, since a name may come from a file. */
function withinLimits({ name, description }: Partial<DeckFacts>): Partial<DeckFacts> {
  const cut = (text: string, characters: number): string => [...text.trim()].slice(0, characters).join('')
  return {
    ...(name !== undefined && { name: cut(name.replace(/\s+/g, ' '), DECK_LIMITS.nameCharacters) }),
    ...(description !== undefined && { description: cut(description, DECK_LIMITS.descriptionCharacters) }),
  }
}
