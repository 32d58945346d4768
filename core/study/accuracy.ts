import { AGAIN } from '../scheduling/schedule.ts'
import type { Try } from './round.ts'

/** The share of first tries from which each word of praise is earned. */
const PRAISE = [
  { from: 0.9, praise: 'excellent' },
  { from: 0.8, praise: 'good' },
] as const

export interface Accuracy {
  readonly right: number
  readonly total: number
  /** Rounded down, so that it never claims more than was earned. */
  readonly percent: number
  readonly praise: 'excellent' | 'good' | 'none'
}

export function accuracyOf(tries: readonly Try[]): Accuracy {
  const right = tries.filter(({ rating }) => rating !== AGAIN).length
  const total = tries.length
  const praise = PRAISE.find(({ from }) => right / total >= from)?.praise ?? 'none'
  return { right, total, percent: total > 0 ? Math.floor((100 * right) / total) : 0, praise }
}
