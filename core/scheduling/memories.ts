import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { preparedQuery } from '../../db/pipelining/prepared-query.ts'
import type { LoggedMemory, StudyTables } from '../../db/tables/study.ts'
import type { CardKey } from '../decks/cards.ts'
import { type Day, dayOf } from '../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../learners/learner.ts'
import { slicesOf } from '../slices.ts'
import type { Memory, Rating } from './schedule.ts'

export interface MemoryChange extends CardKey {
  readonly change: StudyTables['memoryLog']['change']
  readonly source: string
  readonly before: Memory | undefined
  /** None makes the card new again. */
  readonly after: Memory | undefined
  readonly rating?: Rating
  readonly durationMs?: number
  readonly undoes?: number
  /** For history that is brought in from elsewhere. */
  readonly at?: Date
}

const LOG_COLUMNS = sql`learner_id, note_id, slot, change, source, rating, duration_ms, undoes, before, after, day, at`
const MEMORY_COLUMNS = sql`learner_id, note_id, slot,
  phase, step, stability, difficulty, reps, lapses, hold, reviewed_at, due_at`
const OR_UPDATE = sql`on conflict (learner_id, note_id, slot) do update set
  (phase, step, stability, difficulty, reps, lapses, hold, reviewed_at, due_at) = (
    excluded.phase, excluded.step, excluded.stability, excluded.difficulty, excluded.reps, excluded.lapses,
    excluded.hold, excluded.reviewed_at, excluded.due_at)`

const logAndApply = preparedQuery(
  (_tx, { learnerId, entries }: { learnerId: LearnerId; entries: string }) => sql<{ id: number }>`
  with logged as (
    insert into memory_log (${LOG_COLUMNS})
    select ${learnerId}, note_id, slot, change, source, rating, duration_ms, undoes, before, after, day, at
    from json_populate_recordset(null::memory_log, ${entries})
    returning id, learner_id, note_id, slot, after
  ), latest as (
    select distinct on (note_id, slot) * from logged order by note_id, slot, id desc
  ), forgotten as (
    delete from memories using latest
    where after is null and (memories.learner_id, memories.note_id, memories.slot) = (${learnerId}, latest.note_id, latest.slot)
  ), kept as (
    insert into memories (${MEMORY_COLUMNS})
    select learner_id, note_id, slot, state.* from latest, jsonb_to_record(after) as state (
      phase text, step smallint, stability float8, difficulty float8, reps integer, lapses integer, hold text,
      "reviewedAt" timestamptz, "dueAt" timestamptz
    ) where after is not null
    ${OR_UPDATE}
  )
  select id from logged order by id`,
)

type Entry = Omit<MemoryChange, 'before' | 'after'> & { learnerId: LearnerId; day: Day; before?: string; after: string }

/** A fast path for the single change of an answer, without the sorting and the JSON. */
const logAndApplyOne = preparedQuery(
  (_tx, entry: Entry & Memory) => sql<{ id: number }>`
  with kept as (
    insert into memories (${MEMORY_COLUMNS})
    values (
      ${entry.learnerId}, ${entry.noteId}, ${entry.slot}, ${entry.phase}, ${entry.step}, ${entry.stability},
      ${entry.difficulty}, ${entry.reps}, ${entry.lapses}, ${entry.hold}, ${entry.reviewedAt}, ${entry.dueAt})
    ${OR_UPDATE}
  )
  insert into memory_log (${LOG_COLUMNS}) values (
    ${entry.learnerId}, ${entry.noteId}, ${entry.slot}, ${entry.change}, ${entry.source}, ${entry.rating},
    ${entry.durationMs}, ${entry.undoes}, ${entry.before}, ${entry.after}, ${entry.day}, ${entry.at})
  returning id`,
)

/**
 * The one way a memory changes: the log entries and each card's last state are written together. Returns the log ids.
 */
export async function changeMemories(actor: LearnerScope, changes: readonly MemoryChange[]): Promise<number[]> {
  const { now } = actor
  const today = todayOf(actor)
  const [only] = changes
  if (changes.length === 1 && only?.after && !only.at) {
    const [before, after] = [JSON.stringify(only.before), JSON.stringify(only.after)]
    const entry = { learnerId: actor.learner.id, day: today, ...only, ...only.after, at: now, before, after }
    return (await logAndApplyOne(actor, entry)).map((row) => row.id)
  }
  const ids: number[] = []
  for (const slice of slicesOf(changes)) {
    const entries = slice.map(({ noteId, durationMs, at, ...entry }) => ({
      note_id: noteId,
      duration_ms: durationMs,
      at: at ?? now,
      day: at ? dayOf(at, zoneOf(actor)) : today,
      ...entry,
    }))
    const rows = await logAndApply(actor, { learnerId: actor.learner.id, entries: JSON.stringify(entries) })
    ids.push(...rows.map((row) => row.id))
  }
  return ids
}

/** Puts a card back as it was before a logged change, unless it has changed again since. */
export async function undoChange(actor: LearnerScope, logId: number, card: CardKey): Promise<boolean> {
  const last = await actor.tx
    .selectFrom('memoryLog')
    .select(['id', 'source', 'before', 'after'])
    .where((where) => where.and({ learnerId: actor.learner.id, noteId: card.noteId, slot: card.slot }))
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst()
  if (last?.id !== logId) return false
  const [before, after] = [toMemory(last.after), toMemory(last.before)]
  const { noteId, slot } = card
  await changeMemories(actor, [{ noteId, slot, change: 'undo', source: last.source, undoes: logId, before, after }])
  return true
}

/** For a query that has left-joined `memories`. Read it with `toMemory`. */
export const MEMORY_COLUMN = sql<LoggedMemory | null>`
  case when memories.note_id is not null then json_build_object(
    'phase', phase, 'step', memories.step, 'stability', stability, 'difficulty', difficulty, 'reps', reps,
    'lapses', lapses, 'hold', hold, 'reviewedAt', reviewed_at, 'dueAt', due_at
  ) end`.as('memory')

export function toMemory(logged: LoggedMemory | null): Memory | undefined {
  if (!logged) return undefined
  return {
    ...logged,
    reviewedAt: logged.reviewedAt ? new Date(logged.reviewedAt) : null,
    dueAt: new Date(logged.dueAt),
  }
}
