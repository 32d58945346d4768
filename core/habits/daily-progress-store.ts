import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { deferredWrite, preparedQuery } from '../../db/pipelining/prepared-query.ts'
import type { Counters, Quest } from '../../db/tables/habits.ts'
import type { Day } from '../learners/days.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { addNews } from '../learners/news.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { achievementNews } from './achievements.ts'
import { catchUp, type DailyProgress, type Habit, newXp, type RunningEvent } from './daily-progress.ts'
import { type Amounts, DEFAULT_AMOUNTS } from './economy.ts'
import { goalOf } from './goal.ts'
import { REST_DAYS } from './rest-days.ts'

const NO_HABIT: Habit = {
  xp: 0,
  earnedAt: null,
  coins: 0,
  gems: 0,
  freezes: 0,
  boosters: 0,
  boostUntil: null,
  streak: 0,
  bestStreak: 0,
  safeThrough: null,
  counts: {},
  badges: [],
  offers: [],
}

interface StoredProgress extends Habit {
  learnerId: number | null
  tallies: Counters | null
  quests: Quest[] | null
  amounts: Partial<Amounts> | null
  events: (Omit<RunningEvent, 'endsAt'> & { ends_at: string })[] | null
}

interface Whose {
  readonly id: LearnerId
  readonly day: Day
  readonly now: Date
}

const selectDailyProgress = preparedQuery(
  (_tx, { id, day, now }: Whose) => sql<StoredProgress>`
  select habits.*, tallies, quests,
    (select json_object_agg(name, amount) from economy_amounts) as amounts,
    (select json_agg(event) from economy_events event where starts_at <= ${now} and ends_at > ${now}) as events
  from (select) learner
  left join habits on habits.learner_id = ${id}
  left join habit_days on habit_days.learner_id = ${id} and day = ${day}`,
)

/** As stored, without `catchUp`. */
export async function loadDailyProgress(actor: LearnerScope, day: Day): Promise<DailyProgress> {
  const { learner, now } = actor
  const rows = await selectDailyProgress(actor, { id: learner.id, day, now })
  const [{ learnerId, tallies, quests, amounts, events, ...habit }] = rows as [StoredProgress]
  return {
    now,
    day,
    goal: goalOf(actor),
    restDays: preferenceOf(actor, REST_DAYS),
    amounts: { ...DEFAULT_AMOUNTS, ...amounts },
    events: (events ?? []).map((event) => ({ ...event, endsAt: new Date(event.ends_at) })),
    habit: learnerId === null ? { ...NO_HABIT } : habit,
    tallies: tallies ?? {},
    quests: quests ?? [],
    entries: [],
    rewards: [],
    frozen: [],
    rested: [],
    flags: [],
    achievements: [],
  }
}

/** How things stand today. Freezes that have fallen due are used, and the learner is told. */
export async function todaysProgress(actor: LearnerScope): Promise<DailyProgress> {
  const daily = await loadDailyProgress(actor, todayOf(actor))
  catchUp(daily)
  if (daily.frozen.length + daily.rested.length === 0) return daily
  await saveDailyProgress(actor, daily)
  return todaysProgress(actor)
}

const saveDay = deferredWrite(
  (_tx, { id, day, tallies, quests }: Omit<Whose, 'now'> & { tallies: string; quests: string }) => sql`
  insert into habit_days (learner_id, day, tallies, quests)
  values (${id}, ${day}, ${tallies}, ${quests})
  on conflict (learner_id, day) do update set tallies = excluded.tallies, quests = excluded.quests`,
)

const saveHabit = deferredWrite(
  (
    _tx,
    habit: Whose & Omit<Habit, 'counts' | 'badges'> & Record<'counts' | 'badges' | 'entries' | 'rewards', string>,
  ) => sql`
  with earned as (
    insert into xp_entries (learner_id, cause, source, amount, deck_id, day, at)
    select ${habit.id}, cause, source, amount, "deckId", ${habit.day}, ${habit.now}
    from json_to_recordset(${habit.entries}) as entry (cause text, source text, amount integer, "deckId" bigint)
    on conflict do nothing returning amount
  ), paid as (
    insert into rewards (learner_id, cause, coins, gems, at)
    select ${habit.id}, cause, coins, gems, ${habit.now}
    from json_to_recordset(${habit.rewards}) as reward (cause text, coins integer, gems integer)
    on conflict do nothing returning coins, gems
  )
  insert into habits (
    learner_id, xp, earned_at,
    coins, gems,
    freezes, boosters, boost_until, streak, best_streak,
    safe_through, counts, badges, offers)
  values (
    ${habit.id}, ${habit.xp} + (select coalesce(sum(amount), 0) from earned), ${habit.earnedAt},
    ${habit.coins} + (select coalesce(sum(coins), 0) from paid), ${habit.gems} + (select coalesce(sum(gems), 0) from paid),
    ${habit.freezes}, ${habit.boosters}, ${habit.boostUntil}, ${habit.streak}, ${habit.bestStreak},
    ${habit.safeThrough}, ${habit.counts}, ${habit.badges}, ${habit.offers})
  on conflict (learner_id) do update set
    (xp, earned_at, coins, gems, freezes, boosters, boost_until, streak, best_streak, safe_through, counts, badges, offers) = (
      excluded.xp, excluded.earned_at, excluded.coins, excluded.gems, excluded.freezes, excluded.boosters,
      excluded.boost_until, excluded.streak, excluded.best_streak, excluded.safe_through, excluded.counts,
      excluded.badges, excluded.offers)`,
)

const excuseDays = deferredWrite(
  (_tx, { id, days, excuse }: { id: LearnerId; days: Day[]; excuse: 'freeze' | 'rest' }) => sql`
  insert into habit_days (learner_id, day, excuse) select ${id}, unnest(${days}::date[]), ${excuse}::text
  on conflict (learner_id, day) do update set excuse = excluded.excuse`,
)

const raiseFlags = deferredWrite(
  (_tx, { id, day, flags }: Whose & Pick<DailyProgress, 'flags'>) =>
    sql`insert into xp_flags (learner_id, day, reason)
      select ${id}, ${day}, unnest(${flags}::text[]) on conflict do nothing`,
)

/** Totals grow only by the rows that the ledgers accept, so they cannot drift. Do not use `daily` again afterwards. */
export async function saveDailyProgress(actor: LearnerScope, daily: DailyProgress): Promise<void> {
  const { day, now, habit, frozen, rested, flags } = daily
  const { id } = actor.learner
  saveDay(actor, { id, day, tallies: JSON.stringify(daily.tallies), quests: JSON.stringify(daily.quests) })
  saveHabit(actor, {
    id,
    day,
    now,
    ...habit,
    earnedAt: newXp(daily) > 0 ? now : habit.earnedAt,
    counts: JSON.stringify(habit.counts),
    badges: JSON.stringify(habit.badges),
    entries: JSON.stringify(daily.entries),
    rewards: JSON.stringify(daily.rewards),
  })
  if (frozen.length > 0) excuseDays(actor, { id, days: frozen, excuse: 'freeze' })
  if (rested.length > 0) excuseDays(actor, { id, days: rested, excuse: 'rest' })
  if (flags.length > 0) raiseFlags(actor, { id, day, now, flags })
  await addNews(actor, achievementNews, ...daily.achievements)
}
