import { mean } from '../../lib/statistics.ts'
import type { Sample } from './manifest.ts'

/** A reading under `bad` must not pass in silence, and one from `good` up should get no warning. */
const F1 = { bad: 0.8, good: 0.95 }

export interface Outcome {
  kind: Sample['kind']
  /** F1, or recall. */
  value: number
  /** The learner got a warning or a refusal. */
  isWarned: boolean
}

/** A damaged file is out of the mean, since its text layer cannot give its cards. It must still not fail in silence. */
export function totalsOf(outcomes: Outcome[]) {
  const sound = outcomes.filter(({ kind }) => kind !== 'damaged').map(({ value }) => value)
  const bad = outcomes.filter(({ value }) => value < F1.bad)
  const good = outcomes.filter(({ kind, value }) => kind !== 'no-cards' && value >= F1.good)
  return {
    files: outcomes.length,
    mean: sound.length > 0 ? mean(sound).toFixed(3) : '-',
    'bad in silence': `${bad.filter(({ isWarned }) => !isWarned).length} of ${bad.length}`,
    'good warned of': `${good.filter(({ isWarned }) => isWarned).length} of ${good.length}`,
  }
}
