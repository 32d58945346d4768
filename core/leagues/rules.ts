import type { Result } from '../../db/tables/leagues.ts'
import { sum } from '../../lib/statistics.ts'
import type { TimeOfDay } from '../learners/days.ts'

/** Lowest first. A stored tier is a position in this list. */
export const TIERS = ['raft', 'dinghy', 'sloop', 'schooner', 'clipper', 'frigate', 'flagship'] as const

export const DIVISION = { size: 20, movers: 5, nearMinutes: 3 * 60 }

const REWARDS = {
  playing: { coins: 5, gems: 0 },
  promotion: { coins: 15, gems: 0 },
  podium: [
    { coins: 30, gems: 3 },
    { coins: 20, gems: 2 },
    { coins: 10, gems: 1 },
  ],
}

const DAY_MINUTES = 24 * 60

/**
 * Someone alone neither moves nor is paid, so a one-person group cannot farm rewards. A podium place needs someone
 * behind it. The `tied` people who share a place move as it does, and split the prizes of all the places that they fill.
 */
export function outcomeOf(tier: number, place: number, of: number, tied = 1): Pick<Result, 'move' | 'coins' | 'gems'> {
  if (of === 1) return { move: 0, coins: 0, gems: 0 }
  const movers = (of * DIVISION.movers) / DIVISION.size
  const rises = place <= Math.ceil(movers) && tier < TIERS.length - 1
  const falls = place > of - Math.floor(movers) && tier > 0
  const prizes = REWARDS.podium.slice(place - 1, Math.min(place - 1 + tied, of - 1))
  const total = (part: 'coins' | 'gems'): number =>
    REWARDS.playing[part] +
    (rises ? REWARDS.promotion[part] : 0) +
    Math.ceil(sum(prizes.map((each) => each[part])) / tied)
  return { move: rises ? 1 : falls ? -1 : 0, coins: total('coins'), gems: total('gems') }
}

export interface Newcomer {
  readonly tier: number
  readonly clock: TimeOfDay
}

export interface OpenDivision {
  readonly number: number
  readonly tier: number | null
  readonly clock: TimeOfDay | null
  chairs: number
}

function takes(room: OpenDivision, { tier, clock }: Newcomer): boolean {
  const apart = Math.abs((room.clock ?? clock) - clock)
  return (room.tier ?? tier) === tier && Math.min(apart, DAY_MINUTES - apart) <= DIVISION.nearMinutes
}

/**
 * Each newcomer in turn joins the oldest suitable division with a free seat, or opens one. People are separated only
 * when there are too many: by tier if the league overflows a division, by time zone if the tier does. Returns the
 * seats, and every division that got one.
 */
export function assignSeats<Who extends Newcomer>(
  newcomers: readonly Who[],
  existing: readonly OpenDivision[],
  headcounts: ReadonlyMap<number, number>,
): { seats: (Who & { number: number; chair: number })[]; rooms: OpenDivision[] } {
  const splitsTiers = sum([...headcounts.values()]) > DIVISION.size
  const unfilled = existing.filter(({ chairs }) => chairs < DIVISION.size).map((room) => ({ ...room }))
  const used = new Set<OpenDivision>()
  let opened = existing.length

  function open({ tier, clock }: Newcomer): OpenDivision {
    const splitsZones = (headcounts.get(tier) ?? 0) > DIVISION.size
    const room = { number: ++opened, tier: splitsTiers ? tier : null, clock: splitsZones ? clock : null, chairs: 0 }
    unfilled.push(room)
    return room
  }

  const seats = newcomers.map((newcomer) => {
    const room = unfilled.find((each) => takes(each, newcomer)) ?? open(newcomer)
    used.add(room)
    if (++room.chairs === DIVISION.size) unfilled.splice(unfilled.indexOf(room), 1)
    return { ...newcomer, number: room.number, chair: room.chairs }
  })
  return { seats, rooms: [...used] }
}
