import { sql } from 'kysely'
import type { Database } from '../../db/connect.ts'

export interface Population {
  readonly learners: number
  /** Those who will tap. They come first, and have all their cards due. */
  readonly active: number
  readonly deckNotes: number
}

const CARDS = { idle: 20, reviewsEach: 5, active: 600 }
const PAST_ROUND = { queue: [], tries: [], askedAtMs: 0, activeMs: 80_000, paceMs: 4000, extra: {} }

/** Every learner follows one deck, has 100 past reviews with their XP, and plays in the open league. */
export async function seed(db: Database, { learners, active, deckNotes }: Population): Promise<void> {
  const state = sql`jsonb_build_object('phase', 'review', 'step', 0, 'stability', 8.2956, 'difficulty', 2.1181, 'reps', n,
    'lapses', 0, 'hold', null, 'reviewedAt', at, 'dueAt', at + interval '8 days')`
  const statements = [
    // Turns off foreign key checks, which would take longer than writing these known-valid rows.
    sql`set local session_replication_role = replica`,
    sql`insert into decks (name, note_count, created_at) values ('Bench', ${deckNotes}, now())`,
    sql`insert into notes (deck_id, front, back, details, gaps, front_key, back_key, search_text, created_at)
      select 1, 'das Wort ' || n, 'word ' || n, jsonb_build_object('example', 'Hier steht das Wort ' || n || '.'), '{}',
        'das wort ' || n, 'word ' || n, '', now()
      from generate_series(1, ${deckNotes}) n`,
    sql`insert into learners (name, time_zone, preferences, rested_at, created_at)
      select 'Learner ' || n, 'Europe/Berlin', jsonb_build_object('nickname', 'Player ' || n, 'reminderDecided', true) ||
          case when n <= ${active} then '{"reviewsPerDay": 9999}'::jsonb else '{}' end, now(), now()
      from generate_series(1, ${learners}) n`,
    sql`insert into accounts (learner_id, platform, workspace, user_id, name, private_chat_id, created_at)
      select id, 'telegram', '', id, name, id, now() from learners`,
    sql`insert into enrollments (learner_id, deck_id, created_at) select id, 1, now() from learners`,
    sql`insert into league_players (learner_id, takes_messages, since) select id, false, now() from learners`,
    sql`insert into memories
        (learner_id, note_id, slot, phase, step, stability, difficulty, reps, lapses, hold, reviewed_at, due_at)
      select id, n, 0, 'review', 0, 8.2956, 2.1181, ${CARDS.reviewsEach}, 0, null, now() - interval '10 days', now() - interval '2 days'
      from learners, generate_series(1, case when id <= ${active} then ${CARDS.active}::int else ${CARDS.idle} end) n`,
    sql`insert into memory_log (learner_id, note_id, slot, change, source, rating, duration_ms, before, after, day, at)
      select id, card, 0, 'review', 'review', 3, 4000, ${state}, ${state}, at::date, at
      from generate_series(1, ${CARDS.reviewsEach}) n, lateral (select now() - (60 - 10 * n) * interval '1 day') as reviewed (at),
        learners, generate_series(1, ${CARDS.idle}) card`,
    sql`insert into xp_entries (learner_id, cause, source, amount, deck_id, day, at)
      select learner_id, 'card:' || day || ':' || note_id || ':0', 'reviews', 1, 1, day, at from memory_log`,
    sql`insert into habit_days (learner_id, day, tallies)
      select learner_id, day, jsonb_build_object('answers', count(*), 'cards', count(*)) from memory_log group by 1, 2`,
    sql`insert into habits (learner_id, xp, earned_at, coins, gems, freezes, boosters, boost_until,
        streak, best_streak, safe_through, counts, badges, offers)
      select learner_id, sum(amount), max(at), 0, 0, 0, 0, null, 0, 1, max(day), '{}', '[]', '{}' from xp_entries group by 1`,
    sql`insert into deck_mastery (learner_id, deck_id, points) select id, 1, 1000 from learners`,
    sql`insert into rounds (learner_id, kind, state, started_at, touched_at, ended_at)
      select id, 'review', ${JSON.stringify(PAST_ROUND)}, at, at, at from learners, lateral (select now() - interval '10 days') as past (at)`,
    // Otherwise answers this quick would earn nothing, and skip the writes that earning takes.
    sql`insert into economy_amounts (name, amount) values ('reading-ms', 0), ('cap-reviews', 100000)`,
  ]
  await db.transaction().execute(async (tx) => {
    for (const statement of statements) await statement.execute(tx)
  })
  await sql`vacuum analyze`.execute(db)
  await sql`checkpoint`.execute(db)
}

/** Gives everyone who is not tapping a reminder that is due now. */
export async function makeRemindersDue(db: Database, active: number): Promise<number> {
  const { numAffectedRows } = await sql`
    insert into reminders (learner_id, slot, time, next_at)
    select id, 'evening', extract(epoch from (now() at time zone time_zone)::time)::int / 60, date_trunc('minute', now())
    from learners where id > ${active}`.execute(db)
  return Number(numAffectedRows)
}
