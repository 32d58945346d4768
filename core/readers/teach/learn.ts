import { best, share, sum, tally } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Example } from '../reading.ts'
import { MARK_WEIGHTS, type Mark, marksOf } from './boundaries.ts'
import { contains, locate, patternOf, type Span } from './locate.ts'
import { keyOf, type TextRecord, type Token, tokensOf } from './record.ts'

/** A note, and the characters of its record that each side was taken from. */
export interface Extract {
  note: NoteContent
  ranges: [front: Span, back: Span]
}

export type Extractor = (record: TextRecord) => Extract | undefined

/** A side starts or ends at the `count`th such mark after the place before it. A negative count is from the end. */
interface Rule {
  mark: Mark
  count: number
  weight: number
}

interface Parsed {
  record: TextRecord
  tokens: Token[]
  marks: Set<Mark>[]
}

/** An example in its record: the start and end of the earlier side, then those of the later. */
interface Shown extends Parsed {
  example: Example
  places: number[]
  isFrontFirst: boolean
}

const LEARNING = {
  mostCount: 6,
  fromEnd: 0.3,
  /** Of the rules' weight, the share that must agree on a place. */
  agreement: 0.25,
  sampleRecords: 60,
  longestRecord: 8000,
}

function parse(record: TextRecord): Parsed {
  const tokens = tokensOf(record)
  return { record, tokens, marks: marksOf(record, tokens) }
}

/**
 * Learns from examples where the sides of a record start and end. Every rule that holds for all the examples gets a
 * vote. Where examples leave it open whether a side runs to the record's end, there is an extractor for each answer.
 */
export function learnExtractors(records: TextRecord[], examples: Example[]): Extractor[] {
  const found = examples.flatMap((example) => show(records, example) ?? [])
  const shown = found.filter(({ isFrontFirst }) => isFrontFirst === found[0]?.isFrontFirst)
  if (shown.length === 0) return []
  const step = Math.ceil(records.length / LEARNING.sampleRecords)
  const sample = records.filter(({ text }, at) => at % step === 0 && text.length < LEARNING.longestRecord).map(parse)
  const rules = [0, 1, 2, 3].map((which) =>
    sharedRules(shown, which).map((rule) => {
      // A mark that few records have was in the examples by chance.
      const spread = share(sample, ({ marks }) => marks.some((own) => own.has(rule.mark)))
      return { ...rule, weight: rule.weight * (0.05 + spread ** 2) }
    }),
  )
  const toEdge = rules[3]?.filter(({ mark }) => mark === 'edge') ?? []
  const short = rules[3]?.filter(({ mark, count }) => mark !== 'edge' && count > 0) ?? []
  const endings =
    toEdge.length > 0 ? [toEdge, [...short, ...toEdge.map((rule) => ({ ...rule, weight: 0.01 }))]] : rules.slice(3)
  return endings.map((ending) => extractorOf(rules.with(3, ending), shown))
}

function show(records: TextRecord[], example: Example): Shown | undefined {
  const patterns = [patternOf(example.front), patternOf(example.back)]
  for (const isLoose of [false, true]) {
    const holders = records.filter((record) => {
      const key = record.text.length < LEARNING.longestRecord ? keyOf(record.text) : ''
      return patterns.every((pattern) => contains(key, pattern, isLoose))
    })
    // Another card's meaning may mention both sides, but is longer.
    for (const record of holders.sort((a, b) => a.text.length - b.text.length).slice(0, 20)) {
      const parsed = parse(record)
      const [front, back] = locate(parsed.tokens, example) ?? []
      if (!front || !back) continue
      const isFrontFirst = front.from < back.from
      const places = (isFrontFirst ? [front, back] : [back, front]).flatMap(({ from, to }) => [from, to])
      return { ...parsed, example, places, isFrontFirst }
    }
  }
  return undefined
}

/** The places at which a mark stands. A side's end lies after its start, and the next side may start right there. */
function placesOf(mark: Mark, marks: Set<Mark>[], which: number, previous: number): number[] {
  const isEnd = which % 2 === 1
  const places: number[] = []
  for (let at = previous + Number(isEnd); at < marks.length - Number(!isEnd); at++)
    if (marks[at]?.has(mark)) places.push(at)
  return places
}

function sharedRules(shown: Shown[], which: number): Rule[] {
  const [first = [], ...others] = shown.map(({ marks, places }) => {
    const place = places[which] ?? 0
    return [...(marks[place] ?? [])].flatMap((mark): Rule[] => {
      const all = placesOf(mark, marks, which, places[which - 1] ?? 0)
      const weight = MARK_WEIGHTS[mark.split(':')[0] as keyof typeof MARK_WEIGHTS]
      const [count, fromEnd] = [all.indexOf(place) + 1, all.indexOf(place) - all.length]
      // A side starts at once after what came before, far more often than it ends after so many words.
      const own = mark === 'token' && which % 2 === 0 && count === 1 ? 4 * weight : weight
      return [
        { mark, count, weight: own / count },
        { mark, count: fromEnd, weight: (LEARNING.fromEnd * weight) / -fromEnd },
      ].filter((rule) => Math.abs(rule.count) <= LEARNING.mostCount)
    })
  })
  return first.filter(({ mark, count }) =>
    others.every((own) => own.some((rule) => rule.mark === mark && rule.count === count)),
  )
}

