import { sql } from 'kysely'
import type { DeckId } from '../../db/ids.ts'
import { addDays, startOfDay } from '../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../learners/learner.ts'
import { type Selection, studiedCards } from './queues.ts'

/** In cards. The first three add up to the whole deck. */
export interface DeckProgress {
  readonly notStarted: number
  readonly scheduled: number
  readonly learned: number
  /** Of those scheduled, by the end of the learner's day. */
  readonly due: number
}

export const NO_PROGRESS: DeckProgress = { notStarted: 0, scheduled: 0, learned: 0, due: 0 }

export async function progressByDeck(actor: LearnerScope, selection: Selection): Promise<Map<DeckId, DeckProgress>> {
  const asked = sql`memories.note_id is not null and hold is distinct from 'learned'`
  const tomorrow = startOfDay(addDays(todayOf(actor), 1), zoneOf(actor))
  const rows = await studiedCards(actor, selection)
    .select([
      'notes.deckId',
      sql<number>`count(*) filter (where memories.note_id is null)`.as('notStarted'),
      sql<number>`count(*) filter (where ${asked})`.as('scheduled'),
      sql<number>`count(*) filter (where hold = 'learned')`.as('learned'),
      sql<number>`count(*) filter (where ${asked} and due_at < ${tomorrow})`.as('due'),
    ])
    .groupBy('notes.deckId')
    .execute()
  return new Map(rows.map(({ deckId, ...progress }) => [deckId, progress]))
}
