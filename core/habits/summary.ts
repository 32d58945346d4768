import { sql } from 'kysely'
import type { DeckId, LearnerId } from '../../db/ids.ts'
import type { Badge } from '../../db/tables/habits.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import type { Scope } from '../scope.ts'
import { levelOf } from './levels.ts'
import { REST_DAYS } from './rest-days.ts'
import { streakOn } from './streak.ts'

export interface HabitSummary {
  readonly xp: number
  readonly level: number
  /** As of the learner's own today. */
  readonly streak: number
  readonly bestStreak: number
  /** In the order they were earned. */
  readonly badges: readonly Badge[]
}

const NEWCOMER: HabitSummary = { xp: 0, level: 1, streak: 0, bestStreak: 0, badges: [] }

/** One query, which locks and changes nothing. */
export async function habitSummariesOf(
  scope: Scope,
  ids: readonly LearnerId[],
): Promise<(id: LearnerId) => HabitSummary> {
  const rows = await scope.tx
    .selectFrom('learners')
    .innerJoin('habits', 'habits.learnerId', 'learners.id')
    .selectAll('learners')
    .select(['xp', 'streak', 'bestStreak', 'safeThrough', 'freezes', 'badges'])
    .where(sql<boolean>`learners.id = any(${ids})`)
    .execute()
  const standings = new Map(
    rows.map((row) => {
      const { xp, bestStreak, badges } = row
      const actor = { ...scope, learner: row }
      const { streak } = streakOn(todayOf(actor), row, preferenceOf(actor, REST_DAYS))
      return [row.id, { xp, level: levelOf(xp), streak, bestStreak, badges }]
    }),
  )
  return (id) => standings.get(id) ?? NEWCOMER
}

export async function habitSummaryOf(actor: LearnerScope): Promise<HabitSummary> {
  return (await habitSummariesOf(actor, [actor.learner.id]))(actor.learner.id)
}

export async function masteryByDeck({ tx, learner }: LearnerScope): Promise<Map<DeckId, number>> {
  const rows = await tx.selectFrom('deckMastery').selectAll().where('learnerId', '=', learner.id).execute()
  return new Map(rows.map(({ deckId, points }) => [deckId, points]))
}
