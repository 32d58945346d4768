import type { Generated } from 'kysely'
import type { DivisionId, GroupId, LearnerId } from '../ids.ts'

/** How someone's week ended, or would end if it closed now. */
export interface Result {
  readonly xp: number
  readonly reachedAt: string
  /** From 1, among the `of` people in the division who have XP. */
  readonly place: number
  readonly of: number
  /** In tiers. */
  readonly move: -1 | 0 | 1
  readonly coins: number
  readonly gems: number
}

/** Where a `groupId` is null, the row is the open league's. */
export interface LeagueTables {
  leagueWeeks: {
    id: Generated<number>
    groupId: GroupId | null
    monday: string
    opensAt: Date
    closesAt: Date
    /** Nobody is seated once it is `closing`. */
    stage: Generated<'open' | 'closing' | 'closed'>
  }
  /** Someone with no row is in the lowest tier. */
  leagueTiers: { groupId: GroupId | null; learnerId: LearnerId; tier: number }
  /** Those who chose to be in the open league, where they go by their nickname. */
  leaguePlayers: { learnerId: LearnerId; takesMessages: Generated<boolean>; since: Date }
  divisions: {
    id: Generated<DivisionId>
    weekId: number
    /** From 1, in the order they were opened. */
    number: number
    /** None if it takes every tier. */
    tier: number | null
    /** What its first member's clock showed as the week opened, in minutes. None if it takes every time zone. */
    clock: number | null
    /** How many seat numbers it has given out. A number is not reused when its holder leaves. */
    chairs: number
    isSettled: Generated<boolean>
  }
  leagueSeats: {
    weekId: number
    learnerId: LearnerId
    divisionId: DivisionId
    /** The seat number: from 1, in the order of joining the division. */
    chair: number
    tier: number
    /** Written when the division is closed, for those who were still there with XP. */
    result: Result | null
  }
}
