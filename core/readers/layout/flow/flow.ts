import { groupBy, last, median, quantile, share, tally } from '../../../../lib/statistics.ts'
import type { Frame } from '../blocks.ts'
import { directionOf } from '../direction.ts'
import { type Line, lookOf, mayHaveWrapped } from '../lines.ts'
import { markerRule } from '../markers.ts'
import { type Passage, passageOf, slice } from '../passage.ts'
import { findDividers, withoutNumbers } from './dividers.ts'

export interface PlacedLine {
  /** Its place in the document's reading order. */
  at: number
  line: Line
  frame: Frame
}

/** A line of running text, with what its neighbours and its frame say about it. */
export interface FlowLine extends PlacedLine {
  /** Without its bullet or number. */
  passage: Passage
  marked: boolean
  /** Its bullet or number, or the divider above it, with every number as 0. */
  marker?: string
  /** Its own number, in a list that counts. */
  number?: number
  /** It opens with a label that opens many lines, as "Usage:" may. */
  isField?: boolean
  /** It only parts the lines of a list, and is in no entry. */
  divides?: boolean
  look: string
  fromRight: boolean
  /** From the frame's margin, in ems. */
  indent: number
  /** From the baseline above, in ems. Absent at the top of a frame, and after a table. */
  step?: number
  /** The line above was full, so this one may be the rest of it. */
  mayContinue: boolean
  /** More space stands above it than between the lines of a paragraph. */
  spaced: boolean
}

const FLOW = {
  /** In ems, over the tightest usual step. */
  paragraphSpace: 0.22,
  /** Of the room in a frame: lines that all stay shorter than this were ended by their author. */
  fullLine: 0.8,
  /** In ems: nobody sets running text narrower. */
  shortestMeasure: 10,
  shortestWrap: 8,
  pageWide: 30,
  flushPoints: 2,
  /** A field's label opens so many lines, and this share of all. */
  fewestFields: 3,
  fieldLines: 0.02,
}

export function describeFlow(placed: PlacedLine[]): FlowLine[] {
  const margins = new Map(
    [...groupBy(placed, ({ frame }) => frame)].map(([frame, own]) => [
      frame,
      marginsOf(
        frame,
        own.map(({ line }) => line),
      ),
    ]),
  )
  const passages = placed.map(({ line, frame }) => passageOf([line], margins.get(frame)?.fromRight))
  const markerLength = markerRule(passages.map(({ text }) => text))
  const steps = placed.map(({ at, line, frame }, index) => {
    const above = placed[index - 1]
    if (above?.frame !== frame || above.at !== at - 1 || above.line.baseline >= line.baseline) return undefined
    return (2 * (line.baseline - above.line.baseline)) / (line.size + above.line.size)
  })
  const leading = quantile(steps.filter((step) => step !== undefined && step > 0.9).map(Number), 0.08)

  const lines = placed.map((own, index): FlowLine => {
    const { line, frame } = own
    const { left = 0, right = 0, fromRight = false } = margins.get(frame) ?? {}
    const passage = passages[index] ?? passageOf([line])
    const marker = markerLength(passage.text)
    const [above, step] = [placed[index - 1], steps[index]]
    const room = above && margins.get(above.frame)
    return {
      ...own,
      passage: slice(passage, marker),
      marked: marker > 0,
      marker: withoutNumbers(passage.text.slice(0, marker).trim()) || undefined,
      number: marker > 0 ? Number(/(\d+)\D*$/.exec(passage.text.slice(0, marker))?.[1]) || undefined : undefined,
      look: lookOf(line.words),
      fromRight,
      indent: (fromRight ? right - line.right : line.left - left) / line.size,
      step,
      mayContinue: above?.at === own.at - 1 && room !== undefined && followsFullLine(line, above.line, room),
      spaced: step !== undefined && step > leading + FLOW.paragraphSpace,
    }
  })
  return withDividers(withFields(lines))
}

function withFields(lines: FlowLine[]): FlowLine[] {
  const labelIn = ({ passage }: FlowLine) => /^([^:：\d]{1,20}?)\s?[:：]/.exec(passage.text)?.[1]
  const counts = tally(lines, labelIn)
  const least = Math.max(FLOW.fewestFields, FLOW.fieldLines * lines.length)
  return lines.map((line) =>
    labelIn(line) && (counts.get(labelIn(line)) ?? 0) >= least ? { ...line, isField: true } : line,
  )
}

