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
  /** Other readings of the same file, the likeliest first. */
  alternatives?: Alternative[]
  /** Present where the reading is doubtful as a whole. */
  warning?: Warning
  /** The sheets of a workbook that has several. */
  sheets?: Sheet[]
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
  /** Where its sides stand in a PDF. It does not leave the reader. */
  place?: Place
}

/** In points from the top left of a page, once the page is turned upright. */
export interface Box {
  page: number
  left: number
  top: number
  right: number
  bottom: number
}

export interface Place {
  front: Box[]
  back: Box[]
}

export interface Sheet {
  name: string
  rowCount: number
  isRead: boolean
}

export type WarningCode =
  /** A side has the same few values again and again. */
  | 'repeated-side'
  /** A side changes its script or its length from card to card. */
  | 'mixed-side'
  /** Sides begin or end in the middle of a sentence or of a bracket. */
  | 'cut-sides'
  /** Sides seem to hold further cards. */
  | 'merged-cards'
  /** The list's own numbering skips entries. */
  | 'numbering-gaps'
  /** Much of the text is in no card. */
  | 'text-left-over'
  /** Some pages or sheets give far fewer cards than the others. */
  | 'uneven-parts'
  /** The rows look like contents, code, an index or prose. */
  | 'not-cards'
  /** Another reading with other cards is about as likely. */
  | 'ambiguous'
  /** The letters may not be those that the page shows. */
  | 'unsure-letters'

export interface Warning {
  code: WarningCode
  /** A short piece of the file that shows it. */
  sample?: string
  /** For `unsure-letters`: as in the refusal `garbled`. */
  ocr?: OcrAdvice
}

/** Tesseract's codes for the languages that the page seems to be in, and those of them whose data is not installed. */
export interface OcrAdvice {
  languages: string[]
  missing: string[]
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
  /** Of a PDF, such as `3,180-190`. */
  pages?: string
  /** Of a workbook, by name. */
  sheets?: string[]
  /** Cards as they should be, from which the reader learns how to read the rest. */
  examples?: Example[]
}

/** `…` may stand for the middle of a side. */
export interface Example {
  front: string
  back: string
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
  /** Asks for an `Inspection`: of one telling page, of that only where the reading has a warning, or of all pages. */
  inspect?: 'one-page' | 'if-doubtful' | 'all-pages'
  onProgress?: (done: number, total: number) => void
}

export type ReadRefusal =
  | { code: 'empty' | 'locked' | 'damaged' | 'unsupported' | 'prose' | 'no-cards' }
  | { code: 'scanned' | 'garbled'; ocr?: OcrAdvice }
  /** `notes` are the words, each with an empty back and any example that the file gives. */
  | { code: 'no-meanings'; notes: NoteContent[] }
  /** `text` is the side of an example that is not in the file. */
  | { code: 'example-not-found'; text: string }
  /** Both sides are in the file, but no way of reading it gives that card. */
  | { code: 'example-not-learned'; text: string }
  | { code: 'no-such-pages'; pageCount: number }
  /** Markup is nested deeper than the limit. */
  | { code: 'too-deep'; limit: number }
  /** A fault of ours. The log has it under `reference`. */
  | { code: 'reader-failed'; reference: string }
  | { code: 'too-large' | 'unpacks-too-large' | 'out-of-memory'; limitMb: number }
  | { code: 'too-many-pages' | 'too-many-ocr-pages' | 'too-many-notes'; limit: number }
  | { code: 'too-slow'; limitSeconds: number }
  | { code: 'ocr-language-missing'; language: string }

/** What the reader saw, for a person or a model who wants to put it right. */
export interface Inspection {
  /** A telling stretch of the file's plain text, of up to 4,000 characters. */
  excerpt: string
  /** Every reading that the judge scored, the best first. */
  candidates: CandidateScore[]
  /** The rest are for PDFs and photos. Fronts and backs are tinted in each picture. */
  pictures?: { page: number; png: Uint8Array }[]
  pageCount?: number
  /** `pages` is a value for `Choice.pages`. */
  sections?: { title: string; pages: string }[]
}

export interface CandidateScore {
  name: string
  rowCount: number
  /** How likely it is to be right, from 0 to 1. */
  confidence: number
  features: Record<string, number>
}

/** A refused workbook names its `sheets`, since others or fewer of them may give cards. */
export type ReadResult = ({ ok: true; reading: Reading } | { ok: false; refusal: ReadRefusal; sheets?: Sheet[] }) & {
  inspection?: Inspection
}

export type Reader = (bytes: Uint8Array, options: ReadOptions) => Promise<ReadResult>
