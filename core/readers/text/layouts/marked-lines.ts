import { share, wordCount } from '../../../../lib/statistics.ts'
import { isPartOfSpeech } from '../../columns/content-roles.ts'
import type { Grid } from '../../columns/grid.ts'
import { scriptOf } from '../../columns/script.ts'
import type { Cut, Layout } from '../layout.ts'
import { customMark, frequentSymbols, MARKS, type Mark, SPACE } from '../marks.ts'
import { type Line, readOutline } from '../outline.ts'
import { type Entry, readEntries, splitByAny } from './marked-entries.ts'
import { type Detail, detailReader } from './under-entry.ts'

/** Someone who types a list seldom keeps to one mark. */
const MIXED: Mark = { name: 'mixed', weight: 0.75, split: (line) => splitByAny(line, 0.85) }
/** In an article or a page of homework, a list may be a small part. Enough short pairs still show it. */
const AMID_TEXT = { fewestPairs: 8, fewestGlosses: 3, mostFrontWords: 4, leastShort: 0.8, fit: 0.5 }
const ADDITIONS = { fewest: 5, leastShare: 0.3, mostMeaningWords: 4, leastWeight: 0.95 }
const HYPHENS = { fewestPairs: 12, leastCovered: 0.7, weight: 0.9 }
/** After a gap, a word or three in Latin letters, and then other letters again. */
const NEXT_PAIR = /(?:\t| {2})\s*(\p{sc=Latin}{2}[\p{sc=Latin}-]*(?: \p{sc=Latin}+){0,2})\s+(?=[^\P{L}\p{sc=Latin}])/u
const DETAILS: [Detail['field'], heading: string][] = [
  ['example', 'Example'],
  ['remark', 'Remark'],
]

/** Where many lines add something after a short meaning and a further dash or arrow, that is a field of its own. */
function withAdditionsApart(rows: Entry[], pairCount: number): Entry[] {
  const splits = rows.map(({ cells: [, text = ''] }) => {
    const pair = text.includes('\n')
      ? undefined
      : splitByAny({ text: text.replace(/ --(?=\p{L})/u, ' -- ') }, ADDITIONS.leastWeight)
    // What is in brackets stays in the back, as it does on the lines that have no dash before it.
    return pair && wordCount(pair[0]) <= ADDITIONS.mostMeaningWords && !/^\([^()]*\)$/.test(pair[1]) ? pair : undefined
  })
  if (splits.filter(Boolean).length < Math.max(ADDITIONS.fewest, pairCount * ADDITIONS.leastShare)) return rows
  return rows.map((row, at) => {
    const [back, text] = splits[at] ?? []
    if (!back || !text) return row
    const field = wordCount(text) > 3 ? 'example' : 'remark'
    return { ...row, cells: row.cells.with(1, back), details: [{ field, text }, ...row.details] }
  })
}

/** `gehen - ging - to go` on every line is a table. On one line among pairs, the second dash is part of the back. */
function splitFurther(rows: Entry[], mark: Mark): Entry[] {
  const paired = rows.filter(({ cells }) => cells.length > 1)
  const again = ({ cells: [, text = ''] }: Entry) => mark.split({ text })
  if (mark.weight < 0.8 || paired.length < 3) return rows
  if (share(paired, again) < 0.9) return withAdditionsApart(rows, paired.length)
  return rows.map((row) => {
    const cells = [...row.cells]
    for (let pair = again(row); pair && cells.length < 8; pair = mark.split({ text: pair[1] }))
      cells.splice(-1, 1, ...pair)
    return { ...row, cells }
  })
}

/** People put a related word on the line of the first: `follow 跟随    following 如下`. */
function withPairsApart(entry: Entry): Entry[] {
  const [front = '', back = '', ...rest] = entry.cells
  const [first = '', ...others] = scriptOf(back) === 'latin' || rest.length > 0 ? [] : back.split(NEXT_PAIR)
  if (
    others.length === 0 ||
    scriptOf(front) !== 'latin' ||
    others.some((text, at) => at % 2 === 0 && isPartOfSpeech(text))
  )
    return [entry]
  const later = others.flatMap((text, at) =>
    at % 2 === 0 ? { ...entry, cells: [text, others[at + 1] ?? ''], details: [] } : [],
  )
  return [{ ...entry, cells: [front, first] }, ...later]
}

