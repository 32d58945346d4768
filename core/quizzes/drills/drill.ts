import { type Selectable, sql } from 'kysely'
import type { DrillId, GroupId } from '../../../db/ids.ts'
import type { QuizTables } from '../../../db/tables/quizzes.ts'
import type { Day } from '../../learners/days.ts'
import type { Scope } from '../../scope.ts'

export interface Drill extends Selectable<QuizTables['drills']> {
  readonly deckName: string
  /** How many people have answered at least one card. */
  readonly takers: number
}

function drills({ tx }: Scope) {
  return tx
    .selectFrom('drills')
    .innerJoin('decks', 'decks.id', 'drills.deckId')
    .selectAll('drills')
    .select('decks.name as deckName')
    .select(sql<number>`(select count(distinct learner_id) from drill_answers where drill_id = drills.id)`.as('takers'))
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
  /** Fewer people's answers than this are never added into a total, which would tell too much about each. */
  smallestSample: 3,
  screenDays: 30,
  keepDays: 90,
}
