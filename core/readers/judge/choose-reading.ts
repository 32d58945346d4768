import { share } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Alternative, CandidateScore, Choice, Reading, ReadResult } from '../reading.ts'
import { type Candidate, DECLARED_EVIDENCE } from './candidate.ts'
import { createJudge, type Judge, scoreOf, type Verdict } from './judge.ts'
import { wordsWithoutMeanings } from './no-meanings.ts'
import { withoutRiders } from './riders.ts'
import { warningOf } from './warning.ts'

export type { Candidate }

export const CONFIDENCE = {
  /** Under this a reading gets a warning. */
  sure: 0.6,
  /** Under this it is not even offered as another reading. */
  possible: 0.03,
}

const ALTERNATIVES = { most: 3, sampleRows: 3, leastDifference: 0.15 }

/** Picks the best reading, trims what rides along on its cards, and warns if it is doubtful. */
export function chooseReading(candidates: Candidate[], choice?: Choice): ReadResult & { scores: CandidateScore[] } {
  const verdicts = rank(candidates.map(trimmed), createJudge())
  const scores = verdicts.map(scoreOf)
  const chosen = verdicts.find(({ candidate }) => candidate.name === choice?.layout) ?? verdicts[0]
  if (!chosen) return { ok: false, refusal: { code: 'no-cards' }, scores }
  return { ...resultOf(chosen, alternativesTo(chosen, verdicts, choice)), scores }
}

export function trimmed<Own extends Candidate>(candidate: Own): Own {
  if (candidate.evidence >= DECLARED_EVIDENCE) return candidate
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
    .sort((a, b) => b.confidence - a.confidence)
}

/** The judged reading as the learner gets it. */
export function resultOf(verdict: Verdict, alternatives: Alternative[]): ReadResult {
  const { reading, evidence } = verdict.candidate
  const notes = evidence >= DECLARED_EVIDENCE ? undefined : wordsWithoutMeanings(reading.rows.map(({ note }) => note))
  if (notes) return { ok: false, refusal: { code: 'no-meanings', notes } }
  return {
    ok: true,
    reading: {
      ...reading,
      ...(alternatives.length > 0 && { alternatives }),
      ...(verdict.confidence < CONFIDENCE.sure && { warning: warningOf(verdict) }),
    },
  }
}

const keyOf = ({ front, back }: NoteContent) => `${front}\t${back}`

/** The rows of `reading` that `other` does not have. */
function newIn(reading: Reading, other: Reading): NoteContent[] {
  const known = new Set(other.rows.map(({ note }) => keyOf(note)))
  return reading.rows.map(({ note }) => note).filter((note) => !known.has(keyOf(note)))
}

/** The likeliest readings that differ plainly from the chosen one and from each other. */
export function alternativesTo(chosen: Verdict, verdicts: Verdict[], choice?: Choice): Alternative[] {
  const { reading: own, evidence } = chosen.candidate
  const offered: Candidate[] = []
  for (const { candidate, confidence } of evidence >= DECLARED_EVIDENCE ? [] : verdicts) {
    if (confidence < CONFIDENCE.possible || offered.length === ALTERNATIVES.most) break
    const { reading } = candidate
    const differs = (other: Reading) =>
      newIn(reading, other).length > ALTERNATIVES.leastDifference * reading.rows.length
    if (share([own, ...offered.map((other) => other.reading)], differs) === 1) offered.push(candidate)
  }
  return offered.map(({ name, reading }) => ({
    choice: { ...choice, examples: undefined, layout: name },
    sample: newIn(reading, own)
      .slice(0, ALTERNATIVES.sampleRows)
      .map(({ front, back }) => ({ front, back })),
    rowCount: reading.rows.length,
  }))
}
