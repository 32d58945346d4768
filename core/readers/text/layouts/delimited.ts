import { commonest, mean, share, wordCount } from '../../../../lib/statistics.ts'
import { isCounting } from '../../columns/content-roles.ts'
import { findHeader, isKnownHeader } from '../../columns/find-header.ts'
import type { GridRow } from '../../columns/read-grid.ts'
import { htmlToText } from '../../html.ts'
import type { Skipped } from '../../reading.ts'
import { type Cut, DECLARED_FIT, type Layout } from '../layout.ts'
import { MARKS, SCRIPT_CHANGE, SURE } from '../marks.ts'
import { splitRecords, type TextRecord } from '../split-records.ts'

/** How surely each parts two cells: with no space after it, as programs write, and with one, as sentences do. */
export const SEPARATORS = [
  { name: 'tab', separator: '\t', tight: 1, spaced: 1 },
  { name: 'semicolon', separator: ';', tight: 0.95, spaced: 0.78 },
  { name: 'pipe', separator: '|', tight: 0.96, spaced: 0.96 },
  { name: 'comma', separator: ',', tight: 0.92, spaced: 0.66 },
]
const BONUS = { header: 0.25, quotes: 0.15, raggedRows: -0.1 }

/** In `老师,lǎoshī - teacher` the dash belongs to the back. */
const BEFORE_A_DASH = 0.98

const NUMBERING_FIT = 0.4
const ENTRY_MARKS = [...MARKS.filter(({ weight }) => weight >= SURE), SCRIPT_CHANGE]

type Separator = (typeof SEPARATORS)[number]

