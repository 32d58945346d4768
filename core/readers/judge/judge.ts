import { sum } from '../../../lib/statistics.ts'
import type { CandidateScore } from '../reading.ts'
import { type Candidate, DECLARED_EVIDENCE } from './candidate.ts'
import { type Card, type Feature, type Features, measure } from './features.ts'
import { describeSide, type Side } from './side.ts'
import { WEIGHTS } from './weights.ts'

export interface Verdict {
  candidate: Candidate
  /** The cards that were looked at. */
  cards: Card[]
  features: Features
  /** Of two readings of one file, that with the higher score is the likelier. These are log-odds. */
  score: number
  /** How likely the reading is to be right, from 0 to 1. */
  confidence: number
}

export type Judge = (candidate: Candidate) => Verdict

/** Of a long reading, stretches of rows from all over are looked at. Neighbours stay together, to show their order. */
const SAMPLE = { rows: 200, stretch: 20 }

export function sampleOf<T>(rows: readonly T[], most = SAMPLE.rows): readonly T[] {
  const step = Math.floor(rows.length / most)
  return step <= 1 ? rows : rows.filter((_, at) => Math.floor(at / SAMPLE.stretch) % step === 0)
}

function weighed(features: Features, column: 0 | 1): number {
  const terms = Object.entries(features).map(([name, value]) => WEIGHTS[name as Feature][column] * value)
  return WEIGHTS.bias[column] + sum(terms)
}

/** A fault that most cards have makes a reading doubtful, whatever speaks for it. Samples have too few such to fit. */
const PLAIN_FAULTS: Partial<Features> = {
  cutSides: 0.5,
  notWords: 0.8,
  repeatedSide: 0.6,
  mixedScripts: 0.45,
  numberingGaps: 0.25,
  alikeSides: 0.99,
}
/** What such a fault takes from the score, and the share of the confidence that it leaves. */
const PLAIN_FAULT_COST = { score: 3.5, confidence: 0.5 }

export function plainFaultOf(features: Features): Feature | undefined {
  return (Object.keys(PLAIN_FAULTS) as Feature[]).find((name) => features[name] >= (PLAIN_FAULTS[name] ?? 1))
}

/** A judge for the readings of one file. They share most of their sides, so it describes each only once. */
export function createJudge(): Judge {
  const sides = new Map<string, Side>()
  function sideOf(text: string): Side {
    const side = sides.get(text) ?? describeSide(text)
    sides.set(text, side)
    return side
  }
  return (candidate) => {
    const distinct = new Map(sampleOf(candidate.reading.rows).map(({ note }) => [`${note.front}\t${note.back}`, note]))
    const cards = [...distinct.values()].map((note) => ({
      front: sideOf(note.front),
      back: sideOf(note.back),
    }))
    const features = measure(cards, candidate)
    if (candidate.evidence >= DECLARED_EVIDENCE)
      return { candidate, cards, features, score: Number.MAX_VALUE, confidence: 1 }
    const { score, confidence } = plainFaultOf(features) ? PLAIN_FAULT_COST : { score: 0, confidence: 1 }
    return {
      candidate,
      cards,
      features,
      score: weighed(features, 0) - score,
      confidence: confidence / (1 + Math.exp(-weighed(features, 1))),
    }
  }
}

export function scoreOf({ candidate, features, confidence }: Verdict): CandidateScore {
  return { name: candidate.name, rowCount: candidate.reading.rows.length, confidence, features }
}
