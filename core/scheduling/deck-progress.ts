import { sql } from 'kysely'
import type { DeckId } from '../../db/ids.ts'
import { addDays, startOfDay } from '../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../learners/learner.ts'
import { isLearned, isRetired } from './learned.ts'
import { type Selection, studiedCards } from './queues.ts'
import { LEECH } from './record-review.ts'

/** In cards. The first four add up to the whole deck. */
export interface DeckProgress {
  readonly notStarted: number
  readonly scheduled: number
  readonly learned: number
  readonly postponed: number
  /** By the end of the learner's day. */
  readonly due: number
  readonly leeches: number
}

export const NO_PROGRESS: DeckProgress = { notStarted: 0, scheduled: 0, learned: 0, postponed: 0, due: 0, leeches: 0 }

export async function progressByDeck(actor: LearnerScope, selection: Selection): Promise<Map<DeckId, DeckProgress>> {
  const isMet = sql`memories.note_id is not null`
  const isPostponed = sql`(hold = 'postponed' and due_at > ${actor.now}) is true`
  const tomorrow = startOfDay(addDays(todayOf(actor), 1), zoneOf(actor))
  const rows = await studiedCards(actor, selection)
    .select([
      'notes.deckId',
      sql<number>`count(*) filter (where memories.note_id is null)`.as('notStarted'),
      sql<number>`count(*) filter (where ${isMet} and not ${isLearned(actor)} and not ${isPostponed})`.as('scheduled'),
      sql<number>`count(*) filter (where ${isLearned(actor)})`.as('learned'),
      sql<number>`count(*) filter (where ${isPostponed})`.as('postponed'),
      sql<number>`count(*) filter (where not ${isRetired(actor)} and due_at < ${tomorrow})`.as('due'),
      sql<number>`count(*) filter (where lapses >= ${LEECH.lapses} and hold is distinct from 'learned')`.as('leeches'),
    ])
    .groupBy('notes.deckId')
    .execute()
  return new Map(rows.map(({ deckId, ...progress }) => [deckId, progress]))
}
