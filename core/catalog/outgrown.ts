import { sql } from 'kysely'
import { z } from 'zod'
import type { NoteId } from '../../db/ids.ts'
import { type Deck, loadDeck } from '../decks/decks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf, setPreference } from '../learners/preferences.ts'
import { isRefusal } from '../refusal.ts'
import { progressByDeck } from '../scheduling/deck-progress.ts'
import { EASY } from '../scheduling/schedule.ts'

export interface Outgrown {
  readonly deck: Deck
  readonly reason: 'too-easy' | 'finished'
}

/** A deck is too easy once this share of at least so many cards was graded Easy at first sight. */
const TOO_EASY = { cards: 8, share: 0.7 }

const ASKED: Preference<string[]> = { name: 'levelAsked', schema: z.array(z.string()), initial: [] }

/** Whether now is the time to ask the learner's level, because of the ready deck this note is in. Once per reason. */
export async function takeOutgrown(actor: LearnerScope, noteId: NoteId): Promise<Outgrown | undefined> {
  const ready = await actor.tx
    .selectFrom('notes')
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .select('deckId')
    .where('notes.id', '=', noteId)
    .where('origin', 'is not', null)
    .executeTakeFirst()
  const deck = ready && (await loadDeck(actor, ready.deckId))
  if (!deck || isRefusal(deck)) return undefined
  const reason = (await isFinished(actor, deck)) ? 'finished' : (await isTooEasy(actor, deck)) && 'too-easy'
  const [asked, question] = [preferenceOf(actor, ASKED), `${deck.origin} ${reason}`]
  if (!reason || asked.includes(question)) return undefined
  await setPreference(actor, ASKED, [...asked, question])
  return { deck, reason }
}

async function isFinished(actor: LearnerScope, { id }: Deck): Promise<boolean> {
  return (await progressByDeck(actor, { deckIds: [id] })).get(id)?.notStarted === 0
}

async function isTooEasy({ tx, learner }: LearnerScope, deck: Deck): Promise<boolean> {
  const { seen, easy } = await tx
    .selectFrom('reviews')
    .innerJoin('notes', 'notes.id', 'reviews.noteId')
    .select([sql<number>`count(*)`.as('seen'), sql<number>`count(*) filter (where rating = ${EASY})`.as('easy')])
    .where((where) => where.and({ learnerId: learner.id, deckId: deck.id }))
    .where('before', 'is', null)
    .executeTakeFirstOrThrow()
  return seen >= TOO_EASY.cards && easy >= seen * TOO_EASY.share
}
