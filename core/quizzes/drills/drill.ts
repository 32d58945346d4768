import { type Selectable, sql } from 'kysely'
import type { DrillId, GroupId } from '../../../db/ids.ts'
import type { QuizTables } from '../../../db/tables/quizzes.ts'
import { HOUR_MS, later } from '../../../lib/clock.ts'
import { ROLES } from '../../groups/group.ts'
import { type Day, dayOf } from '../../learners/days.ts'
import type { Scope } from '../../scope.ts'

export interface Drill extends Selectable<QuizTables['drills']> {
  readonly deckName: string
  /** How many people have answered at least one card. */
  readonly takers: number
}

const TAKERS = sql<number>`(select count(distinct learner_id) from drill_answers where drill_id = drills.id)`

/** People join from a drill's post, so those who came while it was open count too. */
export const HEADCOUNT = sql<number>`greatest(drills.headcount, ${TAKERS}, (
  select count(*) from group_members
  where group_id = drills.group_id and role = any(${ROLES}) and since < drills.closes_at))`

/** A day ends at 04:00, so a drill that opens in the small hours belongs to the day that is coming. */
const SMALL_HOURS_MS = 4 * HOUR_MS

export function drillDayAt(opensAt: Date, timeZone: string): Day {
  return dayOf(later(opensAt, SMALL_HOURS_MS), timeZone)
}

function drills({ tx }: Scope) {
  return tx
    .selectFrom('drills')
    .innerJoin('decks', 'decks.id', 'drills.deckId')
    .select(['drills.id', 'groupId', 'scheduleId', 'deckId', 'day', 'cards', 'closesAt', 'isClosed'])
    .select('decks.name as deckName')
    .select([TAKERS.as('takers'), HEADCOUNT.as('headcount')])
    .orderBy('drills.id')
}

/** Checks no rights. */
export function findDrill(scope: Scope, id: DrillId): Promise<Drill | undefined> {
  return drills(scope).where('drills.id', '=', id).executeTakeFirst()
}

export function openDrills(scope: Scope, groupId: GroupId): Promise<Drill[]> {
  return drills(scope).where('groupId', '=', groupId).where('closesAt', '>', scope.now).execute()
}

export function drillsSince(scope: Scope, groupId: GroupId, firstDay: Day): Promise<Drill[]> {
  return drills(scope).where('groupId', '=', groupId).where('day', '>=', firstDay).execute()
}

export function isOpen({ now }: Scope, { closesAt }: Drill): boolean {
  return closesAt > now
}

export const DRILL_LIMITS = {
  cards: 20,
  usualCards: 5,
  schedules: 4,
  breakDays: 365,
  screenDays: 30,
  keepDays: 90,
}
