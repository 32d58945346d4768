import { sql } from 'kysely'
import type { NoteId } from '../../db/ids.ts'
import { groupBy, sum } from '../../lib/statistics.ts'
import type { Scope } from '../scope.ts'
import type { Total } from './disclosure.ts'

export interface NoteTotal {
  readonly front: string
  readonly back: string
  readonly answers: number
  readonly misses: number
}

/** Adds up disclosed totals whose items are notes. The highest share of misses comes first. */
export function hardestFirst(totals: readonly Total[]): Omit<Total, 'batch'>[] {
  return [...groupBy(totals, ({ item }) => item)]
    .map(([item, own]) => ({
      item,
      answers: sum(own.map(({ answers }) => answers)),
      misses: sum(own.map(({ misses }) => misses)),
    }))
    .sort((a, b) => b.misses / b.answers - a.misses / a.answers || b.misses - a.misses || a.item - b.item)
}

/** Keeps the order, and leaves out notes that have been deleted. */
export async function withNotes({ tx }: Scope, totals: readonly Omit<Total, 'batch'>[]): Promise<NoteTotal[]> {
  const notes = await tx
    .selectFrom('notes')
    .select(['id', 'front', 'back'])
    .where(sql<boolean>`id = any(${totals.map(({ item }) => item)}) and deleted_at is null`)
    .execute()
  const byId = new Map(notes.map(({ id, ...sides }) => [id, sides]))
  return totals.flatMap(({ item, answers, misses }) => {
    const sides = byId.get(item as NoteId)
    return sides ? { ...sides, answers, misses } : []
  })
}