function extractorOf(rules: Rule[][], shown: Shown[]): Extractor {
  const [{ isFrontFirst }] = shown as [Shown]
  const agreed = <T>(trait: (own: Shown) => T) =>
    new Set(shown.map(trait)).size === 1 ? shown.map(trait)[0] : undefined
  const style = agreed(({ tokens, places }) => tokens[places[0] ?? 0]?.style)
  const scripts = [0, 2].map((which) => agreed(({ tokens, places }) => tokens[places[which] ?? 0]?.script))
  const dropped = shown.flatMap(signsLeftOut)

  return (record) => {
    if (record.text.length > LEARNING.longestRecord) return undefined
    const { tokens, marks } = parse(record)
    const places: number[] = []
    for (const [which, own] of rules.entries()) {
      const place = vote(own, marks, which, places.at(-1) ?? 0)
      if (place === undefined) return undefined
      places.push(place)
    }
    const [a = 0, b = 0, c = 0, d = 0] = places
    const sides = [tokens.slice(a, b), tokens.slice(c, d)]
    const hasScript = (side: Token[], at: number) =>
      !scripts[at] || side.some(({ script }) => !script || script === scripts[at])
    const isInStyle = !style || sides[0]?.some((token) => token.style === style)
    if (!isInStyle || !sides.every(hasScript)) return undefined
    const [first, second] = [rangeOf(record, tokens, a, b, dropped), rangeOf(record, tokens, c, d, dropped)]
    const text = ({ from, to }: Span) => record.text.slice(from, to).replace(/\s+/g, ' ').trim()
    const rest = [
      { from: 0, to: first.from },
      { from: first.to, to: second.from },
      { from: second.to, to: record.text.length },
    ].map(text)
    const remark = rest
      .filter((own) => /\p{L}/u.test(own))
      .map((own) => own.replace(/^[\s:;,.=–—-]+|[\s:;,=–—-]+$/g, ''))
      .join('\n')
    const ranges: Extract['ranges'] = isFrontFirst ? [first, second] : [second, first]
    return { note: { front: text(ranges[0]), back: text(ranges[1]), ...(remark && { remark }) }, ranges }
  }
}

function vote(rules: Rule[], marks: Set<Mark>[], which: number, previous: number): number | undefined {
  const ballots = rules.flatMap(({ mark, count, weight }) => {
    const place = placesOf(mark, marks, which, previous).at(count > 0 ? count - 1 : count)
    return place === undefined ? [] : { place, weight }
  })
  const totals = tally(
    ballots,
    ({ place }) => place,
    ({ weight }) => weight,
  )
  const [place, weight = 0] = best([...totals], ([at, total]) => total - at / 1e6) ?? []
  // What follows a side may be missing, and the side then runs to the end.
  if (which === 3) return place ?? (previous < marks.length - 1 ? marks.length - 1 : undefined)
  return weight >= LEARNING.agreement * sum(rules.map((rule) => rule.weight)) ? place : undefined
}

/** A side takes the signs that touch it, except those that part it from the other side or that the examples leave out. */
function rangeOf({ text }: TextRecord, tokens: Token[], from: number, to: number, dropped: string[]): Span {
  const [start, end] = [tokens[from]?.from ?? 0, tokens[to - 1]?.to ?? 0]
  const before = /[([（【"“‘«„¿¡'~*†…-]*$/.exec(text.slice(tokens[from - 1]?.to ?? 0, start))?.[0] ?? ''
  const after = /^(?:[^\s([（【,;:：=–—|]| [?!])*/.exec(text.slice(end, tokens[to]?.from))?.[0] ?? ''
  const lead = from > 0 && before.length === start - (tokens[from - 1]?.to ?? 0) ? before.replace(/^-+/, '') : before
  const lengthOf = (signs: string[]) => [...signs, undefined].findIndex((sign) => !sign || dropped.includes(sign))
  return { from: start - lengthOf([...lead].reverse()), to: end + lengthOf([...after]) }
}

/** The signs that touch an example's sides in the file, but were not typed. A closing full stop is often forgotten. */
function signsLeftOut({ record, tokens, places, example, isFrontFirst }: Shown): string[] {
  return [0, 2].flatMap((which) => {
    const typed = (which === 0) === isFrontFirst ? example.front : example.back
    const { from, to } = rangeOf(record, tokens, places[which] ?? 0, places[which + 1] ?? 0, [])
    const signs =
      record.text
        .slice(from, to)
        .match(/^[^\p{L}\p{N}]+|[^\p{L}\p{M}\p{N}]+$/gu)
        ?.join('') ?? ''
    return [...signs].filter((sign) => !typed.includes(sign) && (which === 0 || !/[.?!。]/.test(sign)))
  })
}
