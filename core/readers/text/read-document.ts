import { share, wordCount } from '../../../lib/statistics.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import { chooseReading } from '../judge/choose-reading.ts'
import type { CandidateScore, Reading, ReadOptions, ReadRefusal, ReadResult } from '../reading.ts'
import { refusalFrom } from '../refused.ts'
import { teachText } from '../teach/teach-text.ts'
import { type Document, plainTextOf } from './document.ts'
import { type Proposal, proposeReadings } from './propose-readings.ts'
import { wordsIn } from './words-only.ts'

export type DocumentOptions = Pick<ReadOptions, 'limits' | 'choice' | 'inspect'>

const EXCERPT_CHARACTERS = 4000
/** Words without meanings are what a file is about where there are this many times more of them than cards. */
const WORDS_OVER_CARDS = 10

function isProse(text: string): boolean {
  const sample = text.slice(0, 20_000)
  const lines = sample.split('\n').filter((line) => line.trim())
  const isLong = (line: string) => wordCount(line) > 8 || (line.length > 20 && line.includes('。'))
  return share(lines, isLong) >= 0.4 && /[.!?]\s|[.。]$|。/.test(sample)
}

function whyNoCards(document: Document, { words }: Proposal): ReadRefusal {
  const text = plainTextOf(document)
  if (!text && !document.sheets) return { code: 'empty' }
  const notes = words && words.length > 2 ? words : document.tables.length === 0 ? wordsIn(text) : undefined
  if (notes) return { code: 'no-meanings', notes }
  return { code: document.tables.length === 0 && isProse(text) ? 'prose' : 'no-cards' }
}

function withMedia(reading: Reading, files: MediaFile[] = []): Reading {
  if (files.length === 0) return reading
  const refs = reading.rows.flatMap(({ note }) => [...(note.frontMedia ?? []), ...(note.backMedia ?? [])])
  const unclaimed = new Set(refs.map(({ hash }) => hash))
  return { ...reading, media: files.filter(({ hash }) => unclaimed.delete(hash)) }
}

/** Starts a little before the first card, since what comes earlier is a title or an introduction. */
function excerptOf(document: Document, result: ReadResult): string {
  const text = plainTextOf(document)
  const first = result.ok ? text.indexOf(result.reading.rows[0]?.note.front.slice(0, 20) ?? '') : 0
  const start = first < EXCERPT_CHARACTERS / 4 ? 0 : text.lastIndexOf('\n', first - EXCERPT_CHARACTERS / 10) + 1
  return text.slice(start, start + EXCERPT_CHARACTERS)
}

function judge(document: Document, { limits, choice }: DocumentOptions): ReadResult & { scores: CandidateScore[] } {
  if (document.isTooLong)
    return { ok: false, refusal: { code: 'too-many-notes', limit: limits.notesPerDeck }, scores: [] }
  const proposal = proposeReadings(document, limits, choice)
  const { candidates, grids, words = [] } = proposal
  if (choice?.examples?.length) {
    const taught = teachText({ grids, text: plainTextOf(document), candidates }, choice.examples)
    return Array.isArray(taught) ? chooseReading(taught, choice) : { ok: false, refusal: taught, scores: [] }
  }
  const cardCount = Math.max(0, ...candidates.map(({ reading }) => reading.rows.length))
  const isWordList = words.length > Math.max(2, cardCount * WORDS_OVER_CARDS)
  if (isWordList || candidates.every(({ reading }) => reading.rows.length === 0))
    return { ok: false, refusal: whyNoCards(document, proposal), scores: [] }
  return chooseReading(candidates, choice)
}

function judgeOrRefuse(document: Document, options: DocumentOptions): ReturnType<typeof judge> {
  try {
    return judge(document, options)
  } catch (error) {
    return { ...refusalFrom(error), scores: [] }
  }
}

/** Every format but PDF and Anki's ends here. The result is not yet tidied. */
export function readDocument(document: Document, options: DocumentOptions): ReadResult {
  const { scores, ...judged } = judgeOrRefuse(document, options)
  const sheets = document.sheets?.map(({ name, rowCount }) => ({ name, rowCount, isRead: false }))
  const result: ReadResult = judged.ok
    ? { ok: true, reading: withMedia(judged.reading, document.media) }
    : { ...judged, ...(sheets && { sheets }) }
  if (!options.inspect) return result
  return { ...result, inspection: { excerpt: excerptOf(document, result), candidates: scores } }
}
