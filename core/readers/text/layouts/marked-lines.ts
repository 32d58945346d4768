import { share, wordCount } from '../../../../lib/statistics.ts'
import type { GridRow } from '../../columns/read-grid.ts'
import type { Cut, Layout } from '../layout.ts'
import { customMark, frequentSymbols, MARKS, type Mark, SPACE, SURE, UNSURE } from '../marks.ts'
import { type Line, readOutline } from '../outline.ts'

/** Someone who types a list seldom keeps to one mark. */
const MIXED: Mark = { name: 'mixed', weight: 0.75, split: (line) => splitByAny(line, 0.85) }
const WRAPPED_LENGTH = 60
const TITLE_WORDS = /\b(vocab(ulary)?|word ?list|flashcards|glossary|vokabeln|wortliste|vocabulaire|vocabulario)\b/i

function splitByAny(line: Pick<Line, 'text' | 'lead'>, leastWeight: number): ReturnType<Mark['split']> {
  for (const mark of MARKS) {
    const pair = mark.weight >= leastWeight && mark.split(line)
    if (pair) return pair
  }
  return undefined
}

function continues(line: Line, previous: Line | undefined): boolean {
  if (!previous || line.opensBlock) return false
  if (line.isIndented && !previous.isIndented) return true
  if (line.isListed) return false
  return previous.text.endsWith(',') || (previous.text.length >= WRAPPED_LENGTH && /^[\p{Ll}(]/u.test(line.text))
}

/** For a line that lacks the list's own mark. A slip such as `Hund -dog` or `Katze = cat` is still a pair. */
function splitStray(line: Line, mark: Mark): string[] | undefined {
  const slipped = mark.name === 'dash' ? /^([^-]{2,80})-([^-]{2,})$/.exec(line.text)?.slice(1) : undefined
  return splitByAny(line, line.opensBlock && !line.isListed ? SURE : 0.85) ?? slipped
}

/** `gehen - ging - to go` on every line is a table. On one line among pairs, the second dash is part of the back. */
function splitFurther(rows: GridRow[], mark: Mark): GridRow[] {
  const paired = rows.filter(({ cells }) => cells.length > 1)
  const again = ({ cells: [, text = ''] }: GridRow) => mark.split({ text })
  if (mark.weight < 0.8 || paired.length < 3 || share(paired, again) < 0.9) return rows
  return rows.map((row) => {
    const cells = [...row.cells]
    for (let pair = again(row); pair && cells.length < 8; pair = mark.split({ text: pair[1] }))
      cells.splice(-1, 1, ...pair)
    return { ...row, cells }
  })
}

function cutMarked(text: string, mark: Mark): Cut {
  const { lines, skipped, title } = readOutline(text)
  const rows: GridRow[] = []
  let opening: Line | undefined
  let tags: string[] = []
  for (const [at, line] of lines.entries()) {
    const { text } = line
    if (line.tags !== lines[at - 1]?.tags) tags = line.tags
    const pair = mark.split(line)
    const last = rows.at(-1)?.cells
    const standsApart = at === 0 && lines[1]?.opensBlock && lines[2]?.opensBlock === false
    const isWrapped = !pair && opening && continues(line, { ...opening, text: lines[at - 1]?.text ?? '' })
    const stray = pair || isWrapped || at === 0 ? undefined : splitStray(line, mark)
    if (standsApart && TITLE_WORDS.test(text)) skipped.push({ text, reason: 'heading' })
    else if (pair) rows.push({ cells: pair, tags, ...(mark.weight < UNSURE && { doubt: 'unsure-split' }) })
    else if (isWrapped && last) last[1] += (line.isIndented ? '\n' : ' ') + text
    else if (stray) rows.push({ cells: stray, tags, doubt: 'unsure-split' })
    else if (wordCount(text) > 8 && !text.includes('{{c')) skipped.push({ text, reason: 'not-a-pair' })
    else if (opensSection(lines, at)) {
      tags = [text]
      skipped.push({ text, reason: 'heading' })
    } else rows.push({ cells: [text], tags })
    if (!isWrapped) opening = pair || stray ? line : undefined
  }
  return { grids: [{ rows: splitFurther(rows, mark) }], skipped, title }
}

/** A few words on their own after an empty line, with a list right below. */
function opensSection(lines: Line[], at: number): boolean {
  const line = lines[at]
  if (!line?.opensBlock || line.isListed || lines[at + 1]?.opensBlock !== false) return false
  return wordCount(line.text) <= 4 && /^\p{Lu}[^.?!:{]*$/u.test(line.text)
}

function fitOf(lines: Line[], mark: Mark): number {
  let pairs = 0
  let others = 0
  const isTitle = ({ text }: Line, at: number) => at < 3 && pairs === 0 && (at === 0 || wordCount(text) <= 8)
  for (const [at, line] of lines.entries()) {
    if (mark.split(line)) pairs++
    else if (mark.weight >= SURE && pairs > 0 && continues(line, lines[at - 1])) others += 0.3
    else others += isTitle(line, at) || opensSection(lines, at) ? 0.3 : 1
  }
  if (pairs === 0) return 0
  // Where every line has two marks, the first parts the sides: `老师: lǎoshī - teacher`.
  const fronts = lines.flatMap((line) => mark.split(line)?.[0] ?? [])
  const comesSecond = pairs > 2 && share(fronts, (text) => /[;\t]/.test(text) || splitByAny({ text }, 0.8)) >= 0.9
  return (mark.weight * (comesSecond ? 0.75 : 1) * pairs) / (pairs + others)
}

/** A pair on each line, parted by a dash, a colon or the like. */
export function proposeMarkedLines(sample: string): Layout[] {
  const { lines } = readOutline(sample)
  const ownSymbols = frequentSymbols(lines.map(({ text }) => text).join('\n'))
  const custom = lines.length < 2 ? [] : ownSymbols.filter((symbols) => !/^[-–—=:;|]$/.test(symbols)).map(customMark)
  // A column of nouns with their articles also has two words a line, but few different first ones.
  const firstWords = new Set(lines.map(({ text }) => text.split(' ', 1)[0]))
  const spaced = lines.length >= 4 && firstWords.size > lines.length * 0.8 ? [SPACE] : []
  return [...MARKS, MIXED, ...custom, ...spaced].map((mark) => ({
    name: mark.name,
    fit: fitOf(lines, mark),
    cut: (text) => cutMarked(text, mark),
  }))
}
