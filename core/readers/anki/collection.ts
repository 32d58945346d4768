import type { Database } from 'node-sqlite3-wasm'
import { type Review, readHistories } from './history.ts'
import { type NoteType, readDefinitions } from './note-types.ts'

export interface AnkiNote {
  guid: string
  /** Undefined where the package lacks the note's type. */
  type: NoteType | undefined
  /** As HTML, in the order of the type's field names. */
  fields: string[]
  tags: string[]
  cards: AnkiCard[]
}

export interface AnkiCard {
  /** The template's index, or one less than the gap's number. */
  ordinal: number
  /** From the top deck down. Empty for the deck that every collection starts with. */
  deck: string[]
  reviews: Review[]
  isSuspended: boolean
}

export const FIELD_SEPARATOR = '\x1f'

export const SUSPENDED_QUEUE = -1
const NEW_CARD = 0
const DEFAULT_DECK = { id: '1', name: 'Default' }

export function countNotes(database: Database): number {
  return Number(database.get('select count(*) as count from notes')?.count)
}

/** Notes in order of creation, except that those not yet studied keep the order of Anki's queue among themselves. */
export function readNotes(database: Database): AnkiNote[] {
  const { noteTypes, decks, firstScheduler } = readDefinitions(database)
  const histories = readHistories(database, firstScheduler)
  if (decks.get(DEFAULT_DECK.id)?.join() === DEFAULT_DECK.name) decks.delete(DEFAULT_DECK.id)

  const notes = new Map<string, AnkiNote>()
  const positions = new Map<AnkiNote, number>()
  for (const row of database.all('select id, guid, mid, tags, flds from notes order by id')) {
    notes.set(String(row.id), {
      guid: String(row.guid || row.id),
      type: noteTypes.get(String(row.mid)),
      fields: String(row.flds).split(FIELD_SEPARATOR),
      tags: String(row.tags ?? '').match(/[^ \u3000]+/g) ?? [],
      cards: [],
    })
  }
  for (const row of database.all('select id, nid, did, odid, ord, type, queue, due from cards order by ord')) {
    const note = notes.get(String(row.nid))
    if (!note) continue
    const isNew = Number(row.type) === NEW_CARD
    // A card in a filtered deck names its home in `odid`. One that is new again was reset, logged or not.
    const deck = decks.get(String(row.odid || row.did)) ?? []
    const reviews = isNew ? [] : (histories.get(String(row.id)) ?? [])
    note.cards.push({ ordinal: Number(row.ord), deck, reviews, isSuspended: Number(row.queue) === SUSPENDED_QUEUE })
    if (isNew && note.cards.length === 1) positions.set(note, Number(row.due))
  }
  const queue = [...positions]
    .sort(([, a], [, b]) => a - b)
    .map(([note]) => note)
    .reverse()
  return [...notes.values()].map((note) => (positions.has(note) ? (queue.pop() ?? note) : note))
}
