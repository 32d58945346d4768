import { writeFile } from 'node:fs/promises'
import { ZodError } from 'zod'
import type { MediaFile } from '../../decks/note-content.ts'
import { isHtmlDeeperThan, tooDeep } from '../nesting.ts'
import type { NoteRow, Reader, Reading, ReadOptions, Skipped } from '../reading.ts'
import { FileRefused } from '../refused.ts'
import { openZip, type Zip } from '../zip.ts'
import { type AnkiNote, countNotes, readNotes } from './collection.ts'
import { noteRows } from './note-rows.ts'
import { isOwnType, readDetails, readTag } from './own-note-type.ts'
import { type MediaFault, openMedia, type PackageMedia } from './package-media.ts'
import { createNoteRenderer } from './show-cards.ts'
import { isSqliteError, withDatabase, withScratchFile } from './sqlite.ts'
import { unzstd } from './unzstd.ts'

/** Newest first. Beside a newer one, `collection.anki2` holds only a note that asks for Anki to be updated. */
const COLLECTIONS = [
  { entry: 'collection.anki21b', compressed: true },
  { entry: 'collection.anki21', compressed: false },
  { entry: 'collection.anki2', compressed: false },
]
const PLACEHOLDER = /^(?:Please update to the latest Anki version|This file requires a newer version of Anki)/
const PROGRESS_EVERY_NOTES = 250

export const readAnkiPackage: Reader = async (bytes, options) => {
  const opened = openZip(bytes, options)
  if (!opened.ok) return opened
  try {
    return { ok: true, reading: await readPackage(opened.zip, options) }
  } catch (error) {
    if (error instanceof FileRefused) return { ok: false, refusal: error.refusal }
    if (isMalformed(error)) return { ok: false, refusal: { code: 'damaged' } }
    throw error
  }
}

/** What SQLite, JSON, a schema and protobuf each throw at bytes that are not what they should be. */
function isMalformed(error: unknown): boolean {
  return isSqliteError(error) || [SyntaxError, ZodError, RangeError].some((kind) => error instanceof kind)
}

async function readPackage(zip: Zip, options: ReadOptions): Promise<Reading> {
  const format = COLLECTIONS.find(({ entry }) => zip.entries.has(entry))
  const stored = format && zip.entries.get(format.entry)
  if (!stored) throw new FileRefused({ code: 'unsupported' })
  const limit = options.limits.notesPerDeck

  const notes = await withScratchFile(async (path) => {
    await writeFile(path, format.compressed ? unzstd(zip, stored) : stored)
    return withDatabase(path, (database) => {
      if (countNotes(database) > limit) throw new FileRefused({ code: 'too-many-notes', limit })
      return readNotes(database)
    })
  })
  if (notes.length === 0) throw new FileRefused({ code: 'no-cards' })
  if (notes.every(({ fields }) => PLACEHOLDER.test(fields[0] ?? ''))) throw new FileRefused({ code: 'unsupported' })
  const isDeep = (field: string) => isHtmlDeeperThan(field, options.limits.nestingDepth)
  if (notes.some(({ fields }) => fields.some(isDeep))) throw tooDeep(options.limits)

  const reading = await toReading(notes, openMedia(zip, format.compressed), options)
  if (reading.rows.length > limit) throw new FileRefused({ code: 'too-many-notes', limit })
  return reading
}

async function toReading(notes: AnkiNote[], files: PackageMedia, { onProgress }: ReadOptions): Promise<Reading> {
  const tops = new Set(notes.flatMap(({ cards }) => cards.flatMap(({ deck }) => deck.slice(0, 1))))
  const [title] = tops.size === 1 ? tops : []
  const view = createNoteRenderer(files)
  const media = new Map<string, MediaFile | MediaFault>()
  const rows: NoteRow[] = []
  const skipped: Skipped[] = []

  for (const [index, note] of notes.entries()) {
    const shown = view(note)
    for (const source of shown.flatMap(({ sides }) => (sides ? [...sides.front.sources, ...sides.back.sources] : []))) {
      if (!media.has(source)) media.set(source, await files.load(source))
    }
    const isOwn = note.type !== undefined && isOwnType(note.type)
    const made = noteRows(isOwn ? { ...note, tags: note.tags.map(readTag) } : note, shown, media, title ? 1 : 0)
    for (const row of made.rows) rows.push(isOwn ? { ...row, note: { ...row.note, ...readDetails(note.fields) } } : row)
    skipped.push(...made.skipped)
    if (index % PROGRESS_EVERY_NOTES === 0) onProgress?.(index, notes.length)
  }
  return {
    ...(title && { title }),
    rows,
    skipped: [...skipped, ...lostFiles(media, files)],
    media: usedFiles(rows, media),
  }
}

function lostFiles(media: Map<string, MediaFile | MediaFault>, files: PackageMedia): Skipped[] {
  const lost = [...media].flatMap(([source, found]) =>
    typeof found === 'string' ? [[files.nameOf(source), found] as const] : [],
  )
  return [...new Map(lost)].map(([text, reason]) => ({ text, reason }))
}

function usedFiles(rows: NoteRow[], media: Map<string, MediaFile | MediaFault>): MediaFile[] {
  const refs = rows.flatMap(({ note }) => [...(note.frontMedia ?? []), ...(note.backMedia ?? [])])
  const unclaimed = new Set(refs.map((ref) => ref.hash))
  return [...media.values()].filter((found) => typeof found === 'object').filter(({ hash }) => unclaimed.delete(hash))
}
