import { expect, test } from 'vitest'
import { pointsFor, QUIZ } from './rules.ts'

test.each([
  ['correct', 0, 1000],
  ['correct', 7500, 750],
  ['correct', 15_900, 500],
  ['almost', 0, 750],
  ['wrong', 0, 0],
] as const)('a %s answer after %i ms earns %i', (outcome, elapsedMs, points) => {
  expect(pointsFor(outcome, elapsedMs, QUIZ.pickMs)).toBe(points)
})
