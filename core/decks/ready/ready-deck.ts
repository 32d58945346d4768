import { readFileSync } from 'node:fs'
import type { Level } from '../../../db/tables/catalog.ts'
import type { NoteContent } from '../note-content.ts'

export const LEVELS = ['A1', 'A2', 'B1', 'B2', 'C1', 'C2'] as const satisfies Level[]

export interface ReadyNote {
  /** Stays the same from release to release, however the note is corrected. */
  readonly sourceId: string
  readonly note: NoteContent
}

/** A word list that ships with the product. Each pair of its languages makes a deck. */
export interface DeckSource {
  readonly key: string
  readonly topic: string
  readonly level: Level
  readonly fronts: readonly string[]
  readonly backs: readonly string[]
  /** In the language of the backs. */
  describe(front: string, back: string): { name: string; description: string }
  notes(front: string, back: string): ReadyNote[]
}

export type TsvRow = Readonly<Record<string, string | undefined>>

export function readFixture(name: string): string {
  return readFileSync(new URL(`../../../fixtures/decks/${name}`, import.meta.url), 'utf8')
}

const tables = new Map<string, TsvRow[]>()

/** Tab-separated under a header, with no quoting. An empty cell is left out of its row. */
export function readTable(name: string): TsvRow[] {
  const known = tables.get(name)
  if (known) return known
  const [header = [], ...lines] = readFixture(`${name}.tsv`)
    .trim()
    .split(/\r?\n/)
    .map((line) => line.split('\t'))
  const rows = lines.map((cells) => Object.fromEntries(header.map((column, at) => [column, cells[at] || undefined])))
  tables.set(name, rows)
  return rows
}
