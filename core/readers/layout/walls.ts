import { type Run, runsOf } from '../../../lib/statistics.ts'
import type { Rule, Word } from './page.ts'

/** A word, or a whole line. */
type Text = Pick<Word, 'left' | 'right' | 'baseline' | 'size'>

const SAME_PLACE_POINTS = 1.5

/** Where the ruling lines run that pass through a line's height. */
export function wallsAt({ baseline, size }: Text, down: Rule[]): number[] {
  const y = baseline - size / 3
  return down.filter((rule) => rule.from < y && y < rule.to).map((rule) => rule.at)
}

const isAmong = (walls: number[]) => (x: number) => walls.some((other) => Math.abs(other - x) < SAME_PLACE_POINTS)

/** The walls that part a line's own text. */
function innerWalls(line: Text, down: Rule[]): number[] {
  return wallsAt(line, down).filter((x) => line.left < x && x < line.right)
}

/** Parts lines where one ruled table gives way to another, whose walls stand elsewhere. */
export function byWalls<T extends Text>(lines: T[], down: Rule[]): Run<T>[] {
  let above: Text | undefined
  return runsOf(lines, (line, previous) => {
    if (innerWalls(previous, down).length > 0) above = previous
    const standIn = (own: Text, other: Text) => innerWalls(own, down).every(isAmong(wallsAt(other, down)))
    const differs = above && !standIn(line, above) && !standIn(above, line)
    if (differs) above = undefined
    return differs
  })
}

/** The walls that part the text of most lines that have any wall in them. They are gutters beyond doubt. */
export function commonWalls(lines: Text[], down: Rule[]): number[] {
  const walled = lines.filter((line) => innerWalls(line, down).length > 0)
  const places = walled.flatMap((line) => innerWalls(line, down)).sort((a, b) => a - b)
  const walls = walled.map((line) => wallsAt(line, down))
  return runsOf(places, (x, previous) => x - previous >= SAME_PLACE_POINTS)
    .filter((run) => run.length >= Math.min(2, lines.length))
    .map(([x]) => x)
    .filter((x) => walls.filter((own) => isAmong(own)(x)).length > 0.6 * walled.length)
}
