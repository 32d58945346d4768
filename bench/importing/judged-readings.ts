import { readFileSync } from 'node:fs'
import type { NoteContent } from '../../core/decks/note-content.ts'
import { BYTES_PER_MB, DEFAULT_LIMITS } from '../../core/limits.ts'
import { createJudge } from '../../core/readers/judge/judge.ts'
import { wordsWithoutMeanings } from '../../core/readers/judge/no-meanings.ts'
import { contest } from '../../core/readers/layout/contest.ts'
import { withoutDecorations } from '../../core/readers/layout/decorations.ts'
import { withoutFurniture } from '../../core/readers/layout/furniture.ts'
import { markSpeltHyphens } from '../../core/readers/layout/hyphens.ts'
import type { Page } from '../../core/readers/layout/page.ts'
import { withSpreadsJoined } from '../../core/readers/layout/spreads.ts'
import { createViewer } from '../../core/readers/layout/views.ts'
import { actualTextsIn } from '../../core/readers/pdf/actual-text.ts'
import { choosePages, openPdf } from '../../core/readers/pdf/open-pdf.ts'
import { readPage } from '../../core/readers/pdf/read-page.ts'
import { readFile } from '../../core/readers/read-file.ts'
import type { Reading, ReadOptions } from '../../core/readers/reading.ts'
import { isPdf } from './manifest.ts'

export interface LabelledFile {
  path: string
  /** The name that the reader is told. */
  fileName: string
  pages?: string
  hasCards: boolean
  f1Of: (notes: NoteContent[]) => number
}

/** One way to read a file: what the judge sees of it, and how right it is. */
export interface JudgedReading {
  features: Record<string, number>
  f1: number
}

/** A PDF has hundreds of readings. Those that are both unlikely and wrong teach nothing. */
const OF_PDF = { likeliest: 20, othersFromF1: 0.5 }
/** Each of these costs another reading of the whole file. */
const OF_OTHER_FILE = 4

const notesOf = ({ rows }: Reading) => rows.map(({ note }) => note)

/** Gives none where the judge has no say, as in a format that declares its cards. */
export function judgedReadingsOf(file: LabelledFile): Promise<JudgedReading[]> {
  const options: ReadOptions = {
    fileName: file.fileName,
    limits: DEFAULT_LIMITS,
    maxBytes: DEFAULT_LIMITS.cliUploadMb * BYTES_PER_MB,
    choice: { pages: file.pages },
  }
  return (isPdf(file) ? readingsOfPdf : readingsOfOtherFile)(file, readFileSync(file.path), options)
}

async function pagesOf(bytes: Uint8Array, options: ReadOptions): Promise<Page[]> {
  const pdf = await openPdf(bytes)
  if (typeof pdf === 'string') throw new Error(`${options.fileName} is ${pdf}.`)
  try {
    const numbers = choosePages(pdf.numPages, options)
    if (!Array.isArray(numbers)) throw new Error(`${options.fileName} is refused: ${numbers.code}.`)
    const actualTexts = actualTextsIn(bytes)
    const pages: Page[] = []
    for (const number of numbers) {
      const page = await readPage(await pdf.getPage(number), actualTexts)
      if (page) pages.push(page)
    }
    return pages
  } finally {
    await pdf.destroy()
  }
}

async function readingsOfPdf(file: LabelledFile, bytes: Uint8Array, options: ReadOptions): Promise<JudgedReading[]> {
  const { pages } = withoutDecorations(await pagesOf(bytes, options))
  const body = withSpreadsJoined(withoutFurniture(markSpeltHyphens(pages)).body)
  const verdicts = contest(body, new Set(), { judge: createJudge(), viewer: createViewer() })
  const [winner] = verdicts
  // Such a file is refused whatever the judge's confidence.
  if (winner && !file.hasCards && wordsWithoutMeanings(notesOf(winner.candidate.reading))) return []
  return verdicts
    .map(({ features, candidate }) => ({ features, f1: file.f1Of(notesOf(candidate.reading)) }))
    .filter(({ f1 }, place) => place < OF_PDF.likeliest || f1 > OF_PDF.othersFromF1)
}

async function readingsOfOtherFile(
  file: LabelledFile,
  bytes: Uint8Array,
  options: ReadOptions,
): Promise<JudgedReading[]> {
  const first = await readFile(bytes, { ...options, inspect: 'one-page' })
  if (!first.ok && !file.hasCards) return []
  const readings: JudgedReading[] = []
  for (const { name, features, confidence } of first.inspection?.candidates.slice(0, OF_OTHER_FILE) ?? []) {
    if (confidence === 1) break
    const result = readings.length === 0 ? first : await readFile(bytes, { ...options, choice: { layout: name } })
    readings.push({ features, f1: result.ok ? file.f1Of(notesOf(result.reading)) : 0 })
  }
  return readings
}
