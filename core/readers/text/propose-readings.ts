import { sum } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Limits } from '../../limits.ts'
import type { RankedSides } from '../columns/assign-roles.ts'
import { type Grid, type GridRow, isLone } from '../columns/grid.ts'
import { prepareTables } from '../columns/read-grid.ts'
import { type Candidate, DECLARED_EVIDENCE } from '../judge/candidate.ts'
import type { Choice, Example, NoteRow, Reading, Skipped } from '../reading.ts'
import { FileRefused } from '../refused.ts'
import { contains, patternOf } from '../teach/locate.ts'
import { keyOf } from '../teach/record.ts'
import type { Document } from './document.ts'
import { type Cut, DECLARED_FIT, type Layout } from './layout.ts'
import { readOutline } from './outline.ts'
import { rankLayouts } from './rank-layouts.ts'
import { reshapeTable } from './reshape-table.ts'

const FIT = {
  least: 0.34,
  /** Text around tables is mostly an introduction, so more is asked of it. */
  besideTables: 0.6,
  /** A layout further than this from the best is not worth a reading of the whole file. */
  margin: 0.2,
  /** Every line bears it out. */
  whole: 0.99,
  marginOfWhole: 0.07,
}
/** Every reading is held in memory until one is chosen, so a long file gets fewer. */
const MOST = { layouts: 4, layoutsOfLongText: 2, shortTextCharacters: 300_000, rowsForOtherColumns: 10_000 }
const FEWEST_PAIRS_BESIDE_TABLES = 3
const TABLES_ONLY = 'tables'
const COLUMNS_NAME = / columns (\d+),(\d+)$/

export interface Proposal {
  candidates: Candidate[]
  /** The words that the best cut found without meanings, where they outnumber its cards. */
  words?: NoteContent[]
  /** The file's own tables, and the cells into which its best layout cuts the text. */
  grids: Grid[]
}

function cutNothing(text: string): Cut {
  const { lines, skipped, title } = readOutline(text)
  const rest = lines.map(({ text }): Skipped => ({ text, reason: 'not-a-pair' }))
  return { grids: [], skipped: [...skipped, ...rest], title }
}

const pairsIn = (grids: Grid[]) => grids.flatMap(({ rows }) => rows.filter(({ cells }) => !isLone(cells))).length

function layoutsFor({ tables, text, layouts = [] }: Document, wanted: string | undefined): Layout[] {
  const ranked = [...layouts, ...rankLayouts(text)].sort((a, b) => b.fit - a.fit)
  const alone: Layout[] = tables.length > 0 ? [{ name: TABLES_ONLY, fit: FIT.besideTables, cut: cutNothing }] : []
  const chosen = [...ranked, ...alone].find(({ name }) => name === wanted)
  if (chosen) return [chosen]
  const bestFit = ranked[0]?.fit ?? 0
  const least = Math.max(alone[0]?.fit ?? FIT.least, bestFit - (bestFit >= FIT.whole ? FIT.marginOfWhole : FIT.margin))
  const most = text.length > MOST.shortTextCharacters ? MOST.layoutsOfLongText : MOST.layouts
  return [...ranked.filter(({ fit }) => fit >= least).slice(0, most), ...alone]
}

/** The columns in which the first example that fills two cells of a row stands. */
function sidesHolding(rows: GridRow[], examples: Example[]): RankedSides[] {
  for (const { front, back } of examples) {
    const [frontPattern, backPattern] = [patternOf(front), patternOf(back)]
    for (const { cells } of rows) {
      const keys = cells.map(keyOf)
      const frontAt = keys.findIndex((key) => contains(key, frontPattern, true))
      const backAt = frontAt < 0 ? -1 : keys.findIndex((key, at) => at !== frontAt && contains(key, backPattern, true))
      if (backAt >= 0) return [{ front: frontAt, back: backAt, likelihood: 1 }]
    }
  }
  return []
}

/** A side that is too long for a card would only slow the judge down. */
function withinLimit(reading: Reading, { fieldCharacters }: Limits): Reading {
  const isTooLong = ({ note }: NoteRow) => Math.max(note.front.length, note.back.length) > fieldCharacters
  const dropped = reading.rows
    .filter(isTooLong)
    .map(({ note }): Skipped => ({ text: `${note.front} | ${note.back}`, reason: 'too-long' }))
  return { ...reading, rows: reading.rows.filter((row) => !isTooLong(row)), skipped: [...reading.skipped, ...dropped] }
}