const MARKUP = /<br ?\/?>|<\/(?:b|i|u|em|strong|div|span|font|p|li|sub|sup)>|&(?:nbsp|amp|quot|lt|gt|#\d+);/i

/** A text file names its pictures and sounds, but cannot bring them along. */
export const MEDIA_REFERENCE = /\[sound:[^[\]]*\]|<img [^<>]*>/gi

const trimmed = (cells: string[]) => cells.map((cell) => cell.trim())
const filled = (cells: string[]) => cells.filter((cell) => cell.trim())
const isPaired = ({ cells }: TextRecord) => filled(cells).length > 1
const isComment = ({ cells: [first = ''] }: TextRecord) => /^(#+|\/\/) +\S/.test(first)

/** Flashcard programs write HTML into cells. A card about `<br>` itself would be left empty, and so keeps it. */
export function withoutMarkup(cell: string): string {
  const text = cell.replace(MEDIA_REFERENCE, '')
  return (MARKUP.test(text) && htmlToText(text.replaceAll('\n', '<br>'))) || text
}

function rowFit({ cells, hasQuotes }: TextRecord, { separator, tight, spaced }: Separator): number {
  const [first = '', second = ''] = filled(cells)
  if (!second) return cells.length > 1 ? 0.5 : 0
  if (hasQuotes) return tight
  // Tabs that only line up a dash, or follow a list's bullet or number.
  const isListItem = /^(?:[•·●*-]|\d+[.)])$/.test(first) && filled(cells).length === 2
  if (separator === '\t') return isListItem || /^ *[-–—=] +\S/.test(second) ? 0.8 : tight
  if (/^[^\s\d].* [-–—] /.test(second) && !/[-–—=:] /.test(first)) return BEFORE_A_DASH
  if (cells.slice(1).every((cell) => !cell.startsWith(' ')))
    return /\d$/.test(first) && /^\d/.test(second) ? 0.8 : tight
  if (!second.startsWith(' ') || separator === '|') return tight
  if (cells.slice(1).some((cell) => /^\p{L}/u.test(cell))) return tight - 0.05
  const isSentence =
    wordCount(first) > 5 || (wordCount(cells.join(' ')) > 8 && separator === ',' && /[.!?] |[.!]$/.test(cells.join()))
  if (isSentence && !first.endsWith('?')) return 0.1
  return separator === ',' && /[.!?]$/.test(cells.at(-1) ?? '') && !/[.!?]$/.test(first) ? spaced / 2 : spaced
}

function fitOf(sample: string, separator: Separator): number {
  const records = splitRecords(sample, separator.separator).filter((record) => !isComment(record))
  const headerAt = findHeader(records.map(({ cells }) => trimmed(cells)))
  const body = records.slice(headerAt ?? Math.min(Math.max(records.findIndex(isPaired), 0), records.length / 2, 3))
  const paired = body.filter(isPaired)
  if (paired.length === 0) return 0
  const width = commonest(paired.map(({ cells }) => cells.length))
  // In `1,Hund = dog` the comma only follows the line's number.
  const texts = paired.map(({ cells }) => filled(cells))
  const isMarked = ([, ...rest]: string[]) => ENTRY_MARKS.some((mark) => mark.split({ text: rest.join(' ') }))
  const isNumbering = width === 2 && isCounting(texts.map(([first = '']) => first)) && share(texts, isMarked) >= 0.7
  if (isNumbering && headerAt === undefined) return NUMBERING_FIT
  const hasHeader = headerAt !== undefined && isKnownHeader(trimmed(body[0]?.cells ?? []))
  return (
    mean(body.map((record) => rowFit(record, separator))) +
    (hasHeader ? BONUS.header : 0) +
    (paired.some(({ hasQuotes }) => hasQuotes) ? BONUS.quotes * share(body, isPaired) : 0) +
    (separator.name === 'tab' ? 0 : BONUS.raggedRows * share(paired, ({ cells }) => cells.length !== width))
  )
}

/** In `Stuhl,chair, stool` the comma with a space after it belongs to the text. */
function rejoinSpaced(cells: string[], separator: string): string[] {
  const joined: string[] = []
  for (const cell of cells)
    joined.push(joined.length > 0 && /^ +\S/.test(cell) ? joined.pop() + separator + cell : cell)
  return joined.length > 1 ? joined : cells
}

/** Typed lists and Quizlet's exports quote nothing, so their rows may have more cells than they mean. */
function rowMender(records: TextRecord[], separator: string): (record: TextRecord) => string[] {
  const paired = records.filter(isPaired).slice(0, 500)
  const isRagged = new Set(paired.map(({ cells }) => cells.length)).size > 1
  if (separator === '\t') {
    const isPadded = isRagged && share(paired, ({ cells }) => filled(cells).length === 2) > 0.9
    return ({ cells }) => (isPadded && filled(cells).length === 2 ? filled(cells) : cells)
  }
  const header = paired[findHeader(paired.map(({ cells }) => trimmed(cells))) ?? -1]?.cells
  const isTight = share(paired, ({ cells }) => cells.slice(1).some((cell) => /^\S/.test(cell))) > 0.7
  const hasLooseCommas = separator === ',' && isRagged && share(paired, ({ cells }) => cells.length === 2) >= 0.3
  const isTwoSided = header ? header.length === 2 : hasLooseCommas || (!isTight && (isRagged || paired.length === 1))
  const width = header?.length ?? (isTight && !isRagged ? (paired[0]?.cells.length ?? 2) : 2)
  return ({ cells, hasQuotes }) => {
    if (hasQuotes || separator === '|' || cells.length <= width) return cells
    const joined = isTight ? rejoinSpaced(cells, separator) : cells
    return isTwoSided ? [joined[0] ?? '', filled(joined.slice(1)).join(separator)] : joined
  }
}

function cutDelimited(text: string, separator: string): Cut {
  const records = splitRecords(text, separator)
  const firstData = records.findIndex((record) => !isComment(record))
  const mend = rowMender(records.slice(firstData), separator)
  const rows: GridRow[] = []
  const skipped: Skipped[] = []
  for (const [at, record] of records.entries()) {
    const isRemark = isComment(record) && (at < firstData || !isPaired(record))
    if (isRemark && !record.cells[0]?.startsWith('##'))
      skipped.push({ text: filled(record.cells).join(separator), reason: 'comment' })
    else rows.push({ cells: mend(record).map(withoutMarkup) })
  }
  const only = rows.length === 1 ? trimmed(rows[0]?.cells ?? []) : []
  const isBareHeader = text.endsWith('\n') && isKnownHeader(only)
  return { grids: [isBareHeader ? { rows, header: only } : { rows }], skipped }
}

/** CSV, TSV and their kin, with Excel's `sep=` line if there is one. */
export function proposeDelimited(sample: string): Layout[] {
  const [line, declared] = /^"?sep=(.)"?[,;\t]*\n/i.exec(sample) ?? []
  if (line && declared) {
    return [{ name: 'declared', fit: DECLARED_FIT, cut: (text) => cutDelimited(text.slice(line.length), declared) }]
  }
  return SEPARATORS.filter(({ separator }) => sample.includes(separator)).map((separator) => ({
    name: separator.name,
    fit: fitOf(sample, separator),
    cut: (text) => cutDelimited(text, separator.separator),
  }))
}

export function likeliestSeparator(sample: string): string {
  const fits = SEPARATORS.map((separator) => fitOf(sample, separator))
  return SEPARATORS[fits.indexOf(Math.max(...fits))]?.separator ?? '\t'
}
