import { ranked, share, tally } from '../../../../lib/statistics.ts'
import type { FlowLine } from './flow.ts'
import { CHANGES, SEPARATORS, type Split } from './splits.ts'

const CHOICE = {
  mostKinds: 4,
  strongSign: 0.9,
  /** Of the lines with the main kind: so many with only another sign make that a second habit. */
  secondHabit: 0.12,
  /** The evidence of a split that is not of the main kind is cut by this. */
  secondKind: 0.8,
  lineByLine: 0.75,
}
const MISTYPED = ['hyphen', 'symbol', 'gap']

export type ChosenSplit = Split & { evidence: number }

const evidenceOf = (kind: string) => SEPARATORS[kind]?.evidence ?? CHANGES[kind] ?? 0
const has = (splits: Split[], kind: string) => splits.some((split) => split.kind === kind)

/** The kinds of split that are most worth trying on these lines. */
export function commonKinds(splitsOfLines: Split[][]): string[] {
  const kinds = splitsOfLines.flatMap((splits) => [...new Set(splits.map(({ kind }) => kind))])
  return ranked(
    tally(
      kinds,
      (kind) => kind,
      (kind) => evidenceOf(kind) ** 2,
    ),
  ).slice(0, CHOICE.mostKinds)
}

/** Gives a function that picks a paragraph's split: one of the main kind, or else of a kind that the text uses for it. */
export function splitChooser(
  main: string,
  splitsOfLines: Map<FlowLine, Split[]>,
): (splits: Split[], text?: string) => ChosenSplit | undefined {
  const kinds = usualKinds(main, splitsOfLines)
  return (splits, text = '') => {
    const kind = kinds.find((usual) => has(splits, usual))
    const own = splits.filter((split) => split.kind === kind)
    const usual = own.find((split) => split.marked) ?? own[0]
    // "Term: a meaning - with a dash", with a bold term, in a list that mostly uses dashes.
    const endsTerm = ({ kind, from, to }: Split) =>
      evidenceOf(kind) >= CHOICE.strongSign &&
      to <= (usual?.from ?? 0) &&
      splits.some((other) => other.kind === 'type' && other.from === from)
    // "Term (aside) - meaning": the type changes before the sign.
    const followsAside = ({ kind, from }: Split) =>
      usual?.kind === 'type' && evidenceOf(kind) >= CHOICE.strongSign && /^\([^()]*\)$/.test(text.slice(usual.to, from))
    // "Term. Other term is…", both in bold.
    const endsRunIn = ({ kind, to }: Split) => kind === 'stop' && usual?.kind === 'type' && to < usual.from
    const chosen = splits.find(endsTerm) ?? splits.find(followsAside) ?? splits.find(endsRunIn) ?? usual
    return chosen && { ...chosen, evidence: evidenceOf(chosen.kind) * (chosen.kind === main ? 1 : CHOICE.secondKind) }
  }
}

/** The main kind, then those that may stand in for it, in the order in which to try them. */
function usualKinds(main: string, splitsOfLines: Map<FlowLine, Split[]>): string[] {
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
    // Where nearly every line is an entry, so is one whose sign was mistyped.
    ...(main in SEPARATORS && withMain.length >= CHOICE.lineByLine * all.length ? MISTYPED : []),
  ]
}
