import { type RawBuilder, sql } from 'kysely'
import type { NoteId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isLearned, isRetired } from './learned.ts'
import { studiedCards } from './queues.ts'
import { LEECH } from './record-review.ts'

const STATUSES = ['new', 'learning', 'learned', 'postponed'] as const
export type Status = (typeof STATUSES)[number]

/** A leech has a status as well. */
export const STATUS_FILTERS = [...STATUSES, 'leech'] as const
export type StatusFilter = (typeof STATUS_FILTERS)[number]

/** How a note stands, over all of its cards that the learner studies. */
export interface NoteProgress {
  readonly status: Status
  /** As learned, by hand and not by the learner's rule. */
  readonly isMarked: boolean
  readonly isLeech: boolean
  /** From 0 to 1. */
  readonly progress: number
  readonly dueAt: Date | null
}

export const NEW_NOTE_PROGRESS: NoteProgress = {
  status: 'new',
  isMarked: false,
  isLeech: false,
  progress: 0,
  dueAt: null,
}

/** Progress is whole when a card would be remembered for this long. Stability multiplies, so the scale is logarithmic. */
const WHOLE_AT_STABILITY_DAYS = 180

const IS_LEECH = sql<boolean>`coalesce(bool_or(lapses >= ${LEECH.lapses} and hold is distinct from 'learned'), false)`

function statusOf(actor: LearnerScope): RawBuilder<Status> {
  return sql`case
    when every(${isLearned(actor)}) then 'learned'
    when bool_or(hold = 'postponed' and due_at > ${actor.now}) then 'postponed'
    when count(memories.note_id) = 0 then 'new'
    else 'learning' end`
}

export async function noteProgressOf(
  actor: LearnerScope,
  noteIds: readonly NoteId[],
): Promise<Map<NoteId, NoteProgress>> {
  const strength = sql`least(1, ln(1 + coalesce(stability, 0)) / ${Math.log1p(WHOLE_AT_STABILITY_DAYS)})`
  const rows = await studiedCards(actor, { noteIds })
    .select([
      'notes.id',
      statusOf(actor).as('status'),
      sql<boolean>`every(hold is not distinct from 'learned')`.as('isMarked'),
      IS_LEECH.as('isLeech'),
      sql<number>`avg(case when hold = 'learned' then 1 else ${strength} end)`.as('progress'),
      sql<Date | null>`min(due_at) filter (where not ${isRetired(actor)})`.as('dueAt'),
    ])
    .groupBy('notes.id')
    .execute()
  return new Map(rows.map(({ id, ...standing }) => [id, standing]))
}

/** A condition on `notes`. It looks only at notes that have a memory, since all the others are new. */
export function hasStatus(actor: LearnerScope, filter: StatusFilter): RawBuilder<boolean> {
  const remembered = actor.tx.selectFrom('memories').select('noteId').where('learnerId', '=', actor.learner.id)
  const met = studiedCards(actor).select('notes.id').where('notes.id', 'in', remembered).groupBy('notes.id')
  const status = statusOf(actor)
  if (filter === 'new')
    return sql`not exists (select from ${met.having(status, '<>', 'new')} met where met.id = notes.id)`
  return sql`notes.id in ${filter === 'leech' ? met.having(IS_LEECH) : met.having(status, '=', filter)}`
}
