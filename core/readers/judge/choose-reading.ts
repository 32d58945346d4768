import type { NoteContent } from '../../decks/note-content.ts'
import type { Alternative, CandidateScore, Choice, Reading, ReadResult } from '../reading.ts'
import { type Candidate, DECLARED_EVIDENCE } from './candidate.ts'
import { createJudge, type Judge, scoreOf, type Verdict } from './judge.ts'
import { refusalOf } from './no-meanings.ts'
import { withoutRiders } from './riders.ts'
import { warningOf } from './warning.ts'

export type { Candidate }

export const CONFIDENCE = {
  /** Under this a reading gets a warning. */
  sure: 0.57,
  /** The same for one that the learner picked or taught. */
  chosen: 0.2,
  /** Under this it is not even offered as another reading. */
  possible: 0.03,
}

/** How much a close rival takes from the winner's confidence. Set so that about one good reading in ten is warned of. */
const RIVAL = { weight: 0.7, scale: 2 }
const ALTERNATIVES = { most: 3, sampleRows: 3, leastDifference: 0.15 }

/** Picks the best reading, trims what rides along on its cards, and warns if it is doubtful. */
export function chooseReading(candidates: Candidate[], choice?: Choice): ReadResult & { scores: CandidateScore[] } {
  const verdicts = rank(candidates.map(trimmed), createJudge())
  const scores = verdicts.map(scoreOf)
  const chosen = verdicts.find(({ candidate }) => candidate.name === choice?.layout) ?? verdicts[0]
  if (!chosen) return { ok: false, refusal: { code: 'no-cards' }, scores }
  return { ...resultOf(chosen, chosen, verdicts, choice), scores }
}

export function trimmed<Own extends Candidate>(candidate: Own): Own {
  if (candidate.evidence >= DECLARED_EVIDENCE || candidate.isTaught) return candidate
  const { rows } = candidate.reading
  const notes = withoutRiders(rows.map(({ note }) => note))
  const reading = { ...candidate.reading, rows: rows.map((row, at) => ({ ...row, note: notes[at] ?? row.note })) }
  return { ...candidate, reading }
}

/** The best first. Of two that are equally good, the earlier. */
export function rank(candidates: Candidate[], judge: Judge): Verdict[] {
  return candidates
    .filter(({ reading }) => reading.rows.length > 0)
    .map(judge)
    .sort((a, b) => b.score - a.score)
}

/** The result for a judged reading. For a PDF, `winner` beat its `rivals` on sample pages and `verdict` covers the whole file. */
export function resultOf(verdict: Verdict, winner: Verdict, rivals: Verdict[], choice?: Choice): ReadResult {
  const { reading, evidence } = verdict.candidate
  const { isTaught, name } = winner.candidate
  const notes = reading.rows.map(({ note }) => note)
  const refusal = isTaught || evidence >= DECLARED_EVIDENCE ? undefined : refusalOf(notes)
  if (refusal) return { ok: false, refusal }
  const alternatives = isTaught ? [] : alternativesTo(winner, rivals, choice)
  const isChosen = isTaught || choice?.layout === name
  const isDoubtful = isChosen
    ? verdict.confidence < CONFIDENCE.chosen
    : verdict.confidence * agreementWith(winner, rivals) < CONFIDENCE.sure
  return {
    ok: true,
    reading: {
      ...reading,
      ...(alternatives.length > 0 && { alternatives }),
      ...(isDoubtful && { warning: warningOf(verdict) }),
    },
  }
}

const keyOf = ({ front, back }: NoteContent) => `${front}\t${back}`

/** The rows of `reading` that `other` does not have. */
function newIn(reading: Reading, other: Reading): NoteContent[] {
  const known = new Set(other.rows.map(({ note }) => keyOf(note)))
  return reading.rows.map(({ note }) => note).filter((note) => !known.has(keyOf(note)))
}

function differs(reading: Reading, other: Reading): boolean {
  return newIn(reading, other).length > ALTERNATIVES.leastDifference * reading.rows.length
}

/** Less than 1 where a reading with other cards is nearly as likely. */
function agreementWith(winner: Verdict, rivals: Verdict[]): number {
  if (winner.confidence === 1) return 1
  const rival = rivals.find(({ candidate }) => differs(candidate.reading, winner.candidate.reading))
  return rival ? 1 / (1 + RIVAL.weight * Math.exp((rival.score - winner.score) / RIVAL.scale)) : 1
}

/** The likeliest readings that differ plainly from the chosen one and from each other. */
function alternativesTo(chosen: Verdict, verdicts: Verdict[], choice?: Choice): Alternative[] {
  const { reading: own, evidence } = chosen.candidate
  const offered: Candidate[] = []
  for (const { candidate, confidence } of evidence >= DECLARED_EVIDENCE ? [] : verdicts) {
    if (confidence < CONFIDENCE.possible || offered.length === ALTERNATIVES.most) continue
    const { reading } = candidate
    if ([own, ...offered.map((other) => other.reading)].every((other) => differs(reading, other)))
      offered.push(candidate)
  }
  return offered.map(({ name, reading }) => ({
    choice: { ...choice, examples: undefined, layout: name },
    sample: newIn(reading, own)
      .slice(0, ALTERNATIVES.sampleRows)
      .map(({ front, back }) => ({ front, back })),
    rowCount: reading.rows.length,
  }))
}
