import { sql } from 'kysely'
import { seededRandom } from '../../../lib/random.ts'
import { type CardKey, sidesOf } from '../../decks/cards.ts'
import { toNote } from '../../decks/notes.ts'
import type { AssignedDeck } from '../../groups/assigned.ts'
import { SMALLEST_SAMPLE } from '../../groups/disclosure.ts'
import type { Group } from '../../groups/group.ts'
import type { Scope } from '../../scope.ts'
import { ask, type Way } from '../../study/ask.ts'
import type { StudyCard } from '../../study/study-card.ts'
import type { Quiz, QuizQuestion } from './quiz.ts'

/** The first that suits the card is used. */
const WAYS: Record<Quiz['style'], Way[]> = { buttons: ['checked'], typing: ['only-typed', 'only-choice'] }

/**
 * One card per note, at random, but first those that are due for a member: their answer then counts as a review. A miss
 * makes a card due, so in a group with a preset it must be due for several, or the order would show one person's misses.
 */
export async function drawForQuiz(
  { tx, now }: Scope,
  deck: AssignedDeck,
  group: Group | undefined,
  limit: number,
): Promise<CardKey[]> {
  const fewestDue = group?.rules.preset ? SMALLEST_SAMPLE : 1
  const { rows } = await sql<CardKey>`
    select note_id, slot from (
      select distinct on (notes.id) notes.id as note_id, slot, hashint8extended(notes.id * 1000 + slot, ${now.getTime()}) as luck,
        (notes.id, slot) in (
          select note_id, slot from memories join group_members using (learner_id)
          where group_id = ${group?.id ?? null} and due_at <= ${now} and hold is distinct from 'learned'
          group by note_id, slot having count(*) >= ${fewestDue}
        ) as is_due
      from notes, unnest(studied_slots(gaps, false, 'forward')) as slot
      where deck_id = ${deck.id} and deleted_at is null
      order by notes.id, is_due desc, luck
    ) as cards
    order by is_due desc, luck limit ${limit}`.execute(tx)
  return rows
}

/** Leaves out a card that is gone, or whose answer cannot be checked. */
export async function questionsFor(
  scope: Scope,
  deck: AssignedDeck,
  cards: readonly CardKey[],
  { style, size }: { style: Quiz['style']; size: number },
): Promise<QuizQuestion[]> {
  const questions: QuizQuestion[] = []
  for (const { noteId, slot } of cards) {
    if (questions.length === size) break
    const card = await sharedCard(scope, deck, { noteId, slot })
    const question = card && (await firstQuestion(scope, card, WAYS[style]))
    if (question) questions.push({ ...question, noteId, slot })
  }
  return questions
}

async function firstQuestion(scope: Scope, card: StudyCard, ways: readonly Way[]) {
  for (const way of ways) {
    const question = await ask(scope, card, way, seededRandom(scope.now.getTime(), card.noteId))
    if (question) return question
  }
  return undefined
}

/** The card as its deck has it, with nobody's own wording or memory. */
async function sharedCard(
  { tx }: Scope,
  deck: AssignedDeck,
  { noteId, slot }: CardKey,
): Promise<StudyCard | undefined> {
  const row = await tx
    .selectFrom('notes')
    .select(['id', 'deckId', 'front', 'back', 'details', 'reversed'])
    .where((note) => note.and({ id: noteId, deckId: deck.id }))
    .where('deletedAt', 'is', null)
    .executeTakeFirst()
  if (!row) return undefined
  const note = toNote({ ...row, starred: false, ownTags: [], mnemonic: null })
  return { noteId, slot, note, deck: { ...deck, style: 'mixed' }, memory: undefined, ...sidesOf(note, slot) }
}
