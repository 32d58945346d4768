import { type Run, runsOf } from '../../../lib/statistics.ts'
import type { Rule, Word } from './page.ts'

/** A word, or a whole line. */
type Text = Pick<Word, 'left' | 'right' | 'baseline' | 'size'>

const SAME_PLACE_POINTS = 1.5

/** Where the ruling lines run that pass through a line's height. A shorter stroke is the stem of an outlined letter. */
export function rulingsAt({ baseline, size }: Text, down: Rule[]): number[] {
  const y = baseline - size / 3
  return down.filter((rule) => rule.from < y && y < rule.to && rule.to - rule.from >= size).map((rule) => rule.at)
}

const isAmong = (rulings: number[]) => (x: number) => rulings.some((other) => Math.abs(other - x) < SAME_PLACE_POINTS)

/** The rulings that part a line's own text. */
function innerRulings(line: Text, down: Rule[]): number[] {
  return rulingsAt(line, down).filter((x) => line.left < x && x < line.right)
}

/** Parts lines where one ruled table gives way to another, whose rulings stand elsewhere. */
export function splitAtRulings<T extends Text>(lines: T[], down: Rule[]): Run<T>[] {
  let above: Text | undefined
  return runsOf(lines, (line, previous) => {
    if (innerRulings(previous, down).length > 0) above = previous
    const standIn = (own: Text, other: Text) => innerRulings(own, down).every(isAmong(rulingsAt(other, down)))
    const differs = above && !standIn(line, above) && !standIn(above, line)
    if (differs) above = undefined
    return differs
  })
}

/** The rulings that part the text of most lines that have any ruling in them. They are gutters beyond doubt. */
export function commonRulings(lines: Text[], down: Rule[]): number[] {
  const hasRuling = lines.filter((line) => innerRulings(line, down).length > 0)
  const places = hasRuling.flatMap((line) => innerRulings(line, down)).sort((a, b) => a - b)
  const rulings = hasRuling.map((line) => rulingsAt(line, down))
  return runsOf(places, (x, previous) => x - previous >= SAME_PLACE_POINTS)
    .filter((run) => run.length >= Math.min(2, lines.length))
    .map(([x]) => x)
    .filter((x) => rulings.filter((own) => isAmong(own)(x)).length > 0.6 * hasRuling.length)
}
