import { share } from '../../../lib/statistics.ts'
import { SCRIPT_CHANGE } from '../../readers/text/marks.ts'

/** Where to part a row that could be parted in several places. `lines` takes each line for one side of a card. */
export const SPLITS = ['middle', 'first', 'last', 'lines'] as const
export type Split = (typeof SPLITS)[number]

export interface Restored {
  readonly text: string
  /** The fronts of the rows that could have been parted elsewhere. */
  readonly unsure: readonly string[]
  /** Whether so many are unsure that the person should be asked. */
  readonly isAmbiguous: boolean
}

/** Any of these shows that the list has separators or a notation of its own. */
const OWN_NOTATION = /[\t:=|→{$`]|(?:^|\s)[-–—*•#>]+\s|^\d+[.)] |\S[,;]\S/
const WIDE_GAP = /[^\s.!?] {2,}\S|\S {3,}\S/
/** A front does not end with an article, the mark of an infinitive or a comma. */
const GOES_ON = /^(?:the|an?|to|der|die|das|eine?|sich|l[aeo]s?|un[aeo]?|el|il|gli|het|een|ett?)$|[,;/]$/i
const SHARES = { rows: 0.8, ownNotation: 0.3, unsure: 0.2 }
const MOST_WORDS = 24

/**
 * Rows copied from a spreadsheet, with tabs between their cells again. Telegram makes each tab one space, and Discord
 * four. Undefined for any other text.
 */
export function restoreTabs(text: string, split: Split = 'middle'): Restored | undefined {
  const lines = text.trim().split(/ *\n/)
  if (lines.length < 2 || share(lines, (line) => OWN_NOTATION.test(line)) > SHARES.ownNotation) return undefined
  if (share(lines, (line) => WIDE_GAP.test(line)) >= SHARES.rows) {
    // An empty cell leaves two tabs in a row, which only a fixed width can tell from one.
    const isFixed = [...text.matchAll(/ {2,}/g)].every(([gap]) => gap.length % 4 === 0)
    return { text: lines.join('\n').replace(isFixed ? / {4}/g : / {2,}/g, '\t'), unsure: [], isAmbiguous: false }
  }

  const rows = lines.map((line) => line.trim().split(/ +/)).map((words) => ({ words, places: placesToPart(words) }))
  if (share(rows, ({ places }) => places.length > 0) < SHARES.rows || areAlternateSides(lines)) return undefined
  const unsure: string[] = []
  const parted = rows.map(({ words, places }) => {
    const at = choose(places, words.length, split) ?? 1
    const front = words.slice(0, at).join(' ')
    if (places.length !== 1) unsure.push(front)
    return `${front}\t${words.slice(at).join(' ')}`
  })
  if (split === 'lines') return { text: pairLines(lines), unsure: [], isAmbiguous: true }
  return { text: parted.join('\n'), unsure, isAmbiguous: unsure.length > rows.length * SHARES.unsure }
}

/** The numbers of words that the front could have. */
function placesToPart(words: readonly string[]): number[] {
  const line = words.join(' ')
  if (words.length > MOST_WORDS) return []
  const inOtherScript = SCRIPT_CHANGE.split({ text: line })?.[0].split(' ').length
  if (inOtherScript && inOtherScript < words.length) return [inOtherScript]
  const places = words.map((_, index) => index).slice(1)
  const endsSentence = (at: number): boolean => /[.!?。？！]$/.test(words[at - 1] ?? '')
  // A sentence is translated by a sentence, and a line that is only one has no second cell.
  if (endsSentence(words.length)) return places.filter(endsSentence)
  const possible = places.filter((at) => !GOES_ON.test(words[at - 1] ?? '') && !/^[(/[]/.test(words[at] ?? ''))
  const afterQuestion = possible.filter((at) => words[at - 1]?.endsWith('?'))
  return afterQuestion.length === 1 ? afterQuestion : possible
}

function choose(places: readonly number[], wordCount: number, split: Split): number | undefined {
  if (split === 'first') return places[0]
  if (split === 'last') return places.at(-1)
  return places.toSorted((a, b) => Math.abs(a - wordCount / 2) - Math.abs(b - wordCount / 2))[0]
}

/** Each front on one line and its back on the next, in another script. */
function areAlternateSides(lines: readonly string[]): boolean {
  const hasOtherScript = (line: string): boolean => /[^\P{L}\p{sc=Latin}]/u.test(line)
  const [first = ''] = lines
  return lines.every((line, index) => (hasOtherScript(line) === hasOtherScript(first)) === (index % 2 === 0))
}

function pairLines(lines: readonly string[]): string {
  return lines.flatMap((line, index) => (index % 2 === 0 ? `${line}\t${lines[index + 1] ?? ''}` : [])).join('\n')
}
