import { best, groupBy, median, share, tally } from '../../../../lib/statistics.ts'
import { cutsSentences } from '../row-kind.ts'
import type { FlowLine } from './flow.ts'
import { CHANGES, SEPARATORS, type Split } from './splits.ts'

const CHOICE = {
  /** A kind with less evidence than this counts only where nearly every short line, or every paragraph, has it. */
  plainKind: 0.6,
  shortLine: 50,
  nearlyEvery: 0.7,
  /** A sign a little less common than a change of type is still the better guide to where the term ends. */
  signBonus: 1.15,
  strongSign: 0.9,
  laterSign: 0.92,
  /** Of the lines with the main kind: so many with only another sign make that a second habit. */
  secondHabit: 0.12,
  /** The evidence of a split that is not of the main kind is cut by this. */
  secondKind: 0.8,
  /** In characters. */
  proseLine: 65,
}

const IN_ANY_PROSE = ['comma', 'bareHyphen']

export type ChosenSplit = Split & { evidence: number }

const evidenceOf = (kind: string) => SEPARATORS[kind]?.evidence ?? CHANGES[kind] ?? 0
const has = (splits: Split[], kind: string) => splits.some((split) => split.kind === kind)

/** Learns from all its lines how a text parts terms from meanings, and gives a function that picks a paragraph's split. */
export function splitChooser(splitsOfLines: Map<FlowLine, Split[]>): (splits: Split[]) => ChosenSplit | undefined {
  const kinds = usualKinds(splitsOfLines)
  return (splits) => {
    const kind = kinds.find((usual) => has(splits, usual))
    const own = splits.filter((split) => split.kind === kind)
    const usual = own.find((split) => split.marked) ?? own[0]
    // "Term: a meaning - with a dash", with a bold term, in a list that mostly uses dashes.
    const endsTerm = ({ kind, from, to }: Split) =>
      evidenceOf(kind) >= CHOICE.strongSign &&
      to <= (usual?.from ?? 0) &&
      splits.some((other) => other.kind === 'type' && other.from === from)
    const chosen = splits.find(endsTerm) ?? usual
    return (
      chosen && { ...chosen, evidence: evidenceOf(chosen.kind) * (chosen.kind === kinds[0] ? 1 : CHOICE.secondKind) }
    )
  }
}

/** The main kind, then those that may stand in for it, in the order in which to try them. */
function usualKinds(splitsOfLines: Map<FlowLine, Split[]>): string[] {
  const main = mainKind(splitsOfLines)
  if (!main) return []
  if (main === 'bareHyphen') return ['dash', 'hyphen', main, 'sign']
  const all = [...splitsOfLines.values()]
  const withMain = all.filter((splits) => has(splits, main))
  // A change of type mends a missing sign only in a list whose terms have a type of their own.
  const changes = ['type', 'script'].filter((change) => share(withMain, (splits) => has(splits, change)) > 0.8)
  const others = [...splitsOfLines].filter(([, splits]) => !has(splits, main) && !has(splits, 'dash'))
  const isSecondHabit = (kind: string) => {
    const own = others.filter(([line, splits]) => has(splits, kind) && (kind === 'colon' || !line.mayContinue))
    return own.length >= Math.max(3, CHOICE.secondHabit * withMain.length)
  }
  return [
    main,
    'dash',
    'sign',
    'leader',
    ...['hyphen', 'gap'].filter((kind) => main === 'dash' || isSecondHabit(kind)),
    ...['colon'].filter((kind) => changes.length > 0 || isSecondHabit(kind)),
    ...changes,
    ...['bareHyphen'].filter(isSecondHabit),
  ]
}

function mainKind(splitsOfLines: Map<FlowLine, Split[]>): string | undefined {
  const all = [...splitsOfLines].map(([line, splits]) => splits.filter((split) => !isInProse(line, split)))
  // A dash typed without one of its spaces is still a vote for dashes.
  const usesDashes = share(all, (splits) => has(splits, 'dash')) >= share(all, (splits) => has(splits, 'hyphen'))
  const voteOf = ({ kind }: Split) => (usesDashes && kind === 'hyphen' ? 'dash' : kind)
  // Of two signs on a line, the later is more often a part of the meaning.
  const votes = all.flatMap((splits) => {
    const firstSign = splits.find(({ kind }) => evidenceOf(kind) >= CHOICE.strongSign)
    return [...groupBy(splits, voteOf)].map(([kind, [split]]) => ({
      kind,
      weight: split && firstSign && split.from > firstSign.to ? CHOICE.laterSign : 1,
    }))
  })
  const isShort = median([...splitsOfLines.keys()].map(({ passage }) => passage.text.length)) < CHOICE.shortLine
  const openings = [...splitsOfLines].filter(([line]) => !line.mayContinue || line.spaced || line.marked)
  const opensEach = (kind: string) =>
    !IN_ANY_PROSE.includes(kind) &&
    openings.length > 5 &&
    share(openings, ([, splits]) => has(splits, kind)) >= CHOICE.nearlyEvery
  const usable = [
    ...tally(
      votes,
      ({ kind }) => kind,
      ({ weight }) => weight,
    ),
  ].filter(
    ([kind, count]) =>
      evidenceOf(kind) >= CHOICE.plainKind ||
      opensEach(kind) ||
      (isShort && count >= Math.max(4, CHOICE.nearlyEvery * splitsOfLines.size)),
  )
  return best(usable, ([kind, count]) => count * evidenceOf(kind) * (SEPARATORS[kind] ? CHOICE.signBonus : 1))?.[0]
}

/** Prose has dashes and colons too, deep in its paragraphs. They say nothing of how a list beside it is written. */
function isInProse({ passage: { text }, mayContinue, spaced }: FlowLine, split: Split): boolean {
  const isMidParagraph = mayContinue && !spaced && /^\p{Ll}/u.test(text)
  return cutsSentences(text.slice(0, split.from)) || (isMidParagraph && !split.marked && text.length > CHOICE.proseLine)
}
