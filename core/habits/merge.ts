import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { Counters, Quest } from '../../db/tables/habits.ts'
import { type LearnerScope, lockLearner, todayOf } from '../learners/learner.ts'
import { monthBadge } from './badges.ts'
import type { Habit } from './daily-progress.ts'
import { plus } from './daily-progress.ts'
import { saveDailyProgress, todaysProgress } from './daily-progress-store.ts'
import { listAmounts } from './economy.ts'
import { grant } from './grant.ts'
import { reschedulePause } from './pause.ts'
import { recountStreak } from './recount-streak.ts'
import { rescheduleReminders } from './reminders/settings.ts'

/** The ledgers are united by cause, and the totals are then read off them, so what both were paid for counts once. */
export async function mergeHabits(into: LearnerScope, from: LearnerId): Promise<void> {
  const other = await lockLearner(into, from)
  if (!other) return
  const theirs = (await todaysProgress(other)).habit
  await todaysProgress(into)
  await holdToCaps(into, from)
  await mergeDays(into, from)
  await mergeRows(into, from)

  const daily = await todaysProgress(into)
  const { habit } = daily
  const { counts, ...totals } = await ledgerTotals(into)
  Object.assign(habit, totals, {
    counts: { ...plus(habit.counts, theirs.counts), ...counts },
    earnedAt: latest(habit.earnedAt, theirs.earnedAt),
    boostUntil: latest(habit.boostUntil, theirs.boostUntil),
    badges: [...habit.badges, ...theirs.badges.filter(({ name }) => !habit.badges.some((own) => own.name === name))],
    offers: [...new Set([...habit.offers, ...theirs.offers])],
  } satisfies Partial<Habit>)
  // Both may have spent a reward, or lost XP, that now counts once. The debt is forgiven.
  const forgiven = { coins: Math.max(0, -habit.coins), gems: Math.max(0, -habit.gems) }
  daily.rewards.push({ cause: `merged:${from}`, ...forgiven })
  if (habit.xp < 0) daily.entries.push({ cause: `merged:${from}`, source: 'penalty', amount: -habit.xp })
  await saveDailyProgress(into, daily)
  await recountStreak(into, daily.day)
  await grant(into, `merged-items:${from}`, { freezes: theirs.freezes, boosters: theirs.boosters })
  await reschedulePause(into)
  await rescheduleReminders(into)
}

function latest(one: Date | null, other: Date | null): Date | null {
  return one && other && other > one ? other : (one ?? other)
}

/**
 * On a day that both studied, the other's XP fills only what is left of each cap, the earliest first. Tallies exclude
 * multipliers and entries include them, so the remainder is scaled as the entries were.
 */
async function holdToCaps(into: LearnerScope, from: LearnerId): Promise<void> {
  const { id } = into.learner
  await sql`
    with entries as (
      select cause, day, source, sum(amount) over part as total,
        coalesce(sum(amount) filter (where cause not in (select cause from xp_entries where learner_id = ${id}))
          over (part order by at, cause rows between unbounded preceding and 1 preceding), 0) as earlier
      from xp_entries where learner_id = ${from} window part as (partition by day, source)
    ), rooms as (
      select cause, (cap - own_base) * total / nullif(other_base, 0) - earlier as room
      from entries
      join habit_days own on (own.learner_id, own.day) = (${id}, entries.day)
      join habit_days other on (other.learner_id, other.day) = (${from}, entries.day),
      lateral (select (${json(await listAmounts(into))}::jsonb ->> ('cap-' || source))::integer as cap,
        (own.tallies ->> ('xp-' || source))::integer as own_base,
        (other.tallies ->> ('xp-' || source))::integer as other_base) as paid
    )
    update xp_entries set amount = greatest(0, room) from rooms
    where learner_id = ${from} and xp_entries.cause = rooms.cause and room < amount`.execute(into.tx)
}