/** The lines under the entries become columns of their own. */
function gridOf(entries: Entry[]): Grid {
  const used = DETAILS.filter(([field]) => entries.some(({ details }) => details.some((line) => line.field === field)))
  if (used.length === 0) return { rows: entries.map(({ details: _, ...row }) => row) }
  const blank = Array<string>(entries.reduce((widest, { cells }) => Math.max(widest, cells.length), 0)).fill('')
  const rows = entries.map(({ details, cells, ...row }) => {
    const texts = used.map(([field]) => details.flatMap((line) => (line.field === field ? line.text : [])).join('\n'))
    return { ...row, cells: [...cells, ...blank.slice(cells.length), ...texts] }
  })
  return { rows, header: [...blank, ...used.map(([, heading]) => heading)] }
}

function cutMarked(text: string, mark: Mark): Cut {
  const { lines, skipped, title } = readOutline(text)
  const found = readEntries(lines, mark, detailReader(lines))
  return {
    grids: [gridOf(splitFurther(found.entries, mark).flatMap(withPairsApart))],
    skipped: [...skipped, ...found.skipped],
    title,
  }
}

function isGloss({ cells: [front = '', back = ''], doubt }: Entry): boolean {
  return !doubt && /^\p{L}/u.test(back) && scriptOf(front) !== scriptOf(back)
}

function fitOf(lines: Line[], mark: Mark, detailOf: ReturnType<typeof detailReader>): number {
  if (!lines.some((line) => mark.split(line))) return 0
  const { entries, pairs, against } = readEntries(lines, mark, detailOf)
  const fronts = entries.flatMap(({ cells: [front = '', back], doubt }) => (back && !doubt ? front : []))
  // Where every line has two marks, the first parts the sides: `老师: lǎoshī - teacher`.
  const comesSecond = pairs > 2 && share(fronts, (text) => /[;\t]/.test(text) || splitByAny({ text }, 0.8)) >= 0.9
  const covered = pairs / (pairs + against) || 0
  // A few lines with a hyphen are compounds. No list has nothing but those.
  const isHabit = mark.name === 'hyphen' && pairs >= HYPHENS.fewestPairs && covered >= HYPHENS.leastCovered
  const weight = (isHabit ? HYPHENS.weight : mark.weight) * (comesSecond ? 0.75 : 1)
  // The same few fronts again and again are labels.
  const variety = fronts.length < 6 ? 1 : Math.min(1, (2 * new Set(fronts).size) / fronts.length)
  const isList =
    mark.weight >= 0.8 &&
    (fronts.length >= AMID_TEXT.fewestPairs || entries.filter(isGloss).length >= AMID_TEXT.fewestGlosses) &&
    share(fronts, (front) => wordCount(front) <= AMID_TEXT.mostFrontWords && /\p{L}/u.test(front)) >=
      AMID_TEXT.leastShort
  return weight * variety * (isList ? Math.max(covered, AMID_TEXT.fit + covered / 10) : covered)
}

/** A pair on each line, parted by a dash, a colon or the like. */
export function proposeMarkedLines(sample: string): Layout[] {
  const { lines } = readOutline(sample)
  const detailOf = detailReader(lines)
  const ownSymbols = frequentSymbols(lines.map(({ text }) => text).join('\n'))
  const custom = lines.length < 2 ? [] : ownSymbols.filter((symbols) => !/^[-–—=:;|]$/.test(symbols)).map(customMark)
  // A column of nouns with their articles also has two words a line, but few different first ones.
  const firstWords = new Set(lines.map(({ text }) => text.split(' ', 1)[0]))
  const spaced = lines.length >= 4 && firstWords.size > lines.length * 0.8 ? [SPACE] : []
  return [...MARKS, MIXED, ...custom, ...spaced].map((mark) => ({
    name: mark.name,
    fit: fitOf(lines, mark, detailOf),
    cut: (text) => cutMarked(text, mark),
  }))
}
