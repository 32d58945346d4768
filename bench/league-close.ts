import { sql } from 'kysely'
import { closeWeeks } from '../core/leagues/close-week.ts'
import { OPEN_LEAGUE } from '../core/leagues/league.ts'
import { TIERS } from '../core/leagues/rules.ts'
import { type LeagueWeek, runningWeek } from '../core/leagues/weeks.ts'
import { type CoreDeps, inScope } from '../core/scope.ts'
import { HOUR_MS, later } from '../lib/clock.ts'

const ZONES = ['America/Los_Angeles', 'America/Sao_Paulo', 'Europe/Berlin', 'Asia/Kolkata', 'Asia/Tokyo']

export interface LeagueSize {
  readonly learners: number
  readonly entriesEach: number
}

/**
 * Fills an empty database with open-league players of every tier, each with a week's XP. Half have league messages on.
 */
export function seedOpenLeague(core: CoreDeps, { learners, entriesEach }: LeagueSize): Promise<LeagueWeek> {
  return inScope(core, async (scope) => {
    const week = await runningWeek(scope, OPEN_LEAGUE)
    const { opensAt, monday } = week
    const statements = [
      sql`insert into learners (name, time_zone, preferences, rested_at, created_at)
        select 'Learner ' || n, (${ZONES}::text[])[1 + n % ${ZONES.length}],
          jsonb_build_object('nickname', 'Player ' || n), ${opensAt}, ${opensAt}
        from generate_series(1, ${learners}) n`,
      sql`insert into accounts (learner_id, platform, workspace, user_id, name, created_at)
        select id, 'telegram', '', id, name, created_at from learners`,
      sql`insert into league_players (learner_id, takes_messages, since) select id, id % 2 = 0, created_at from learners`,
      sql`insert into league_tiers (group_id, learner_id, tier) select null, id, id % ${TIERS.length} from learners`,
      sql`insert into xp_entries (learner_id, cause, source, amount, day, at)
        select id, 'bench:' || n, 'reviews', 1 + (id * 31 + n * n) % 17, ${monday},
          created_at + (id * 7919 + n * 104729) % 600000 * interval '1 second'
        from learners, generate_series(1, ${entriesEach}) n`,
      sql`insert into habits (learner_id, xp, coins, gems, freezes, boosters, streak, best_streak, counts, badges, offers)
        select learner_id, sum(amount), 0, 0, 0, 0, 0, 0, '{}', '[]', '{}' from xp_entries group by learner_id`,
    ]
    for (const statement of statements) await statement.execute(scope.tx)
    return week
  })
}

/** The worst case, in which the close must first seat everyone too. It needs a migrated, empty database. */
export async function benchLeagueClose(
  core: CoreDeps,
  size: LeagueSize = { learners: 100_000, entriesEach: 20 },
): Promise<{ seconds: number; paid: number }> {
  const week = await seedOpenLeague(core, size)
  await sql`vacuum analyze`.execute(core.db)
  const start = performance.now()
  await closeWeeks({ ...core, clock: { now: () => later(week.closesAt, HOUR_MS) } })
  const seconds = (performance.now() - start) / 1000
  const { paid } = await core.db
    .selectFrom('rewards')
    .select(({ fn }) => fn.countAll<number>().as('paid'))
    .executeTakeFirstOrThrow()
  return { seconds, paid }
}
