import { readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { needsShared } from '../../test/needs.ts'
import { fitParameters } from './fit.ts'
import { readReviewLog } from './fit-log.ts'
import type { LoggedReview } from './log-loss.ts'

const folder = needsShared('corpus/review-logs')

test.skipIf(!folder).each([
  ['a', 0.4284, 0.4238],
  ['b', 0.4243, 0.4193],
  ['c', 0.4862, 0.4694],
])('learner %s is fitted as well as the reference, at its four decimals', async (name, byDefault, reference) => {
  const log = readReviewLog(readFileSync(join(folder ?? '', `learner-${name}.csv`)))
  const fit = await fitParameters(log.ok ? log.reviews : [], { holdout: 0.3 })
  expect(fit?.defaultLogLoss).toBeCloseTo(byDefault, 4)
  expect(Number(fit?.fittedLogLoss.toFixed(4))).toBeLessThanOrEqual(reference)
})

/** Someone who forgets one card in three, however short the wait. */
const forgetful = Array.from({ length: 1500 }, (_, index): LoggedReview => {
  const [cardId, step] = [Math.floor(index / 5), index % 5]
  const day = Math.floor(cardId / 5) + step * 2
  return { cardId, day, atMs: day * 86_400_000 + index, rating: step > 0 && (cardId * 7 + step) % 3 === 0 ? 1 : 3 }
})

test('a fit beats the defaults, and is scored beside the parameters in use', async () => {
  const first = await fitParameters(forgetful, { holdout: 0.3 })
  const second = await fitParameters(forgetful, { holdout: 0.3, current: first?.parameters })
  expect(first?.fittedLogLoss).toBeLessThan(first?.currentLogLoss ?? 0)
  expect(second?.currentLogLoss).toBe(first?.fittedLogLoss)
})

test('what came before a card was reset is not trained on', async () => {
  const phased = forgetful.map((review, index) => ({ ...review, isLearning: index % 5 === 0 || index === 3 }))
  const fit = (reviews: LoggedReview[]) => fitParameters(reviews, { holdout: 0.3 })
  const otherPast = phased.map((review, index) => (index < 3 ? { ...review, rating: 1 as const } : review))
  expect((await fit(otherPast))?.parameters).toHaveLength(21)
  expect((await fit(otherPast))?.parameters).toEqual((await fit(phased))?.parameters)
})

test('too little history gives no fit', async () => {
  expect(await fitParameters(forgetful.slice(0, 100), { holdout: 0.5 })).toBeUndefined()
  expect(await fitParameters([], { holdout: 0.3 })).toBeUndefined()
})

test('a log reads the same however it was saved', () => {
  const csv = '\ufeffReview_Rating;card_id;review_time\r\n\r\n3;x;1728000000000\r\n0;x;1728000000001\r\n'
  const reviews = [{ cardId: 0, atMs: 1_728_000_000_000, day: 20_000, rating: 3 }]
  expect(readReviewLog(Buffer.from(csv))).toEqual({ ok: true, reviews })
})

test.each([
  ['', 'lacks card_id, review_time, review_rating'],
  ['card_id,review_time,review_rating\n1,1728000000,3', 'Row 2: review_time'],
  ['card_id,review_time,review_rating\n1,1728000000000,5', 'Row 2: review_rating "5"'],
  ['card_id,"review_time', 'not CSV'],
])('the bad log %j names its fault', (csv, problem) => {
  expect(readReviewLog(Buffer.from(csv))).toEqual({ ok: false, problem: expect.stringContaining(problem) })
})
