import { share, wordCount } from '../../../lib/statistics.ts'
import type { Limits } from '../../limits.ts'
import { readGrids } from '../read-grids.ts'
import type { Alternative, Choice, Reading, ReadResult, Skipped } from '../reading.ts'
import type { Cut, Layout } from './layout.ts'
import type { Document } from './markdown-tables.ts'
import { readOutline } from './outline.ts'
import { rankLayouts } from './rank-layouts.ts'

const FIT = {
  least: 0.34,
  /** Text around tables is mostly an introduction, so more is asked of it. */
  besideTables: 0.6,
  /** A layout this near the best is offered as well. */
  rivalMargin: 0.045,
}
const MOST_RIVALS = 3
const SAMPLE_ROWS = 3

export function alternativeOf(choice: Choice, { rows }: Reading, chosen: Reading): Alternative | undefined {
  const differing = rows.filter(({ note }, at) => {
    const other = chosen.rows[at]?.note
    return note.front !== other?.front || note.back !== other.back
  })
  const sample = differing.slice(0, SAMPLE_ROWS).map(({ note }) => ({ front: note.front, back: note.back }))
  return sample.length > 0 ? { choice, sample, rowCount: rows.length } : undefined
}

function readCut({ grids, skipped, title }: Cut): Reading {
  const reading = readGrids(grids)
  return { ...reading, skipped: [...skipped, ...reading.skipped], ...(title && { title }) }
}

function cutNothing(text: string): Cut {
  const { lines, skipped, title } = readOutline(text)
  return {
    grids: [],
    skipped: [...skipped, ...lines.map(({ text }): Skipped => ({ text, reason: 'not-a-pair' }))],
    title,
  }
}

function isProse(text: string): boolean {
  const sample = text.slice(0, 20_000)
  const lines = sample.split('\n').filter((line) => line.trim())
  const isLong = (line: string) => wordCount(line) > 8 || (line.length > 20 && line.includes('。'))
  return share(lines, isLong) >= 0.4 && /[.!?]\s|[.。]$|。/.test(sample)
}

function rivalsOf(best: Layout, layouts: Layout[], text: string, reading: Reading): Alternative[] {
  const near = layouts.filter((layout) => layout !== best && best.fit - layout.fit <= FIT.rivalMargin)
  const rivals = near
    .slice(0, MOST_RIVALS)
    .flatMap(({ name, cut }) => alternativeOf({ layout: name }, readCut(cut(text)), reading) ?? [])
  return [...new Map(rivals.map((rival) => [JSON.stringify(rival.sample), rival])).values()]
}

/** Reads the tables, and the text by the layout that fits it best. The result is not yet tidied. */
export function readDocument({ tables, text }: Document, limits: Limits, choice?: Choice): ReadResult {
  if (tables.length === 0 && !text.trim()) return { ok: false, refusal: { code: 'empty' } }
  const layouts = rankLayouts(text)
  const chosen = layouts.find(({ name }) => name === choice?.layout)
  const best = chosen ?? layouts.find(({ fit }) => fit >= (tables.length > 0 ? FIT.besideTables : FIT.least))
  if (!best && tables.length === 0) return { ok: false, refusal: { code: isProse(text) ? 'prose' : 'no-cards' } }

  const pairsIn = ({ grids }: Cut) => grids.flatMap(({ rows }) => rows.filter(({ cells }) => cells[1])).length
  const ofText = best?.cut(text)
  const isCaption = !ofText || (tables.length > 0 && pairsIn(ofText) < 3)
  const around = isCaption ? cutNothing(text) : ofText
  const cut = { ...around, grids: [...tables, ...around.grids] }
  // Headers and duplicates do not count, so the exact check comes later. This one spares a huge file the work.
  if (pairsIn(cut) > limits.notesPerDeck * 2 + 100) {
    return { ok: false, refusal: { code: 'too-many-notes', limit: limits.notesPerDeck } }
  }
  const reading = readCut(cut)
  const alternatives = best && !chosen && tables.length === 0 ? rivalsOf(best, layouts, text, reading) : []
  return { ok: true, reading: alternatives.length > 0 ? { ...reading, alternatives } : reading }
}
