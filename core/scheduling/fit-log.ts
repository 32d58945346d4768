import { CsvError, parse } from 'csv-parse/sync'
import type { PhasedReview } from './fit.ts'

export type ReviewLog = { ok: true; reviews: PhasedReview[] } | { ok: false; problem: string }

const COLUMNS = ['card_id', 'review_time', 'review_rating']
const RATINGS = [1, 2, 3, 4] as const
const MANUAL_RATING = '0'
/** Values of the optional `review_state`: new and learning, as opposed to review and relearning. */
const LEARNING_STATES = ['0', '1']
const DAY_MS = 86_400_000
/** As milliseconds this is 1973, so a smaller time must be in seconds. */
const EARLIEST_MS = 1e11

/** Reads the CSV that FSRS tools exchange. Days are UTC days, and manual entries are left out. */
export function readReviewLog(csv: Buffer): ReviewLog {
  let records: string[][]
  try {
    const layout = { delimiter: [',', ';', '\t'], record_delimiter: ['\r\n', '\n', '\r'], relax_column_count: true }
    records = parse(csv, { bom: true, ...layout })
  } catch (error) {
    if (error instanceof CsvError) return { ok: false, problem: `The log is not CSV: ${error.message}` }
    throw error
  }
  const headerAt = records.findIndex((record) => record.join('').trim())
  const header = (records[headerAt] ?? []).map((name) => name.trim().toLowerCase())
  const missing = COLUMNS.filter((name) => !header.includes(name))
  if (missing.length > 0) return { ok: false, problem: `The log's header lacks ${missing.join(', ')}.` }

  const cardIds = new Map<string, number>()
  const reviews: PhasedReview[] = []
  for (const [index, record] of records.entries()) {
    const [card, time = '', grade = ''] = COLUMNS.map((name) => record[header.indexOf(name)]?.trim())
    if (index <= headerAt || grade === MANUAL_RATING || !record.join('').trim()) continue
    const bad = (what: string): ReviewLog => ({ ok: false, problem: `Row ${index + 1}: ${what}.` })
    const atMs = Number(time)
    const rating = RATINGS.find((candidate) => candidate === Number(grade))
    if (!card) return bad('card_id is empty')
    if (!Number.isSafeInteger(atMs) || atMs < EARLIEST_MS)
      return bad(`review_time "${time}" is not in Unix milliseconds`)
    if (!rating) return bad(`review_rating "${grade}" is not 1, 2, 3 or 4`)
    const cardId = cardIds.get(card) ?? cardIds.size
    cardIds.set(card, cardId)
    const state = record[header.indexOf('review_state')]?.trim()
    const isLearning = state ? LEARNING_STATES.includes(state) : undefined
    reviews.push({ cardId, atMs, day: Math.floor(atMs / DAY_MS), rating, isLearning })
  }
  return { ok: true, reviews }
}