/** A day that both have keeps one set of quests, in which a place is paid if it was for either. */
async function mergeDays({ tx, learner }: LearnerScope, from: LearnerId): Promise<void> {
  const shared = await tx
    .selectFrom('habitDays as own')
    .innerJoin('habitDays as other', 'other.day', 'own.day')
    .select(['own.day', 'own.tallies', 'own.quests', 'own.excuse'])
    .select(['other.tallies as theirTallies', 'other.quests as theirQuests', 'other.excuse as theirExcuse'])
    .where('own.learnerId', '=', learner.id)
    .where('other.learnerId', '=', from)
    .execute()
  for (const { day, tallies, quests, excuse, theirTallies, theirQuests, theirExcuse } of shared) {
    const united = (quests.length > 0 ? quests : theirQuests).map((quest, place): Quest => {
      const theirs = theirQuests[place]
      return theirs?.paid ? { ...quest, paid: true } : quest
    })
    await tx
      .updateTable('habitDays')
      .set({ tallies: json(plus(tallies, theirTallies)), quests: json(united), excuse: excuse ?? theirExcuse })
      .where((where) => where.and({ learnerId: learner.id, day }))
      .execute()
  }
}

async function mergeRows(into: LearnerScope, from: LearnerId): Promise<void> {
  const { tx } = into
  const { id } = into.learner
  const copy = (table: string, columns: string, onConflict = 'do nothing') =>
    sql`insert into ${sql.table(table)} (learner_id, ${sql.raw(columns)})
      select ${id}, ${sql.raw(columns)} from ${sql.table(table)}
      where learner_id = ${from} on conflict ${sql.raw(onConflict)}`.execute(tx)
  await copy('habit_days', 'day, tallies, quests, excuse')
  await copy('xp_entries', 'cause, source, amount, deck_id, day, at')
  await copy('rewards', 'cause, coins, gems, at')
  await copy('xp_flags', 'day, reason, dismissed_at')
  await copy('reminders', 'slot, time, next_at')
  await copy(
    'deck_mastery',
    'deck_id, points',
    '(learner_id, deck_id) do update set points = deck_mastery.points + excluded.points',
  )
  await copy(
    'pauses',
    'first_day, last_day, next_at',
    `(learner_id, first_day) do update set
      last_day = greatest(pauses.last_day, excluded.last_day), next_at = greatest(pauses.next_at, excluded.next_at)`,
  )
  // Of two pauses that are running, the one that lasts longer goes on, and the other ends where it now stands.
  await sql`
    update pauses set next_at = null, last_day = least(last_day, ${todayOf(into)})
    where learner_id = ${id} and next_at is not null and first_day <> (
      select first_day from pauses where learner_id = ${id} and next_at is not null order by last_day desc limit 1)`.execute(
    tx,
  )
}

async function ledgerTotals({ tx, learner }: LearnerScope): Promise<Pick<Habit, 'xp' | 'coins' | 'gems' | 'counts'>> {
  const { xp, words, questDays } = await tx
    .selectFrom('xpEntries')
    .select([
      sql<number>`coalesce(sum(amount), 0)`.as('xp'),
      sql<number>`count(distinct split_part(cause, ':', 3)) filter (where source = 'lessons')`.as('words'),
      sql<string[]>`coalesce(array_agg(day::text) filter (where source = 'quests'), '{}')`.as('questDays'),
    ])
    .where('learnerId', '=', learner.id)
    .executeTakeFirstOrThrow()
  const purse = await tx
    .selectFrom('rewards')
    .select([sql<number>`coalesce(sum(coins), 0)`.as('coins'), sql<number>`coalesce(sum(gems), 0)`.as('gems')])
    .where('learnerId', '=', learner.id)
    .executeTakeFirstOrThrow()
  const points = questDays.reduce<Counters>((sum, day) => plus(sum, { [monthBadge(day)]: 1 }), {})
  return { xp, ...purse, counts: { ...points, words, quests: questDays.length } }
}
