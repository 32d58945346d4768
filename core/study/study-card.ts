import { type InferResult, sql } from 'kysely'
import type { LearnerId, RoundId } from '../../db/ids.ts'
import { preparedQuery } from '../../db/pipelining/prepared-query.ts'
import { type CardKey, REVERSE, type Sides, sidesOf } from '../decks/cards.ts'
import type { Deck } from '../decks/decks.ts'
import { NOTE_COLUMNS, type Note, toNote } from '../decks/notes.ts'
import { OTHER_ANSWERS_COLUMN } from '../decks/twins.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { MEMORY_COLUMN, toMemory } from '../scheduling/memories.ts'
import { studiedCards } from '../scheduling/queues.ts'
import type { Memory } from '../scheduling/schedule.ts'

/** A card with all that asking and grading it needs. */
export interface StudyCard extends CardKey, Sides {
  readonly note: Note
  readonly deck: Pick<Deck, 'name' | 'style' | 'ownerId' | 'frontLanguage' | 'backLanguage'>
  readonly memory: Memory | undefined
  /** What other notes with the same prompt answer. */
  readonly otherAnswers?: readonly string[]
}

function cardsOf(tx: LearnerScope['tx'], learnerId: LearnerId) {
  return studiedCards({ tx, learner: { id: learnerId } })
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .select(NOTE_COLUMNS)
    .select([
      MEMORY_COLUMN,
      OTHER_ANSWERS_COLUMN,
      'card.slot',
      'decks.name',
      'enrollments.style',
      'decks.ownerId',
      'frontLanguage',
      'backLanguage',
    ])
}

const selectCard = preparedQuery((tx, { learnerId, noteId, slot }: CardKey & { learnerId: LearnerId }) =>
  cardsOf(tx, learnerId).where('notes.id', '=', noteId).where('card.slot', '=', slot),
)

const selectAskedCard = preparedQuery((tx, { learnerId, roundId }: { learnerId: LearnerId; roundId: RoundId }) =>
  cardsOf(tx, learnerId).where(
    sql<boolean>`(notes.id, card.slot) = (select asked_note_id, asked_slot from rounds where id = ${roundId})`,
  ),
)

/** None if the card has been deleted, or the learner no longer studies it. */
export async function loadStudyCard(actor: LearnerScope, { noteId, slot }: CardKey): Promise<StudyCard | undefined> {
  return (await selectCard(actor, { learnerId: actor.learner.id, noteId, slot })).map(toStudyCard)[0]
}

/** The card that a round is asking, which can be read in the same round trip as the round. */
export async function loadAskedCard(actor: LearnerScope, roundId: RoundId): Promise<StudyCard | undefined> {
  return (await selectAskedCard(actor, { learnerId: actor.learner.id, roundId })).map(toStudyCard)[0]
}

function toStudyCard(row: InferResult<ReturnType<typeof cardsOf>>[number]): StudyCard {
  const { slot, name, style, ownerId, frontLanguage, backLanguage, otherAnswers } = row
  const note = toNote(row)
  const deck = { name, style, ownerId, frontLanguage, backLanguage }
  return { noteId: note.id, slot, note, deck, otherAnswers, memory: toMemory(row.memory), ...sidesOf(note, slot) }
}

export function languagesOf({ slot, deck }: StudyCard): { prompt?: string; answer?: string } {
  const [front, back] = [deck.frontLanguage ?? undefined, deck.backLanguage ?? undefined]
  if (slot === REVERSE) return { prompt: back, answer: front }
  return { prompt: front, answer: slot > 0 ? front : back }
}
