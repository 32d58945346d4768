import { setImmediate } from 'node:timers/promises'
import { sql } from 'kysely'
import type { CardKey } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { ROWS_PER_SLICE } from '../slices.ts'
import { heldAsLearned } from './holds.ts'
import { changeMemories, MEMORY_COLUMN, type MemoryChange, toMemory } from './memories.ts'
import { schedulerOf } from './preferences.ts'
import { type Memory, type Rating, review } from './schedule.ts'

export interface CardHistory extends CardKey {
  readonly reviews: readonly { atMs: number; rating: Rating; durationMs?: number }[]
  /** After its reviews, it is marked as learned. */
  readonly isHeld: boolean
}

/** The range of log entries that one replay wrote. The learner's lock keeps their other entries out of it. */
export interface Replayed {
  /** Of reviews. */
  readonly count: number
  readonly firstLogId: number
  readonly lastLogId: number
}

const SOURCE = 'import'
const LONGEST_REVIEW_MS = 3_600_000

/** Goes on from each card's present memory with the reviews that came after it, so a second replay adds nothing. */
export async function replayHistory(actor: LearnerScope, cards: readonly CardHistory[]): Promise<Replayed | undefined> {
  if (cards.length === 0) return undefined
  const batches = reviewBatches(actor, cards, await memoriesOf(actor, cards))
  const logIds: number[] = []
  let count = 0
  for (let batch = batches.next(); !batch.done; ) {
    // The next batch is worked out while the database writes this one.
    const [ids, next] = await Promise.all([
      changeMemories(actor, batch.value),
      setImmediate().then(() => batches.next()),
    ])
    logIds.push(...ids)
    count += batch.value.filter(({ change }) => change === 'review').length
    batch = next
  }
  const [firstLogId, lastLogId] = [logIds[0], logIds.at(-1)]
  return firstLogId && lastLogId ? { count, firstLogId, lastLogId } : undefined
}

function* reviewBatches(
  actor: LearnerScope,
  cards: readonly CardHistory[],
  memories: Map<string, Memory | undefined>,
): Generator<MemoryChange[]> {
  const scheduler = schedulerOf(actor)
  const batch: MemoryChange[] = []
  for (const { noteId, slot, reviews, isHeld } of cards) {
    let before = memories.get(`${noteId}:${slot}`)
    if (before?.hold) continue
    const sinceMs = before?.reviewedAt?.getTime() ?? 0
    for (const { atMs, rating, durationMs: tookMs } of reviews.toSorted((a, b) => a.atMs - b.atMs)) {
      if (!(atMs > sinceMs && atMs <= actor.now.getTime())) continue
      const at = new Date(atMs)
      const after = review(scheduler, before, rating, at)
      const durationMs = tookMs && Math.min(tookMs, LONGEST_REVIEW_MS)
      batch.push({ noteId, slot, change: 'review', source: SOURCE, rating, durationMs, before, after, at })
      before = after
      if (batch.length >= ROWS_PER_SLICE) yield batch.splice(0)
    }
    if (isHeld)
      batch.push({ noteId, slot, change: 'learned', source: SOURCE, before, after: heldAsLearned(actor, before) })
  }
  yield batch
}

/** Takes a replay back, except from cards that have changed since. */
export async function undoReplay(actor: LearnerScope, { firstLogId, lastLogId }: Replayed): Promise<void> {
  const log = actor.tx.selectFrom('memoryLog').where('learnerId', '=', actor.learner.id)
  const later = await log.select(['noteId', 'slot']).distinct().where('id', '>', lastLogId).execute()
  const changed = new Set(later.map(({ noteId, slot }) => `${noteId}:${slot}`))
  const entries = await log
    .select(['id', 'noteId', 'slot', 'before', 'after'])
    .where((where) => where.between('id', firstLogId, lastLogId))
    .orderBy('id', 'desc')
    .execute()
  const changes = entries
    .filter(({ noteId, slot }) => !changed.has(`${noteId}:${slot}`))
    .map(({ id, noteId, slot, before, after }): MemoryChange => {
      return {
        noteId,
        slot,
        change: 'undo',
        source: SOURCE,
        undoes: id,
        before: toMemory(after),
        after: toMemory(before),
      }
    })
  await changeMemories(actor, changes)
}

async function memoriesOf(
  { tx, learner }: LearnerScope,
  cards: readonly CardKey[],
): Promise<Map<string, Memory | undefined>> {
  const rows = await tx
    .selectFrom('memories')
    .select(['noteId', 'slot', MEMORY_COLUMN])
    .where('learnerId', '=', learner.id)
    .where(sql<boolean>`note_id = any(${cards.map((card) => card.noteId)})`)
    .execute()
  return new Map(rows.map(({ noteId, slot, memory }) => [`${noteId}:${slot}`, toMemory(memory)]))
}
