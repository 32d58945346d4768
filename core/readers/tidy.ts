import { gapNumbers } from '../decks/gaps.ts'
import type { NoteContent } from '../decks/note-content.ts'
import type { Limits } from '../limits.ts'
import { doubtFinder } from './doubts.ts'
import type { NoteRow, Reading, ReadResult, Skipped, SkipReason } from './reading.ts'

/** Joiners and direction marks stay: Persian, Hebrew and emoji need them. */
const INVISIBLE = /[^\P{Cc}\n\t]|[\p{Cs}\u00ad\u200b\u2060\ufeff]/gu
const TERMINAL_COLOUR = /[^\P{Cc}\n\t]\[[\d;]{0,20}m/gu
const SKIPPED_CHARACTERS = 500

/** Composed, with plain line ends and spaces, and with nothing that a database or a chat would refuse. */
export function withoutControls(text: string): string {
  if (/^[ -~]*$/.test(text)) return text
  return text
    .replace(/\r{1,2}\n|[\r\v\f\u0085\u2028\u2029]/g, '\n')
    .replace(TERMINAL_COLOUR, '')
    .replace(INVISIBLE, '')
    .replaceAll('\u00a0', ' ')
    .normalize('NFC')
}

const clean = (text: string) => withoutControls(text).trim()

const TEXT_FIELDS = ['example', 'transcription', 'article', 'plural', 'partOfSpeech', 'level', 'remark'] as const
const LIST_FIELDS = ['tags', 'wrongOptions'] as const

function cleanNote(given: NoteContent): NoteContent {
  const note: NoteContent = { front: clean(given.front), back: clean(given.back) }
  for (const field of TEXT_FIELDS) {
    const text = clean(given[field] ?? '')
    if (text) note[field] = text
  }
  for (const field of LIST_FIELDS) {
    const texts = given[field]?.map(clean).filter(Boolean)
    if (texts?.length) note[field] = [...new Set(texts)]
  }
  if (given.frontMedia?.length) note.frontMedia = given.frontMedia
  if (given.backMedia?.length) note.backMedia = given.backMedia
  return note
}

function faultOf(note: NoteContent, limits: Limits): SkipReason | undefined {
  const isTooLong = (text: unknown) => typeof text === 'string' && text.length > limits.fieldCharacters
  if (Object.values(note).flat().some(isTooLong)) return 'too-long'
  const hasBack = note.back || note.backMedia || gapNumbers(note.front).length > 0
  return (note.front || note.frontMedia) && hasBack ? undefined : 'one-side'
}

function shorten({ text, reason }: Skipped): Skipped {
  const start = clean(text.slice(0, SKIPPED_CHARACTERS))
  return { text: text.length > SKIPPED_CHARACTERS ? `${start}…` : start, reason }
}

/** What every reading goes through, whatever its format. Tidying twice changes nothing. */
export function tidy(result: ReadResult, limits: Limits): ReadResult {
  if (!result.ok) return result
  const { reading, ok: _, ...rest } = result
  const tidied = tidyReading(reading, limits)
  const sheets = tidied.ok ? undefined : reading.sheets?.map((sheet) => ({ ...sheet, isRead: false }))
  return { ...rest, ...tidied, ...(sheets && { sheets }) }
}

function tidyReading(reading: Reading, limits: Limits): ReadResult {
  const skipped = [...reading.skipped]
  const seen = new Set<string>()
  const rows: NoteRow[] = []
  for (const row of reading.rows) {
    const note = cleanNote(row.note)
    // Notes with their own ids have their own histories, however alike they read.
    const key = JSON.stringify([note, row.sourceId, row.reversed])
    const reason = faultOf(note, limits) ?? (seen.has(key) ? 'duplicate' : undefined)
    seen.add(key)
    if (reason)
      skipped.push({ text: [note.front, note.back].filter(Boolean).join(' | ') || (row.cells ?? []).join(' '), reason })
    else
      rows.push({
        ...row,
        note,
        ...(row.cells && { cells: row.cells.map(clean) }),
        ...(row.sourceId && { sourceId: clean(row.sourceId) }),
      })
    if (rows.length > limits.notesPerDeck)
      return { ok: false, refusal: { code: 'too-many-notes', limit: limits.notesPerDeck } }
  }
  if (rows.length === 0) return { ok: false, refusal: { code: 'no-cards' } }

  const doubtOf = doubtFinder(rows.map(({ note }) => note))
  for (const row of rows) {
    const doubt = row.doubt ?? doubtOf(row.note)
    if (doubt) row.doubt = doubt
  }
  const tidied = { ...reading, rows, skipped: skipped.map(shorten) }
  if (reading.title) tidied.title = clean(reading.title)
  if (reading.columns)
    tidied.columns = reading.columns.map(({ heading, role }) =>
      heading ? { heading: clean(heading), role } : { role },
    )
  return { ok: true, reading: tidied }
}
