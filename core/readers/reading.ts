import type { MediaFile, NoteContent } from '../decks/note-content.ts'
import type { Limits } from '../limits.ts'

/** The one neutral shape that every file format yields. It is plain data, so it can cross to another process. */
export interface Reading {
  /** A deck name that the file itself gives. */
  title?: string
  rows: NoteRow[]
  /** Every piece of the file's text that is in no row. */
  skipped: Skipped[]
  /** Present where rows came from cells, so that the learner can say which column is which. */
  columns?: Column[]
  /** Present only where the file is truly ambiguous: the other readings that the preview offers. */
  alternatives?: Alternative[]
  media?: MediaFile[]
  /** The running text, in place of rows, where `textOnly` was asked for. */
  text?: string
}

export interface NoteRow {
  note: NoteContent
  /** One for each of the reading's columns. */
  cells?: string[]
  doubt?: Doubt
  /** The file's own lasting name for this note (Anki's guid), by which a second import finds it. */
  sourceId?: string
  /** Set where the note is also asked from back to front. */
  reversed?: boolean
  history?: PastReview[]
  /** The note's cards that are not to be asked. Deckhand holds them as learned. */
  suspended?: PastReview['card'][]
}

export interface PastReview {
  /** Which of the note's cards: a gap's number, or a direction. */
  card: 'forward' | 'reverse' | number
  atMs: number
  /** Again, Hard, Good, Easy. */
  rating: 1 | 2 | 3 | 4
  durationMs?: number
}

export type ColumnRole =
  | 'front'
  | 'back'
  | 'example'
  | 'transcription'
  | 'article'
  | 'plural'
  | 'partOfSpeech'
  | 'level'
  | 'remark'
  | 'tags'
  | 'wrongOption'
  | 'ignored'

export interface Column {
  heading?: string
  role: ColumnRole
}

export interface Alternative {
  /** What differs from the chosen reading. Passing it as `ReadOptions.choice` gives this one. */
  choice: Choice
  sample: Pick<NoteContent, 'front' | 'back'>[]
  rowCount: number
}

export interface Choice {
  encoding?: string
  layout?: string
}

export type Doubt =
  'unusual-length' | 'unusual-script' | 'unsure-split' | 'unsure-letters' | 'same-sides' | 'unsure-model'

export interface Skipped {
  text: string
  reason: SkipReason
}

export type SkipReason =
  | 'heading'
  | 'page-furniture'
  | 'comment'
  | 'one-side'
  | 'not-a-pair'
  | 'duplicate'
  | 'too-long'
  | 'missing-media'
  | 'unsupported-media'
  | 'not-for-chat'
  | 'not-in-text'
  | 'already-known'
  | 'artefact'
  | 'scanned'

export interface ReadOptions {
  /** Names the deck and breaks ties; the format is told from the content. */
  fileName: string
  limits: Limits
  /** The upload limit in force, which differs between chat and the CLI. */
  maxBytes: number
  choice?: Choice
  /** Tesseract language codes. Without them, a scan or a photo is refused as `scanned`, so that OCR can be offered. */
  ocrLanguages?: string[]
  /** A folder with more OCR languages than the bundled ones. */
  ocrDataDir?: string
  textOnly?: boolean
  onProgress?: (done: number, total: number) => void
}

export type ReadRefusal =
  | { code: 'empty' | 'locked' | 'damaged' | 'unsupported' | 'scanned' | 'garbled' | 'prose' | 'no-cards' }
  | { code: 'too-large' | 'unpacks-too-large' | 'out-of-memory'; limitMb: number }
  | { code: 'too-many-pages' | 'too-many-ocr-pages' | 'too-many-notes'; limit: number }
  | { code: 'too-slow'; limitSeconds: number }
  | { code: 'ocr-language-missing'; language: string }

export type ReadResult = { ok: true; reading: Reading } | { ok: false; refusal: ReadRefusal }

export type Reader = (bytes: Uint8Array, options: ReadOptions) => Promise<ReadResult>
