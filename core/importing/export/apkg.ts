import { createHash } from 'node:crypto'
import { readFile } from 'node:fs/promises'
import { strToU8, type Zippable, zipSync } from 'fflate'
import { fileTypeFromBuffer } from 'file-type'
import type { Database } from 'node-sqlite3-wasm'
import { gapNumbers } from '../../decks/gaps.ts'
import type { MediaFile, MediaRef } from '../../decks/note-content.ts'
import { FIELD_SEPARATOR, SUSPENDED_QUEUE } from '../../readers/anki/collection.ts'
import { textToHtml, writeDetails, writeTag } from '../../readers/anki/own-note-type.ts'
import { withDatabase, withScratchFile } from '../../readers/anki/sqlite.ts'
import type { NoteRow, PastReview } from '../../readers/reading.ts'
import { type CardSchedule, cardState } from './apkg-cards.ts'
import { collectionRow, createTablesSql, DECK_ID, NOTE_TYPE_ID, type TABLES } from './apkg-schema.ts'

/** Give each row a lasting `sourceId`, so that Anki updates the note when a later export is imported. */
export type ExportedRow = NoteRow & { schedules?: CardSchedule[] }

export interface ExportedDeck {
  name: string
  description?: string
  rows: ExportedRow[]
  media: MediaFile[]
}

type Records = Record<Exclude<keyof typeof TABLES, 'graves'>, (string | number)[][]>

const UNSYNCED = -1
/** Due days count from here, which lies before any review. */
const CREATED_MS = Date.UTC(2000, 0, 1)

export async function writeApkg(deck: ExportedDeck, now: Date): Promise<Uint8Array> {
  const fileNames = new Map<string, string>()
  const entries: Zippable = {}
  for (const { hash, bytes } of deck.media) {
    if (fileNames.has(hash)) continue
    entries[fileNames.size] = [bytes, { level: 0 }]
    fileNames.set(hash, `${hash}.${(await fileTypeFromBuffer(bytes))?.ext ?? 'bin'}`)
  }
  entries.media = strToU8(JSON.stringify({ ...[...fileNames.values()] }))
  entries['collection.anki2'] = await withScratchFile((path) => {
    withDatabase(path, (database) => save(database, toRecords(deck, fileNames, now)))
    return readFile(path)
  })
  return zipSync(entries, { mtime: now })
}

function toRecords(deck: ExportedDeck, fileNames: Map<string, string>, now: Date): Records {
  // Two colons would make a sub-deck.
  const heading = { name: deck.name.replace(/:{2,}/g, ':'), descriptionHtml: textToHtml(deck.description ?? '') }
  const records: Records = { col: [collectionRow(heading, CREATED_MS / 1000, now)], notes: [], cards: [], revlog: [] }
  const modified = Math.floor(now.getTime() / 1000)
  const guids = new Set<string>()
  const reviewIds = new Set<number>()

  for (const [position, row] of deck.rows.entries()) {
    const { note } = row
    const noteId = now.getTime() + position
    const gaps = gapNumbers(note.front)
    const wanted = row.sourceId ?? sha1(`${deck.name}\n${note.front}\n${note.back}`).slice(0, 16)
    const guid = guids.has(wanted) ? `${wanted}-${position}` : wanted
    guids.add(guid)

    const sides = [sideHtml(note.front, note.frontMedia, fileNames), sideHtml(note.back, note.backMedia, fileNames)]
    const fields = [...sides, ...writeDetails(note, row.reversed === true)].join(FIELD_SEPARATOR)
    const typeId = gaps.length > 0 ? NOTE_TYPE_ID.gaps : NOTE_TYPE_ID.pair
    const tags = ` ${(note.tags ?? []).map(writeTag).join(' ')} `
    const checksum = Number.parseInt(sha1(note.front).slice(0, 8), 16)
    records.notes.push([noteId, guid, typeId, modified, UNSYNCED, tags, fields, note.front, checksum, 0, ''])

    for (const card of cardsOf(row, gaps)) {
      const cardId = now.getTime() + records.cards.length
      const reviews = (row.history ?? []).filter((review) => review.card === card)
      const schedule = row.schedules?.find((candidate) => candidate.card === card)
      const state = cardState(reviews, schedule, { position, createdMs: CREATED_MS })
      const [type = 0, queue = 0, ...standing] = state.columns
      const ordinal = typeof card === 'number' ? card - 1 : Number(card === 'reverse')
      records.cards.push([
        cardId,
        noteId,
        DECK_ID,
        ordinal,
        modified,
        UNSYNCED,
        type,
        row.suspended?.includes(card) ? SUSPENDED_QUEUE : queue,
        ...standing,
        0,
        0,
        0,
        0,
        state.data,
      ])
      for (const { atMs, columns } of state.log) {
        // A review's time is its id, so those of one instant, such as a lesson's, move apart by a millisecond.
        let id = Math.round(atMs)
        while (reviewIds.has(id)) id++
        reviewIds.add(id)
        records.revlog.push([id, cardId, UNSYNCED, ...columns])
      }
    }
  }
  return records
}

function cardsOf(row: NoteRow, gaps: number[]): PastReview['card'][] {
  if (gaps.length > 0) return gaps
  return row.reversed ? ['forward', 'reverse'] : ['forward']
}

function sideHtml(text: string, media: MediaRef[] | undefined, fileNames: Map<string, string>): string {
  const tags = (media ?? []).map(({ hash, kind }) => {
    const name = fileNames.get(hash)
    if (!name) throw new Error(`The export lacks the media file ${hash}`)
    return kind === 'picture' ? `<img src="${name}">` : `[sound:${name}]`
  })
  return [textToHtml(text), ...tags].filter(Boolean).join('<br>')
}

function save(database: Database, records: Records): void {
  database.exec(`begin; ${createTablesSql()}`)
  for (const [table, rows] of Object.entries(records)) {
    if (!rows[0]) continue
    const insert = database.prepare(`insert into ${table} values (${rows[0].map(() => '?')})`)
    try {
      for (const row of rows) insert.run(row)
    } finally {
      insert.finalize()
    }
  }
  database.exec('commit')
}

function sha1(text: string): string {
  return createHash('sha1').update(text).digest('hex')
}