/** A layout that runs most of the file into one overlong side does not fit it, however good its other cards are. */
function keptShare(kept: Reading, whole: Reading): number {
  const lengthOf = ({ rows }: Reading) => sum(rows.map(({ note }) => note.front.length + note.back.length))
  return kept.rows.length === whole.rows.length ? 1 : Math.min(1, (2 * lengthOf(kept)) / lengthOf(whole))
}

function isSame({ rows }: Reading, other: Reading): boolean {
  return (
    rows.length === other.rows.length &&
    rows.every(({ note }, at) => note.front === other.rows[at]?.note.front && note.back === other.rows[at].note.back)
  )
}

/**
 * Whole readings of a document for the judge: by the few layouts that fit its text best, and for the first of them by
 * other pairs of columns too. Where a layout is chosen, only the reading of that name.
 */
export function proposeReadings(document: Document, limits: Limits, choice: Choice = {}): Proposal {
  const { examples = [] } = choice
  const wanted = examples.length > 0 ? undefined : choice.layout
  const [suffix = '', front, back] = COLUMNS_NAME.exec(wanted ?? '') ?? []
  const layouts = layoutsFor(document, wanted?.slice(0, wanted.length - suffix.length))
  const wantedName = layouts.length === 1 && layouts[0]?.name + suffix === wanted ? wanted : undefined
  if (document.declared && !wantedName)
    return {
      candidates: [
        { ...document.declared, reading: withinLimit(document.declared.reading, limits), evidence: DECLARED_EVIDENCE },
      ],
      grids: document.tables,
    }

  const tables = document.tables.map(reshapeTable)
  const proposal: Proposal = { candidates: [], grids: tables }
  let bestFit: number | undefined
  for (const { name, fit, holdsTables, cut } of layouts) {
    const { grids: ofText, skipped, title } = cut(document.text)
    if (tables.length > 0 && name !== TABLES_ONLY && !wantedName && pairsIn(ofText) < FEWEST_PAIRS_BESIDE_TABLES)
      continue
    const grids = holdsTables ? ofText : [...tables, ...ofText]
    const isBest = bestFit === undefined
    bestFit ??= fit
    // Headers and duplicates do not count, so the exact check comes later. This one spares a huge file the work.
    const pairCount = pairsIn(grids)
    if (pairCount > limits.notesPerDeck * 2 + 100) {
      if (isBest) throw new FileRefused({ code: 'too-many-notes', limit: limits.notesPerDeck })
      continue
    }
    const prepared = prepareTables(grids)
    const asked = wantedName && suffix ? { front: Number(front) - 1, back: Number(back) - 1, likelihood: 1 } : undefined
    const others = isBest && !wantedName && pairCount <= MOST.rowsForOtherColumns ? prepared.pairs().slice(1) : []
    for (const sides of [asked, ...others, ...sidesHolding(prepared.rows, examples)]) {
      const { sheets, words, ...found } = prepared.read(sides)
      if (isBest && sides === asked) Object.assign(proposal, { words, grids })
      const reading: Reading = {
        ...found,
        skipped: [...(document.skipped ?? []), ...skipped, ...found.skipped],
        ...(title && { title }),
        ...(document.sheets && {
          sheets: document.sheets.map(({ inText, ...sheet }) => ({
            ...sheet,
            isRead: inText ? name !== TABLES_ONLY : sheets.has(sheet.name),
          })),
        }),
      }
      if (proposal.candidates.some((other) => isSame(reading, other.reading))) continue
      const shown = name === TABLES_ONLY && isBest ? 1 : fit / Math.max(1, bestFit)
      const isDeclared = name === 'anki' && fit === DECLARED_FIT && sides === asked
      const kept = withinLimit(reading, limits)
      proposal.candidates.push({
        name: sides ? `${name} columns ${sides.front + 1},${sides.back + 1}` : name,
        reading: kept,
        evidence: isDeclared ? DECLARED_EVIDENCE : shown * (sides?.likelihood ?? 1) * keptShare(kept, reading),
      })
    }
  }
  return proposal
}
