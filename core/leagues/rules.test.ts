import fc from 'fast-check'
import { expect, test } from 'vitest'
import { assignSeats, outcomeOf } from './rules.ts'

const SIGNS = { 1: '+', 0: '.', [-1]: '-' }

test.each([
  [3, '.'],
  [3, '+.'],
  [3, '+..'],
  [3, '+..-'],
  [3, '++..-'],
  [3, '+++.....--'],
  [3, '+++++..........-----'],
  [0, '+++++...............'],
  [6, '...............-----'],
])('in tier %i, a division moves %s', (tier, moves) => {
  const { length } = moves
  expect(Array.from({ length }, (_, at) => SIGNS[outcomeOf(tier, at + 1, length).move]).join('')).toBe(moves)
})

test.each([
  { tier: 0, place: 1, of: 1, coins: 0, gems: 0 },
  { tier: 0, place: 1, of: 2, coins: 50, gems: 3 },
  { tier: 0, place: 2, of: 2, coins: 5, gems: 0 },
  { tier: 6, place: 1, of: 20, coins: 35, gems: 3 },
  { tier: 2, place: 5, of: 20, coins: 20, gems: 0 },
])('place $place of $of in tier $tier pays $coins coins and $gems gems', ({ tier, place, of, ...reward }) => {
  expect(outcomeOf(tier, place, of)).toMatchObject(reward)
})

test.each([
  { place: 1, of: 4, tied: 4, move: 1, coins: 35, gems: 2 },
  { place: 1, of: 8, tied: 2, move: 1, coins: 45, gems: 3 },
  { place: 3, of: 8, tied: 2, move: 0, coins: 10, gems: 1 },
  { place: 3, of: 4, tied: 2, move: 0, coins: 10, gems: 1 },
  { place: 7, of: 8, tied: 2, move: -1, coins: 5, gems: 0 },
])('$tied who share place $place of $of each get $coins coins', ({ place, of, tied, ...outcome }) => {
  expect(outcomeOf(3, place, of, tied)).toEqual(outcome)
})

test('people are kept apart only when too many to sit together, and clocks are near across midnight', () => {
  const people = [
    { tier: 0, clock: 23 * 60 },
    { tier: 0, clock: 12 * 60 },
    { tier: 1, clock: 23 * 60 },
    { tier: 0, clock: 2 * 60 },
  ]
  const divisions = (...counts: number[]) =>
    assignSeats(people, [], new Map(counts.entries())).seats.map(({ number }) => number)
  expect(divisions(19, 1)).toEqual([1, 1, 1, 1])
  expect(divisions(20, 1)).toEqual([1, 1, 2, 1])
  expect(divisions(21, 1)).toEqual([1, 2, 3, 1])
})

test('the seats are the same whenever they are assigned, and no chair is given twice or beyond the twentieth', () => {
  const person = fc.record({ tier: fc.nat(1), clock: fc.constantFrom(0, 120, 600, 1380) })
  const headcounts = new Map([100, 100].entries())
  const property = fc.property(fc.array(person, { maxLength: 150, size: 'max' }), fc.nat(150), (people, cut) => {
    const { seats } = assignSeats(people, [], headcounts)
    const early = assignSeats(people.slice(0, cut), [], headcounts)
    expect([...early.seats, ...assignSeats(people.slice(cut), early.rooms, headcounts).seats]).toEqual(seats)
    expect(new Set(seats.map(({ number, chair }) => `${number}:${chair}`)).size).toBe(people.length)
    expect(seats.filter(({ chair }) => chair > 20)).toEqual([])
  })
  fc.assert(property, { seed: 7, numRuns: 40 })
})
