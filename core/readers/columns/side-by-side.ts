import { commonest, mean } from '../../../lib/statistics.ts'
import { scriptOf } from './script.ts'

/**
 * Where a table is several lists side by side, the columns of each: the header repeats itself, or empty columns part
 * groups that are alike.
 */
export function sideBySide(header: string[], rows: string[][]): number[][] | undefined {
  const places = header.map((_, at) => at)
  const used = places.filter((at) => header[at] || rows.some((row) => row[at]))
  const kindOf = (at: number) => {
    if (header[at]) return header[at].toLowerCase()
    const cells = rows.slice(0, 50).flatMap((row) => row[at] || [])
    return `${commonest(cells.map(scriptOf))} ${mean(cells.map((cell) => cell.length)) > 20}`
  }
  for (let width = 2; width * 2 <= used.length; width++) {
    if (used.length % width !== 0) continue
    const groups = Array.from({ length: used.length / width }, (_, n) => used.slice(n * width, (n + 1) * width))
    const isParted = groups.slice(1).every(([start = 0]) => header[start] || !used.includes(start - 1))
    if (isParted && new Set(groups.map((group) => group.map(kindOf).join('\t'))).size === 1) return groups
  }
  return undefined
}
