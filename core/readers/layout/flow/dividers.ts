import { groupBy, median, neighbours } from '../../../../lib/statistics.ts'
import { readHeading } from '../../columns/headings.ts'

const DIVIDERS = {
  fewest: 4,
  /** A caption comes back within so many lines, and has at least a term and a meaning under it. */
  mostLines: 12,
  fewestLines: 2,
}

const RULE = /^[^\p{L}\p{N}]{3,}$/u
const CAPTION = /^(?:\p{L}+ ?)?(?:\p{L}+\.? ?)?#?\d{1,4}(?: ?(?:\/|of) ?\d+)?[.:)]?$/u

export const withoutNumbers = (text: string): string => text.replace(/\d+/g, '0')

/**
 * The places of the lines that only part one entry or side from the next: typed rules, captions such as "Card 7", and
 * labels such as "Answer" on a line of their own.
 */
export function findDividers(lines: { text: string; mayContinue: boolean }[]): Set<number> {
  const alike = groupBy(lines.keys(), (index) => withoutNumbers(lines[index]?.text ?? ''))
  const dividers = [...alike].filter(([text, places]) => {
    if (places.length < DIVIDERS.fewest) return false
    if (RULE.test(text)) return true
    const stretches = neighbours(places).map(([from, to]) => lines.slice(from + 1, to))
    // "Article 7" over one paragraph is a term.
    const paragraphs = median(
      stretches.map((own) => own.filter((line, index) => index === 0 || !line.mayContinue).length),
    )
    if (paragraphs < DIVIDERS.fewestLines || paragraphs > DIVIDERS.mostLines) return false
    return (
      CAPTION.test(text) || (/^\p{L}{4,}$/u.test(text) && ['front', 'back'].includes(readHeading(text)?.role ?? ''))
    )
  })
  return new Set(dividers.flatMap(([, places]) => places))
}
