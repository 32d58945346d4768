import { share, wordCount } from '../../../../lib/statistics.ts'
import type { GridRow } from '../../columns/grid.ts'
import type { Skipped } from '../../reading.ts'
import { MARKS, type Mark, SCRIPT_CHANGE, SURE, UNSURE } from '../marks.ts'
import type { Line } from '../outline.ts'
import type { Detail, detailReader } from './under-entry.ts'

export interface Entry extends GridRow {
  details: Detail[]
}

export interface Entries {
  entries: Entry[]
  skipped: Skipped[]
  /** How many lines the mark split, and how much the other lines speak against it. */
  pairs: number
  against: number
}

const AGAINST = { stray: 1, slipped: 0.6, title: 0.3, wrapped: 0.3, detail: 0.05 }
const WRAPPED_LENGTH = 60
const NUMBERED = { sampleLines: 200, fewest: 8, leastShare: 0.8 }
const LABELLED = /^\p{L}+:/u
const TITLE_WORDS = /\b(vocab(ulary)?|word ?list|flashcards|glossary|vokabeln|wortliste|vocabulaire|vocabulario)\b/i
const SENSE = /^\(?(?:\d|[a-f])[.)] /
const OPEN_END = /\s*(?:[:：=]|\s[-–—]|[–—])$/

export function splitByAny(line: Pick<Line, 'text' | 'lead'>, leastWeight: number): ReturnType<Mark['split']> {
  for (const mark of MARKS) {
    const pair = mark.weight >= leastWeight && mark.split(line)
    if (pair) return pair
  }
  return undefined
}

