import { tidy } from '../passage.ts'
import { runsOf, sum } from '../statistics.ts'
import { type Entry, noteOf } from './entry.ts'
import { type FlowLine, passageOfLines } from './flow.ts'

const RUN_IN = { longestSide: 70, fewestPairs: 2, coverage: 0.85 }

/** Each matches one pair where the last ended, with the punctuation that follows it. */
const PAIRS = [
  /\s*([^()]+?)\s*\(((?:[^()]|\([^()]*\))+)\)\s*(?:[,;.•·|]|$)/gy,
  /\s*([^;•·|]+?)(?:\s[-–—=]\s|:\s|\s?[—=]\s?)([^;•·|]+?)\s*(?:[;•·|]|\.?$)/gy,
  /\s*([^,]+?)(?:\s[-–—=]\s|:\s|\s?[—=]\s?)([^–—=:]+?)\s*(?:,(?=[^,]+(?:\s[-–—=]\s|:\s|[—=]))|\.?$)/gy,
]

/** Reads paragraphs in which pair follows pair: "cheap (billig), dear (teuer)". */
export function readRunIn(lines: FlowLine[]): Entry[] {
  const paragraphs = runsOf(lines, (line) => !line.mayContinue || line.marked || line.spaced)
  return paragraphs.flatMap((paragraph) => {
    const { text, sources } = passageOfLines(paragraph)
    const boldLead = sources.findIndex((word) => !word.bold)
    const colon = /^[^:,;]{1,60}:\s/.exec(text)?.[0].length ?? 0
    const labelled = colon > 0 && (boldLead >= colon - 2 || !/:\s/.test(text.slice(colon)))
    const body = text.slice(labelled ? colon : 0)
    for (const pattern of PAIRS) {
      const pairs = [...body.matchAll(pattern)]
      const isShort = pairs.every(
        ([, term = '', meaning = '']) => Math.max(term.length, meaning.length) <= RUN_IN.longestSide,
      )
      if (pairs.length < RUN_IN.fewestPairs || !isShort) continue
      const read = sum(pairs.map(([whole]) => whole.length))
      if (read < RUN_IN.coverage * body.length) continue
      const label = tidy(`${labelled ? text.slice(0, colon) : ''} ${body.slice(read)}`)
      return pairs.map(([, term = '', meaning = ''], index) => ({
        note: noteOf(term, meaning),
        lines: paragraph,
        evidence: 0.8,
        ...(index === 0 && label && { label }),
      }))
    }
    return []
  })
}
