import fc from 'fast-check'
import { expect, test } from 'vitest'
import type { LearnerId } from '../../db/ids.ts'
import { type Answer, disclose, type Reader, WHOLE_CHAT } from './disclosure.ts'

const idOf = (at: number) => (at + 1) as LearnerId
const OWNER = idOf(0)

const given = fc.record({
  terms: fc.constantFrom('private', 'private', 'private', 'shared', 'open'),
  isRight: fc.constantFrom(false, false, true),
  stillShares: fc.boolean(),
})
const scenes = fc.record({
  people: fc.array(given, { minLength: 1, maxLength: 7, size: 'max' }),
  isFinal: fc.boolean(),
})

/**
 * The attacker is one member. They see the chat's view and their own, know who answered, know their own answer and the
 * open ones, and as the owner remember every answer that was ever shared. They try every way that the rest could have
 * answered, and have found a leak if one other person misses in all the ways that fit.
 */
test('no member can prove that another missed, from all that they and their chat are shown', () => {
  const property = fc.property(scenes, fc.nat(6), ({ people, isFinal }, pick) => {
    const me = idOf(pick % people.length)
    const sharers = people.flatMap(({ stillShares }, at) => (me === OWNER && stillShares ? idOf(at) : []))
    const reader: Reader = { id: me, sharers: new Set(sharers) }
    const truth: Answer[] = people.map(({ terms, isRight }, at) => {
      return { learnerId: idOf(at), terms, isRight, isFinal, batch: 'drill', item: 1 }
    })
    const isKnown = ({ learnerId, terms }: Answer) =>
      learnerId === me || (terms === 'open' && isFinal) || (terms === 'shared' && me === OWNER)
    const secrets = truth.filter((answer) => !isKnown(answer))
    const viewOf = (answers: Answer[]) => JSON.stringify([disclose(reader, answers), disclose(WHOLE_CHAT, answers)])

    const seen = viewOf(truth)
    const fitting = Array.from({ length: 2 ** secrets.length }, (_, bits) =>
      truth.map((answer) =>
        isKnown(answer) ? answer : { ...answer, isRight: !!((bits >> secrets.indexOf(answer)) & 1) },
      ),
    ).filter((world) => viewOf(world) === seen)

    for (const { learnerId } of secrets) expect(fitting.some((world) => world[learnerId - 1]?.isRight)).toBe(true)
    if (!isFinal) expect(fitting, 'a batch that is still open tells nothing').toHaveLength(2 ** secrets.length)
    expect(disclose(reader, truth).named.filter((answer) => !isKnown(answer))).toEqual([])
    const misses = truth.filter(({ isRight }) => !isRight).length
    expect(disclose(reader, truth).totals[0]?.misses ?? 0).toBeLessThanOrEqual(misses)
  })
  fc.assert(property, { seed: 16, numRuns: 600 })
})

test.each([
  ['xx', undefined, undefined],
  ['xx.', 2, 1],
  ['xxx', 2, 1],
  ['xx..', 2, 2],
  ['xxxxx', 4, 3],
  ['x....', 1, 1],
])('of the private answers %s, the owner is told of %s misses and the chat of %s', (marks, toOwner, toChat) => {
  const answers = [...marks].map((mark, at): Answer => {
    return { learnerId: idOf(at + 1), terms: 'private', isFinal: true, batch: 'drill', item: 1, isRight: mark === '.' }
  })
  const told = (reader: Reader) => disclose(reader, answers).totals[0]?.misses
  expect([told({ id: OWNER, sharers: new Set() }), told(WHOLE_CHAT)]).toEqual([toOwner, toChat])
})
