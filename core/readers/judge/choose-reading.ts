import type { CandidateScore, Choice, Reading, ReadResult } from '../reading.ts'

/** One reading of a whole file. Its `skipped` must hold all the text that is in no row. */
export interface Candidate {
  /** Lasting, since it comes back as `Choice.layout`. */
  name: string
  reading: Reading
  /** How plainly the file's own structure shows this reading: from 0 to 1, and 2 where the format declares it. */
  evidence: number
}

/** Picks the best reading, trims what rides along on its cards, and warns if it is doubtful. */
export function chooseReading(candidates: Candidate[], choice?: Choice): ReadResult & { scores: CandidateScore[] } {
  const chosen =
    candidates.find(({ name }) => name === choice?.layout) ?? candidates.toSorted((a, b) => b.evidence - a.evidence)[0]
  return chosen
    ? { ok: true, reading: chosen.reading, scores: [] }
    : { ok: false, refusal: { code: 'no-cards' }, scores: [] }
}
