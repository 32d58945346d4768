import { expect, test } from 'vitest'
import { PEOPLE, simulatedLearner } from './learner.ts'
import { greedy, product } from './policies.ts'

test.each([
  { cards: 60, days: 3, answers: 50 },
  { cards: 200, days: 7, answers: 60 },
])('the planner matches greedy by gain, and its forecast holds: %o', async (scenario) => {
  const [rival, own] = [0, 1].map(() => simulatedLearner(PEOPLE.default, scenario.cards, 'test'))
  greedy(rival, scenario, { history: [] })
  const forecast = await product(own, scenario, { history: [] })
  expect(own.recallOn(scenario.days)).toBeGreaterThanOrEqual(rival.recallOn(scenario.days) - 0.0005)
  expect(Math.abs(forecast - own.recallOn(scenario.days))).toBeLessThan(0.05)
})
