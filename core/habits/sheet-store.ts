import { type RawBuilder, sql } from 'kysely'
import { json } from '../../db/json.ts'
import { runPrepared } from '../../db/statement.ts'
import type { Counters, Quest } from '../../db/tables/habits.ts'
import type { Day } from '../learners/days.ts'
import { type Actor, todayOf } from '../learners/learner.ts'
import { addNews } from '../learners/news.ts'
import { cheerNews } from './cheers.ts'
import { type Amounts, DEFAULT_AMOUNTS } from './economy.ts'
import { goalOf } from './goal.ts'
import { catchUp, type Habit, newXp, type RunningEvent, type Sheet } from './sheet.ts'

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

interface Row<Extra> extends Habit {
  learnerId: number | null
  tallies: Counters | null
  quests: Quest[] | null
  amounts: Partial<Amounts> | null
  events: (Omit<RunningEvent, 'endsAt'> & { ends_at: string })[] | null
  extra: Extra
}

/** One statement, which also reads the `extra` that the caller needs. The sheet is as stored, not caught up. */
export async function readSheet<Extra>(
  actor: Actor,
  day: Day,
  extra: RawBuilder<Extra>,
): Promise<{ sheet: Sheet; extra: Extra }> {
  const { learner, now } = actor
  const query = sql<Row<Extra>>`
    select habits.*, tallies, quests, ${extra} as extra,
      (select json_object_agg(name, amount) from economy_amounts) as amounts,
      (select json_agg(event) from economy_events event where starts_at <= ${now} and ends_at > ${now}) as events
    from (select) learner
    left join habits on habits.learner_id = ${learner.id}
    left join habit_days on habit_days.learner_id = ${learner.id} and day = ${day}`
  const rows = await runPrepared(actor, query)
  const [{ learnerId, tallies, quests, amounts, events, extra: found, ...habit }] = rows as [Row<Extra>]
  const sheet: Sheet = {
    now,
    day,
    goal: goalOf(actor),
    amounts: { ...DEFAULT_AMOUNTS, ...amounts },
    events: (events ?? []).map((event) => ({ ...event, endsAt: new Date(event.ends_at) })),
    habit: learnerId === null ? { ...NO_HABIT } : habit,
    tallies: tallies ?? {},
    quests: quests ?? [],
    entries: [],
    rewards: [],
    frozen: [],
    flags: [],
    cheers: [],
  }
  return { sheet, extra: found }
}

export async function storedSheet(actor: Actor, day: Day): Promise<Sheet> {
  return (await readSheet(actor, day, sql`null`)).sheet
}

/** How things stand today. Freezes that have fallen due are used, and the learner is told. */
export async function todaysSheet(actor: Actor): Promise<Sheet> {
  const sheet = await storedSheet(actor, todayOf(actor))
  catchUp(sheet)
  if (sheet.frozen.length === 0) return sheet
  await saveSheet(actor, sheet)
  return todaysSheet(actor)
}

/**
 * One statement, with any `writes` of the caller's, and one more if there are cheers. Totals grow by what the ledgers
 * accept, so they cannot drift from them. The sheet is spent afterwards.
 */
export async function saveSheet(actor: Actor, sheet: Sheet, writes: RawBuilder<unknown>[] = []): Promise<void> {
  const { learner, now } = actor
  const { habit, entries, rewards } = sheet
  const steps = [...ledgerSteps(actor, sheet), ...writes.map((write, at) => sql`${sql.id(`w${at}`)} as (${write})`)]
  const gained = (ledger: string, column: string, rows: readonly unknown[]) =>
    rows.length === 0 ? sql`0` : sql`(select coalesce(sum(${sql.ref(column)}), 0) from ${sql.table(ledger)})`
  const save = sql`
    with ${sql.join(steps)}
    insert into habits values (
      ${learner.id}, ${habit.xp} + ${gained('earned', 'amount', entries)},
      ${newXp(sheet) > 0 ? now : habit.earnedAt},
      ${habit.coins} + ${gained('paid', 'coins', rewards)}, ${habit.gems} + ${gained('paid', 'gems', rewards)},
      ${habit.freezes}, ${habit.boosters}, ${habit.boostUntil}, ${habit.streak}, ${habit.bestStreak},
      ${habit.safeThrough}, ${json(habit.counts)}, ${json(habit.badges)}, ${habit.offers})
    on conflict (learner_id) do update set
      (xp, earned_at, coins, gems, freezes, boosters, boost_until, streak, best_streak, safe_through, counts, badges, offers) = (
        excluded.xp, excluded.earned_at, excluded.coins, excluded.gems, excluded.freezes, excluded.boosters,
        excluded.boost_until, excluded.streak, excluded.best_streak, excluded.safe_through, excluded.counts,
        excluded.badges, excluded.offers)`
  await runPrepared(actor, save, { isAwaited: false })
  if (sheet.cheers.length > 0) await addNews(actor, cheerNews, ...sheet.cheers)
}

/** Only those with something to write, since even an idle step has its cost. */
function ledgerSteps({ learner: { id }, now }: Actor, sheet: Sheet): RawBuilder<unknown>[] {
  const { day, entries, rewards, frozen, flags } = sheet
  const steps = [
    sql`today as (
      insert into habit_days values (${id}, ${day}, ${json(sheet.tallies)}, ${json(sheet.quests)})
      on conflict (learner_id, day) do update set tallies = excluded.tallies, quests = excluded.quests)`,
    entries.length > 0 &&
      sql`earned as (
        insert into xp_entries select ${id}, cause, source, amount, "deckId", ${day}, ${now}
        from jsonb_to_recordset(${json(entries)}) as entry (cause text, source text, amount integer, "deckId" bigint)
        on conflict do nothing returning amount)`,
    rewards.length > 0 &&
      sql`paid as (
        insert into rewards select ${id}, cause, coins, gems, ${now}
        from jsonb_to_recordset(${json(rewards)}) as reward (cause text, coins integer, gems integer)
        on conflict do nothing returning coins, gems)`,
    frozen.length > 0 &&
      sql`frozen as (
        insert into habit_days (learner_id, day, excuse) select ${id}, unnest(${frozen}::date[]), 'freeze'
        on conflict (learner_id, day) do update set excuse = excluded.excuse)`,
    flags.length > 0 &&
      sql`flagged as (insert into xp_flags select ${id}, ${day}, unnest(${flags}::text[]) on conflict do nothing)`,
  ]
  return steps.filter((step) => step !== false)
}
