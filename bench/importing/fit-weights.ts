import { WEIGHTS } from '../../core/readers/judge/weights.ts'
import { best, sum } from '../../lib/statistics.ts'
import type { JudgedReading } from './judged-readings.ts'

export interface TrainingFile {
  readings: JudgedReading[]
  hasCards: boolean
  /** Its truth is exact, so a nearly right reading is a wrong one. */
  isExact: boolean
  weight: number
}

/** One number for each of `NAMES`. */
type Vector = number[]

export interface Weights {
  rank: Vector
  confidence: Vector
}

/** A reading's features, and the slope of the loss along its weighted sum. */
type Slope = [features: Vector, slope: number]

export const NAMES = Object.keys(WEIGHTS)

/** Every other feature is a fault. Fixing the signs keeps a few odd files from making a fault count in favour. */
const IN_FAVOUR = new Set(['evidence', 'alphabetical', 'numbered', 'typeContrast'])

const ADAM = { steps: 350, rate: 0.15, meanDecay: 0.9, squareDecay: 0.99, epsilon: 1e-8 }
/** A reading's gain falls exponentially with the F1 that it lacks of the file's best. */
const RANK = { leastBestF1: 0.5, sharpness: 15, exactSharpness: 50, leastGain: 0.003, l2: 0.03 }
/** A temperature over 1 lets runners-up count too, which stand in for the mistakes made on new files. */
const CONFIDENCE = { temperature: 1.5, leastShare: 0.003, wrongF1: 0.6, rightF1: 0.9 }
/** Few files are read wrongly, so the confidence weights are drawn towards a share of those that rank. */
const PRIOR = { shareOfRank: 0.4, l2: 0.08 }

const vectorOf = ({ features }: JudgedReading): Vector =>
  NAMES.map((name) => (name === 'bias' ? 1 : (features[name] ?? 0)))
const dot = (a: Vector, b: Vector) => a.reduce((total, value, at) => total + value * (b[at] ?? 0), 0)
const sigmoid = (logOdds: number) => 1 / (1 + Math.exp(-logOdds))

function normalised(values: number[]): number[] {
  const total = sum(values)
  return values.map((value) => value / total)
}

function softmax(scores: number[]): number[] {
  const highest = Math.max(...scores)
  return normalised(scores.map((score) => Math.exp(score - highest)))
}

function withSignKept(name: string, weight: number): number {
  if (name === 'bias') return weight
  return IN_FAVOUR.has(name) ? Math.max(0, weight) : Math.min(0, weight)
}

/** Adam from zero, with an L2 penalty on each weight's distance from `prior`, except the bias's. */
function minimise(l2: number, prior: Vector, slopesAt: (weights: Vector) => Slope[]): Vector {
  const states = NAMES.map((name) => ({ name, weight: 0, mean: 0, square: 0 }))
  for (let step = 1; step <= ADAM.steps; step++) {
    const slopes = slopesAt(states.map(({ weight }) => weight))
    for (const [at, state] of states.entries()) {
      const penalty = state.name === 'bias' ? 0 : l2 * (state.weight - (prior[at] ?? 0))
      const gradient = slopes.reduce((total, [features, slope]) => total + slope * (features[at] ?? 0), penalty)
      state.mean += (1 - ADAM.meanDecay) * (gradient - state.mean)
      state.square += (1 - ADAM.squareDecay) * (gradient ** 2 - state.square)
      const mean = state.mean / (1 - ADAM.meanDecay ** step)
      const spread = Math.sqrt(state.square / (1 - ADAM.squareDecay ** step))
      state.weight = withSignKept(state.name, state.weight - (ADAM.rate * mean) / (spread + ADAM.epsilon))
    }
  }
  return states.map(({ weight }) => weight)
}

/** Maximises the logarithm of each file's expected gain, where a reading is drawn by the softmax of the scores. */
function fitRank(files: TrainingFile[]): Vector {
  const lists = files.flatMap(({ readings, hasCards, isExact, weight }) => {
    const bestF1 = Math.max(...readings.map(({ f1 }) => f1))
    if (!hasCards || bestF1 <= RANK.leastBestF1) return []
    const sharpness = isExact ? RANK.exactSharpness : RANK.sharpness
    const gains = readings.map(({ f1 }) => RANK.leastGain + Math.exp(sharpness * (f1 - bestF1)))
    return { vectors: readings.map(vectorOf), gains, weight }
  })
  const zero = NAMES.map(() => 0)
  const weights = minimise(RANK.l2, zero, (current) =>
    lists.flatMap(({ vectors, gains, weight }) => {
      const shares = softmax(vectors.map((vector) => dot(current, vector)))
      const wanted = normalised(shares.map((share, at) => share * (gains[at] ?? 0)))
      return vectors.map((vector, at): Slope => [vector, weight * ((shares[at] ?? 0) - (wanted[at] ?? 0))])
    }),
  )
  // A bias changes no ranking.
  return weights.with(NAMES.indexOf('bias'), 0)
}

/** Logistic regression on the readings that `rank` is likely to choose. */
function fitConfidence(files: TrainingFile[], rank: Vector): Vector {
  const { temperature, leastShare, wrongF1, rightF1 } = CONFIDENCE
  const cases = files.flatMap(({ readings, weight }) => {
    const shares = softmax(readings.map((reading) => dot(rank, vectorOf(reading)) / temperature))
    return readings.flatMap((reading, at) => {
      const share = shares[at] ?? 0
      const target = Math.max(0, Math.min(1, (reading.f1 - wrongF1) / (rightF1 - wrongF1)))
      return share > leastShare ? { vector: vectorOf(reading), target, weight: weight * share } : []
    })
  })
  const prior = rank.map((weight) => PRIOR.shareOfRank * weight)
  return minimise(PRIOR.l2, prior, (current) =>
    cases.map(({ vector, target, weight }): Slope => [vector, weight * (sigmoid(dot(current, vector)) - target)]),
  )
}

/** The weights are rounded as they are stored. */
export function fitWeights(files: TrainingFile[]): Weights {
  const rounded = (weights: Vector) => weights.map((weight) => Number(weight.toFixed(1)) || 0)
  const rank = fitRank(files)
  return { rank: rounded(rank), confidence: rounded(fitConfidence(files, rank)) }
}

/** The reading that a judge with these weights would choose. */
export function choose({ readings }: TrainingFile, weights: Weights): { f1: number; confidence: number } {
  const chosen = best(readings, (reading) => dot(weights.rank, vectorOf(reading)))
  if (!chosen) return { f1: 0, confidence: 0 }
  return { f1: chosen.f1, confidence: sigmoid(dot(weights.confidence, vectorOf(chosen))) }
}
