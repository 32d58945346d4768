import { sql } from 'kysely'
import type { NoteId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { type LearnerScope, zoneOf } from '../learners/learner.ts'
import { changeMemories, MEMORY_COLUMN, type MemoryChange, toMemory } from './memories.ts'
import { studiedCards } from './queues.ts'
import { dueAfter, type Memory } from './schedule.ts'

/** What a learner can do to a note's schedule by hand. */
export type Adjustment = { change: 'postpone'; days: number } | { change: 'learned' | 'resume' | 'reset' }

const UNMET = { phase: 'learning', step: 0, stability: 0, difficulty: 0, reps: 0, lapses: 0, reviewedAt: null } as const

/** Applies to every card of those notes that the learner studies, and returns how many notes changed. */
export async function adjustNotes(
  actor: LearnerScope,
  ids: readonly NoteId[],
  adjustment: Adjustment,
): Promise<number> {
  const cards = await studiedCards(actor)
    .select(['notes.id as noteId', 'card.slot', MEMORY_COLUMN])
    .where(sql<boolean>`notes.id = any(${ids})`)
    .execute()
  const changes = cards.flatMap(({ noteId, slot, memory }): MemoryChange[] => {
    const before = toMemory(memory)
    const after = adjusted(actor, before, adjustment)
    return after === before ? [] : [{ noteId, slot, change: adjustment.change, source: 'notebook', before, after }]
  })
  await changeMemories(actor, changes)
  return new Set(changes.map((change) => change.noteId)).size
}

export function heldAsLearned({ now }: LearnerScope, memory: Memory | undefined): Memory {
  return memory?.hold === 'learned' ? memory : { ...UNMET, dueAt: now, ...memory, hold: 'learned' }
}

function adjusted(actor: LearnerScope, memory: Memory | undefined, adjustment: Adjustment): Memory | undefined {
  switch (adjustment.change) {
    case 'reset':
      return undefined
    case 'learned':
      return heldAsLearned(actor, memory)
    case 'postpone': {
      const dueAt = dueAfter(actor.now, adjustment.days * DAY_MS, zoneOf(actor))
      return memory && (memory.hold === 'learned' || memory.dueAt >= dueAt)
        ? memory
        : { ...UNMET, ...memory, hold: 'postponed', dueAt }
    }
    case 'resume':
      if (!memory?.hold) return memory
      if (!memory.reviewedAt) return undefined
      return { ...memory, hold: null, dueAt: memory.hold === 'postponed' ? actor.now : memory.dueAt }
  }
}
