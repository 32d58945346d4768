import { sql } from 'kysely'
import { z } from 'zod'
import type { DivisionId } from '../../db/ids.ts'
import { asViewer, shownRows } from '../groups/shown.ts'
import { type HabitSummary, habitSummaryOf } from '../habits/summary.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf, setPreference } from '../learners/preferences.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'
import { type League, rulesOf } from './league.ts'
import { findSeat, standingsIn } from './standings.ts'
import { runningWeek } from './weeks.ts'

export const PROFILE_PARTS = ['level', 'streak', 'badges', 'record'] as const

export type ProfilePart = (typeof PROFILE_PARTS)[number]

const SHOWN_PARTS: Preference<ProfilePart[]> = {
  name: 'profileShows',
  schema: z.array(z.enum(PROFILE_PARTS)),
  initial: [],
}

/** Holds only the parts that its owner chose to show. */
export interface Profile {
  readonly level?: Pick<HabitSummary, 'level' | 'xp'>
  readonly streak?: Pick<HabitSummary, 'streak' | 'bestStreak'>
  readonly badges?: HabitSummary['badges']
  readonly record?: { readonly weeks: number; readonly wins: number }
}

export async function showPart(actor: LearnerScope, part: ProfilePart, isShown: boolean): Promise<void> {
  const chosen = preferenceOf(actor, SHOWN_PARTS)
  const parts = PROFILE_PARTS.filter((each) => (each === part ? isShown : chosen.includes(each)))
  await setPreference(actor, SHOWN_PARTS, parts)
}

export async function ownProfile(actor: LearnerScope): Promise<Profile> {
  const parts = preferenceOf(actor, SHOWN_PARTS)
  const { level, xp, streak, bestStreak, badges } = await habitSummaryOf(actor)
  const all = { level: { level, xp }, streak: { streak, bestStreak }, badges, record: await recordOf(actor) }
  return Object.fromEntries(parts.map((part) => [part, all[part]]))
}

/**
 * A profile is requested by seat number, since a learner id would link a nickname to the name shown in a group. Only a
 * reader whose live table names that person can look it up.
 */
export async function profileAt(
  actor: LearnerScope,
  league: League,
  divisionId: DivisionId,
  chair: number,
): Promise<(Profile & { name: string; tier: number }) | NotFound> {
  const { tx, learner } = actor
  const week = await runningWeek(actor, league)
  if (league.id === null && (await findSeat(actor, week, learner.id))?.divisionId !== divisionId) return NOT_FOUND
  const placed = (await standingsIn(actor, league, week, [divisionId])).filter(({ weekId }) => weekId === week.id)
  const seat = shownRows(rulesOf(actor, league), placed, await asViewer(actor)).find(
    ({ row, named }) => named && row.chair === chair,
  )
  const owner =
    seat && (await tx.selectFrom('learners').selectAll().where('id', '=', seat.row.learnerId).executeTakeFirst())
  if (!seat || !owner) return NOT_FOUND
  return { ...(await ownProfile({ ...actor, learner: owner })), name: seat.row.name, tier: seat.row.tier }
}

function recordOf({ tx, learner }: LearnerScope): Promise<{ weeks: number; wins: number }> {
  return tx
    .selectFrom('leagueSeats')
    .innerJoin('leagueWeeks', 'leagueWeeks.id', 'leagueSeats.weekId')
    .select([
      sql<number>`count(distinct monday)`.as('weeks'),
      sql<number>`count(*) filter (where result -> 'place' = '1' and result -> 'of' <> '1')`.as('wins'),
    ])
    .where('learnerId', '=', learner.id)
    .where('result', 'is not', null)
    .executeTakeFirstOrThrow()
}
