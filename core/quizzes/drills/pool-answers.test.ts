import { expect, test } from 'vitest'
import { learnerId } from '../../../db/ids.ts'
import { type Answer, disclose } from '../../groups/disclosure.ts'
import { poolByWeek } from './pool-answers.ts'

const OWNER = { id: learnerId.parse(99), sharers: new Set<never>() }

/** `a1-` is person 1 missing the note in drill a. Drill z is in a week that is not over. */
function totalsOf(given: string) {
  const answers = given.split(' ').map(([batch = '', person, mark]): Answer => {
    return {
      batch,
      learnerId: learnerId.parse(Number(person)),
      item: 1,
      isRight: mark === '+',
      terms: 'private',
      isFinal: true,
    }
  })
  const pooled = poolByWeek(answers, (batch) => (batch === 'z' ? undefined : 'w'))
  return disclose(OWNER, pooled).totals.map(({ batch, misses, answers: count }) => `${batch} ${misses}/${count}`)
}

test.each([
  ['three people on three days count together', 'a1- b2+ c3+', ['week:w 1/3']],
  ['one person three times is no sample', 'a1- b1- c1-', []],
  ['only a person’s first answer counts', 'a1+ b1- b2- c3+', ['week:w 1/3']],
  ['a drill that counts by itself is not counted again', 'a1- a2+ a3+ b4- b5-', ['a 1/3']],
  ['a week that is not over waits', 'a1- b2+ z3+', []],
  ['all missed reads as all but one', 'a1- b2- c3-', ['week:w 2/3']],
])('%s', (_name, given, totals) => {
  expect(totalsOf(given)).toEqual(totals)
})