/** A divider marks the line under it, as a bullet would. */
function withDividers(lines: FlowLine[]): FlowLine[] {
  const dividers = findDividers(lines.map(({ passage: { text }, mayContinue }) => ({ text, mayContinue })))
  return lines.map((line, index) => {
    if (dividers.has(index) || isIndexLetter(line, lines[index + 1], lines[index + 2]))
      return { ...line, divides: true }
    const marker = dividers.has(index - 1) && withoutNumbers(lines[index - 1]?.passage.text ?? '')
    return marker ? { ...line, marker, mayContinue: false } : line
  })
}

/** A dictionary's "B" stands over entries that begin with it. In an alphabet to learn, it has one plain line. */
function isIndexLetter({ passage, look }: FlowLine, next?: FlowLine, beyond?: FlowLine): boolean {
  const isLetter = (text = '') => /^[\p{Lu}\p{sc=Arabic}\p{sc=Hebrew}]$/u.test(text)
  if (!next || !isLetter(passage.text)) return false
  const words = next.passage.text
    .toUpperCase()
    .split(/\s/)
    .slice(0, look === next.look ? 1 : 3)
  if (!words.some((word) => word.startsWith(passage.text))) return false
  return !isLetter(beyond?.passage.text) || leadLook(next) !== tailLook(next)
}

interface Margins {
  left: number
  right: number
  fromRight: boolean
  /** How long a line can be. It is more than the longest if all were ended by their author. */
  measure: number
  /** How long the frame would let it be. */
  room: number
}

function marginsOf(frame: Frame, lines: Line[]): Margins {
  const { width, words } = frame.page
  const left = Math.min(...lines.map((line) => line.left))
  // A title may start in a panel and run on beyond it.
  const right = Math.max(...lines.map((line) => (line.right > frame.right ? line.left : line.right)))
  const flush = (edges: number[]) => {
    const usual = median(edges)
    return share(edges, (edge) => Math.abs(edge - usual) < FLOW.flushPoints)
  }
  const fromRight =
    lines.some((line) => line.words.some((word) => directionOf(word.text) === 'rtl')) &&
    flush(lines.map((line) => line.right)) > flush(lines.map((line) => line.left))
  const margin = Math.min(...words.map((word) => (fromRight ? width - word.right : word.left)))
  const room = fromRight ? right - Math.max(frame.left, margin) : Math.min(frame.right, width - margin) - left
  const longest = right - left
  const full = lines.filter(
    (line) => line.right - line.left > 0.94 * longest && longest > FLOW.shortestMeasure * line.size,
  )
  return {
    left,
    right,
    fromRight,
    room,
    measure: full.length >= Math.max(3, 0.12 * lines.length) ? longest : Math.max(longest, FLOW.fullLine * room),
  }
}

function followsFullLine(line: Line, above: Line, { left, right, fromRight, measure, room }: Margins): boolean {
  const isMidSentence = /^\p{Ll}/u.test(line.words[0].text) && right - left > 0.55 * measure
  if (/\p{L}-$/u.test(last(above.words).text) && /^\p{Ll}/u.test(line.words[0].text)) return true
  if (above.right - above.left + line.words[0].right - line.left < FLOW.shortestWrap * line.size) return false
  // The meanings after a tab may all end at about the same place, far from the margin.
  const isTabbed = above.chunks.length === 2 && room > FLOW.pageWide * line.size
  const length = Math.max(isMidSentence ? right - left : measure, isTabbed ? FLOW.fullLine * room : 0)
  return mayHaveWrapped(above, line, fromRight ? above.right + above.left - (right - length) : left + length)
}

export function leadLook({ passage }: FlowLine): string | undefined {
  return passage.sources[Math.max(0, passage.text.search(/[\p{L}\p{N}]/u))]?.look
}

export function tailLook({ passage }: FlowLine): string | undefined {
  return passage.sources.at(-1)?.look
}

/** Rival readings join the same lines again and again. */
const joined = new WeakMap<FlowLine, Map<string, Passage>>()

/** The text of a paragraph, without the marker that opens it. */
export function passageOfLines(lines: readonly FlowLine[]): Passage {
  const [first] = lines
  if (!first || lines.length === 1) return first?.passage ?? { text: '', sources: [] }
  const known = joined.get(first) ?? new Map<string, Passage>()
  const key = lines.map(({ at }) => at).join()
  const markerLength = () => passageOf([first.line], first.fromRight).text.length - first.passage.text.length
  const passage =
    known.get(key) ??
    slice(
      passageOf(
        lines.map(({ line }) => line),
        first.fromRight,
      ),
      first.marked ? markerLength() : 0,
    )
  joined.set(first, known.set(key, passage))
  return passage
}
