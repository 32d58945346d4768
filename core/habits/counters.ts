import type { Counters } from '../../db/tables/habits.ts'

/** Counters that come to 0 are left out, so adding and then subtracting gives back what there was. */
export function plus(counters: Counters, more: Counters, sign: 1 | -1 = 1): Counters {
  const names = Object.keys({ ...counters, ...more })
  const sums = names.map((name) => [name, (counters[name] ?? 0) + sign * (more[name] ?? 0)] as const)
  return Object.fromEntries(sums.filter(([, sum]) => sum !== 0))
}

export function minus(counters: Counters, less: Counters): Counters {
  return plus(counters, less, -1)
}
