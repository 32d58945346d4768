import { share, wordCount } from '../../../../lib/statistics.ts'
import type { Layout } from '../layout.ts'
import { frequentSymbols, SURE } from '../marks.ts'
import { splitByAny } from './marked-entries.ts'

const USUAL = { betweenCards: [';', '\n\n', ',', '|'], betweenSides: ['\t', ' - ', ' – ', ' — ', ',', ':', '='] }
const MOST_LINES_OF_BACK = 6
/** They close the examples of a typed list as regularly as a separator would. */
const QUOTES = /^[\p{Pi}\p{Pf}„‚]+$/u

/** A line end parts cards as well, unless `keepsLines`, where it belongs to a definition. */
function splitCards(text: string, betweenCards: string, keepsLines: boolean): string[] {
  const cards = text.split(betweenCards).flatMap((card) => (keepsLines ? card : card.split('\n')))
  return cards.map((card) => card.trim()).filter(Boolean)
}

function splitSides(card: string, betweenSides: string): string[] {
  const at = card.indexOf(betweenSides)
  return at < 0 ? [card] : [card.slice(0, at), card.slice(at + betweenSides.length)]
}

function fitOf(sample: string, betweenCards: string, betweenSides: string, keepsLines: boolean): number {
  const cards = splitCards(sample, betweenCards, keepsLines).map((card) => splitSides(card, betweenSides))
  const lineCount = sample.trim().split(/\n+/).length
  const covered = share(cards, ([front = '', back]) => front && back && !front.includes('\n') && wordCount(front) <= 15)
  const isPunctuation = /^[,;:]$/.test(betweenSides) && share(cards, ([, back]) => back?.startsWith(' ')) > 0.5
  if (cards.length < 2 || covered < 0.85 || (isPunctuation && (betweenCards === '\n\n' || cards.length < 3))) return 0
  if (keepsLines) {
    const laterLines = cards.flatMap(([, back = '']) => back.split('\n').slice(1).filter(Boolean))
    // Colons and empty lines are how people type, and they seldom keep to one mark.
    const isTyped = betweenCards === '\n\n' && betweenSides === ':'
    const isPair = (text: string) => text.includes(betweenSides) || (isTyped && splitByAny({ text }, SURE))
    const swallowsPairs = share(laterLines, isPair) > 0.4
    // A separator that every line has once is within the cards, not between them.
    const cutsEachLine = cards.length >= lineCount && laterLines.length > cards.length * 0.7
    const isSparse = laterLines.length > cards.length * MOST_LINES_OF_BACK
    if (swallowsPairs || isSparse || cutsEachLine || (laterLines.length === 0 && !sample.includes(`${betweenCards}\n`)))
      return 0
    return covered * (betweenCards === '\n\n' ? 0.9 : 1.02)
  }
  // Many short lines that hold two separators each are a table.
  if (cards.length < lineCount * (lineCount > 2 ? 3 : 2)) return 0
  const isTidy = share(cards, ([, back]) => !back?.includes(betweenSides))
  return covered * (isPunctuation ? 1 : 1.05) + isTidy * 0.05
}

/** Quizlet's export, where people choose both separators, so that cards may share a line or span several. */
export function proposeRunOn(sample: string): Layout[] {
  const lines = sample.split('\n').map((line) => line.trim())
  // What opens a line of text is a bullet, a heading's mark or emphasis.
  const opensText = (symbol: string) => lines.some((line) => line.startsWith(symbol) && /^\W*\s|^\*/.test(line))
  const symbols = frequentSymbols(sample).filter(
    (symbol) => !opensText(symbol) && !QUOTES.test(symbol) && (symbol !== '-' || !sample.includes(' - ')),
  )
  const present = (usual: string[]) => [...new Set([...usual, ...symbols])].filter((mark) => sample.includes(mark))
  return present(USUAL.betweenCards).flatMap((betweenCards) =>
    present(USUAL.betweenSides)
      .filter((betweenSides) => !betweenSides.includes(betweenCards) && !betweenCards.includes(betweenSides))
      .flatMap((betweenSides) =>
        [false, true].map((keepsLines) => ({
          name: `${keepsLines ? 'multi-line' : 'run-on'} ${JSON.stringify([betweenSides, betweenCards])}`,
          fit: fitOf(sample, betweenCards, betweenSides, keepsLines),
          cut(text: string) {
            const rows = splitCards(text, betweenCards, keepsLines).map((card) => ({
              cells: splitSides(card, betweenSides),
            }))
            return { grids: [{ rows }], skipped: [] }
          },
        })),
      ),
  )
}
