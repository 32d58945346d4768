import { neighbours, runsOf, share, sum } from '../../../../lib/statistics.ts'
import { type Entry, entryInLines } from '../entry.ts'
import { type Passage, slice, tidy } from '../passage.ts'
import { scriptOf } from '../profile.ts'
import { type FlowLine, passageOfLines } from './flow.ts'
import { noteOf } from './note.ts'

const RUN_IN = { longestSide: 70, fewestPairs: 2, fewestBoldTerms: 4, coverage: 0.85, evidence: 0.8 }

const SIGN = String.raw`\s[-–—=]\s|:\s|\s?[—=]\s?`
/** What may stand between two pairs. A side may hold it too, so it counts only before the next pair's term. */
const JOINTS = [',', String.raw`\t`, String.raw`\s/\s`, String.raw`\.\s`, String.raw`\s\d+[.)]\s`]

const pairPattern = (sign: string, joint: string) =>
  new RegExp(
    String.raw`\s*(?:\d+[.)]\s)?((?:(?!${joint}).)+?)(?:${sign})([^–—=:]+?) *?(?:${joint}(?=(?:(?!${joint}).)+?(?:${sign}))|\.?$)`,
    'gy',
  )

/** Each matches one pair where the last ended, with the punctuation that follows it. */
const PATTERNS = [
  /\s*([^()]+?)\s*\(((?:[^()]|\([^()]*\))+)\)\s*(?:[,;.•·|]|$)/gy,
  /\s*([^;•·|]+?)(?:\s[-–—=]\s|:\s|\s?[—=]\s?)([^;•·|]+?)\s*(?:[;•·|]|\.?$)/gy,
  ...JOINTS.map((joint) => pairPattern(SIGN, joint)),
  /\s*([^,;-]+)-([^,;-]+?)(?:[,;]|\.?$)/gy,
]
const PUNCTUATION = /^[\s:=–—-]+|[\s,;.:=•·|–—，；、。]+$/g

interface Pair {
  term: string
  meaning: string
  length: number
}

/** Reads paragraphs in which pair follows pair: "cheap (billig), dear (teuer)". */
export function readRunIn(lines: FlowLine[]): Entry[] {
  const paragraphs = runsOf(lines, (line) => !line.mayContinue || line.marked || line.spaced)
  return paragraphs.flatMap((paragraph) => {
    const whole = passageOfLines(paragraph)
    const start = labelLength(whole)
    const body = slice(whole, start)
    const lengthOf = (pairs: Pair[]) => sum(pairs.map(({ length }) => length))
    const pairs = [
      ...PATTERNS.map((pattern) => pairsByPattern(body, pattern)),
      pairsByWeight(body),
      pairsByScript(body),
    ].find(
      (found) =>
        found.length >= RUN_IN.fewestPairs &&
        lengthOf(found) >= RUN_IN.coverage * body.text.length &&
        found.every(
          ({ term, meaning }) => term && meaning && Math.max(term.length, meaning.length) <= RUN_IN.longestSide,
        ),
    )
    // Full lines that each open with a term are entries of their own.
    const opensWithTerm = ({ passage }: FlowLine) => pairs?.some(({ term }) => passage.text.startsWith(term))
    if (!pairs || (pairs.length <= paragraph.length && share(paragraph, opensWithTerm) > 0.8)) return []
    const label = tidy(`${whole.text.slice(0, start)} ${body.text.slice(lengthOf(pairs))}`)
    return pairs.map(({ term, meaning }, index) => ({
      ...entryInLines(paragraph, noteOf(term, meaning), RUN_IN.evidence),
      ...(index === 0 && label && { label }),
    }))
  })
}

/** "Places:" before the first pair: the only colon of its paragraph, or the end of its only bold type. */
function labelLength({ text, sources }: Passage): number {
  const length = /^[^:,;]{1,60}:\s/.exec(text)?.[0].length ?? 0
  const isBoldLead = sources[0]?.bold && !sources.slice(length).some((word) => word.bold)
  return isBoldLead || !/:\s/.test(text.slice(length)) ? length : 0
}

function pairsByPattern({ text }: Passage, pattern: RegExp): Pair[] {
  // The patterns try every length of term, so they are kept off text with no sign of a second pair.
  if (!/[,;•·|./)]\s|\t/.test(text.slice(0, 2 * RUN_IN.longestSide + 10))) return []
  return Array.from(text.matchAll(pattern), ([whole, term = '', meaning = '']) => ({
    term,
    meaning,
    length: whole.length,
  }))
}

function pairsByWeight({ text, sources }: Passage): Pair[] {
  const places = sources.map((word, index) => ({ bold: word.bold, character: text.charAt(index) }))
  const entries = runsOf(places, (place, previous) => place.bold && !previous.bold)
  if (entries.length < RUN_IN.fewestBoldTerms) return []
  return entries.map((entry) => {
    const side = (bold: boolean) =>
      entry
        .flatMap((place) => (place.bold === bold ? place.character : []))
        .join('')
        .replace(PUNCTUATION, '')
    return { term: side(true), meaning: side(false), length: entry.length }
  })
}

/** "猫 cat, 狗 dog": each return to the first script opens a pair. */
function pairsByScript({ text }: Passage): Pair[] {
  const words = text.split(/(?<=[\s,;，；、])(?=\S)|(?<=\p{Lo})(?=[A-Za-z])/u)
  let script: string | undefined
  const sides = runsOf(
    words.map((word) => {
      script = scriptOf(word.replace(/^[A-Z](?=\p{Lo})/u, '')) ?? script
      return { word, script }
    }),
    (own, previous) => previous.script !== undefined && own.script !== previous.script,
  ).map((run) => run.map(({ word }) => word).join(''))
  if (sides.length < 2 * RUN_IN.fewestPairs) return []
  const bare = (side: string) => side.replace(/\s\d+[.)、]?\s*$/, '').replace(PUNCTUATION, '')
  return neighbours(sides)
    .filter((_, at) => at % 2 === 0)
    .map(([term, meaning]) => ({ term: bare(term), meaning: bare(meaning), length: term.length + meaning.length }))
}