function continues(line: Line, opening: Line, above: string): boolean {
  if (line.opensBlock) return false
  if (line.isIndented && !opening.isIndented) return true
  if (line.isListed) return !opening.isListed && /[:：]$/.test(above)
  return above.endsWith(',') || (above.length >= WRAPPED_LENGTH && /^[\p{Ll}(]/u.test(line.text))
}

/** For a line that lacks the list's own mark. A slip such as `Hund -dog` or `Katze = cat` is still a pair. */
function splitStray(line: Line, mark: Mark, neighbours: (Line | undefined)[]): string[] | undefined {
  // A line on its own with a colon is a note, but several in a row are part of the list.
  const isStray = (other?: Line) => other && !mark.split(other) && splitByAny(other, 0.85)
  const isInStretch = wordCount(splitByAny(line, 0.85)?.[0] ?? '') <= 4 && neighbours.some(isStray)
  const isAlone = line.opensBlock && !line.isListed && !isInStretch
  const isShort = mark.weight >= 0.8 && wordCount(line.text) <= 4 && (line.isListed || !line.opensBlock)
  const slipped = mark.name === 'dash' ? /^([^-]{2,80})-([^-]{2,})$/.exec(line.text)?.slice(1) : undefined
  return splitByAny(line, isAlone ? SURE : 0.85) ?? slipped ?? (isShort ? SCRIPT_CHANGE.split(line) : undefined)
}

/** The first line is more often a title than a slip, unless spaces stand for the tab that the others have. */
function splitFirst({ text }: Line, mark: Mark): string[] | undefined {
  return mark.name === 'gap' ? mark.split({ text: text.replace(/ {3,}/, '\t') }) : undefined
}

/** A few words on their own after an empty line, with a list right below. */
function opensSection(lines: Line[], at: number): boolean {
  const line = lines[at]
  if (!line?.opensBlock || line.isListed || lines[at + 1]?.opensBlock !== false) return false
  return wordCount(line.text) <= 4 && /^\p{Lu}[^.?!:{]*$/u.test(line.text)
}

/** A term with nothing after its mark, whose meanings follow as a list, or as a line that is no entry itself. */
function opensSenses(line: Line, next: Line | undefined, mark: Mark): boolean {
  if (!next || mark.weight < 0.8 || line.text.length > WRAPPED_LENGTH || wordCount(line.text) > 6) return false
  const isOpen = OPEN_END.test(line.text) && mark.split({ text: `${line.text} x` }) !== undefined
  const isSense = SENSE.test(next.raw) && !line.isListed && /^\(?[1a]/.test(next.raw)
  return isOpen ? isSense || !mark.split(next) : isSense && /\)$/.test(line.text)
}

/** In such a list, a sentence without a number is no entry, even if it has the mark. */
function areEntriesNumbered(lines: Line[], mark: Mark): boolean {
  const split = lines.slice(0, NUMBERED.sampleLines).filter((line) => mark.split(line) && !LABELLED.test(line.raw))
  return split.length >= NUMBERED.fewest && share(split, ({ raw }) => /^\W{0,3}\d/.test(raw)) >= NUMBERED.leastShare
}

function asExample({ text, isListed }: Line): Detail | undefined {
  return !isListed && wordCount(text) > 4 && /^\p{Lu}/u.test(text) ? { field: 'example', text } : undefined
}

/** Splits each line at the mark, and gives the lines that have none to the entry above where they belong to it. */
export function readEntries(lines: Line[], mark: Mark, detailOf: ReturnType<typeof detailReader>): Entries {
  const found: Entries = { entries: [], skipped: [], pairs: 0, against: 0 }
  const skip = ({ text }: Line, reason: Skipped['reason']) => found.skipped.push({ text, reason })
  let open: { line: Line; entry: Entry; takesList: boolean } | undefined
  let tags: string[] = []
  const isNumbered = areEntriesNumbered(lines, mark)
  for (const [at, line] of lines.entries()) {
    const { text } = line
    const above = lines[at - 1]
    if (line.tags !== above?.tags) [tags, open] = [line.tags, undefined]
    const pair = line.isCode ? undefined : mark.split(line)
    const start = (cells: string[], isUnsure: boolean, takesList = false) => {
      const entry: Entry = { cells, tags, details: [], ...(isUnsure && { doubt: 'unsure-split' }) }
      found.entries.push(entry)
      return { line, entry, takesList }
    }

    if (open) {
      const { cells, details } = open.entry
      const isItem = SENSE.test(line.raw) || (line.isListed && !open.line.isListed)
      const isSense = open.takesList && (cells[1] === '' || (isItem && (!pair || SENSE.test(line.raw))))
      const isWrapped = !pair && continues(line, open.line, above?.text ?? '')
      const detail =
        cells[1] === ''
          ? undefined
          : (detailOf(line, cells[0] ?? '', Boolean(pair) || isSense, details.at(-1)) ??
            (isNumbered && !isSense && !isWrapped ? asExample(line) : undefined))
      if (detail) details.push(detail)
      else if (isWrapped && !isSense && details.length > 0)
        details.push({ field: details.at(-1)?.field ?? 'remark', text })
      else if (isSense || isWrapped) {
        cells[1] +=
          (cells[1] === '' ? '' : isSense || line.isIndented || line.isListed ? '\n' : ' ') +
          (isSense ? text.replace(SENSE, '') : text)
        open.takesList ||= line.isListed
      }
      if (detail || isSense || isWrapped) {
        found.against += detail ? AGAINST.detail : mark.weight >= 0.85 ? AGAINST.wrapped : AGAINST.stray
        continue
      }
    }

    open = undefined
    if (at === 0 && lines[1]?.opensBlock && lines[2]?.opensBlock === false && TITLE_WORDS.test(text))
      skip(line, 'heading')
    else if (pair || opensSenses(line, lines[at + 1], mark)) {
      open = start(pair ?? [text.replace(OPEN_END, ''), ''], mark.weight < UNSURE, !pair)
      found.pairs++
    } else {
      const isTitle = at < 3 && found.pairs === 0 && (at === 0 || wordCount(text) <= 8)
      const stray = line.isCode
        ? undefined
        : at === 0
          ? splitFirst(line, mark)
          : splitStray(line, mark, [above, lines[at + 1]])
      found.against += isTitle || opensSection(lines, at) ? AGAINST.title : stray ? AGAINST.slipped : AGAINST.stray
      if (stray) open = start(stray, true)
      else if (wordCount(text) > 8 && !text.includes('{{c')) skip(line, 'not-a-pair')
      else if (opensSection(lines, at)) {
        tags = [text]
        skip(line, 'heading')
      } else start([text], false)
    }
  }
  return found
}
