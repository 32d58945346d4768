import { setTimeout as sleep } from 'node:timers/promises'
import { type RawBuilder, sql } from 'kysely'
import { expect } from 'vitest'
import type { Database } from '../../db/connect.ts'
import { Refusal, tooManyRequests } from '../platforms/telegram/refusal.ts'
import type { Installation } from './installation.ts'
import { addPastWeek } from './leagues.ts'
import { type Importer, importer } from './learners.ts'
import { until } from './polling.ts'

export interface Scene {
  readonly site: Installation
  readonly random: () => number
  readonly round: number
  /** Those who have sent a file, and save it once the faults are over. */
  readonly importers: Importer[]
  /** The league weeks that were left to be closed. */
  readonly weeks: number[]
}

export type Fault = (scene: Scene) => Promise<unknown>

const STORM = { telegramCalls: 15, sends: 1000, lastsMs: 1000 }

const killAll = (processes: Installation['bots']) => Promise.all(processes.map((each) => each.kill()))

/** Holds a lock until one of the product's transactions is stuck on it, so that a blow lands in the middle of that. */
async function midway(db: Database, lock: RawBuilder<unknown>, blow: () => Promise<unknown>, begin = async () => {}) {
  await db.transaction().execute(async (tx) => {
    await lock.execute(tx)
    await begin()
    const stuck = sql`select from pg_locks where not granted and pg_backend_pid() = any(pg_blocking_pids(pid))`
    await until('a transaction is caught', async () => (await stuck.execute(tx)).rows.length > 0)
    await blow()
  })
}

/** A killed job waits out its lease, so the short run begins with these and does the rest meanwhile. */
export const FAULTS_IN_JOBS: Record<string, Fault> = {
  async 'kill -9 the workers mid-import'({ site, importers }) {
    const { db, telegram, workers } = site
    const sends = async () => void importers.push(await importer(db, telegram, 2000))
    await midway(db, sql`lock table draft_rows in share mode`, () => killAll(workers), sends)
  },

  async 'kill -9 the workers mid-week-close'({ site: { db, redis, workers }, round, weeks }) {
    const { weekId, lastPlayerId } = await addPastWeek(db, round + 2)
    weeks.push(weekId)
    const lastPurses = sql`select from habits where learner_id between ${lastPlayerId - 100} and ${lastPlayerId} for update`
    async function blow() {
      const divisions = db.selectFrom('divisions').select('isSettled').distinct().where('weekId', '=', weekId)
      expect(await divisions.execute(), 'some divisions are closed and some are not').toHaveLength(2)
      await killAll(workers)
    }
    // A scheduler that is restored runs at once, which saves waiting a minute for the sweep.
    await midway(db, lastPurses, blow, redis.flush)
  },
}

export const OTHER_FAULTS: Record<string, Fault> = {
  'kill -9 both bots mid-answer': ({ site: { db, bots } }) =>
    midway(db, sql`lock table xp_entries in share mode`, () => killAll(bots)),

  async 'kill -9 the bot that polls'({ site: { bots } }) {
    for (const bot of bots) if ((await bot.readiness()).platforms.telegram === 'receiving') return bot.kill()
  },

  async 'crash PostgreSQL'({ site }) {
    const startedAt = async () => (await sql`select pg_postmaster_start_time()::text as at`.execute(site.db)).rows[0].at
    const before = await startedAt()
    site.crashPostgres()
    await until('PostgreSQL is back', async () => (await startedAt()) !== before)
  },

  async 'restart Redis'({ site: { redis }, random }) {
    await redis.kill()
    await sleep(random() * 1000)
    await redis.revive()
  },

  async 'drop the gateway and the socket'({ site: { discord, slack } }) {
    discord.gateway.dropConnections()
    slack.hangUp('drop')
  },

  async 'storms of 429 and 500, and a flush of Redis'({ site, importers }) {
    const { db, rigs, redis, telegram, discord, slack } = site
    const everySend = /^(send|edit|answer)/
    telegram.emulator.fail(everySend, tooManyRequests(1), STORM.telegramCalls)
    telegram.emulator.fail(everySend, new Refusal(500, 'Internal Server Error'), STORM.telegramCalls)
    telegram.emulator.fail(/getUpdates/, new Refusal(502, 'Bad Gateway'), 2)
    const storm = Array.from({ length: STORM.sends }, (_, at) =>
      at % 2 ? { kind: 'unavailable' as const } : { kind: 'rate-limit' as const, retryAfterSeconds: 1 },
    )
    discord.state.faults.push(...storm)
    slack.state.sendFaults = storm
    importers.push(...(await Promise.all(rigs.map((rig) => importer(db, rig, 20)))))
    await redis.flush()
    await sleep(STORM.lastsMs)
    telegram.emulator.stopFailing()
    discord.state.faults.length = 0
    slack.state.sendFaults = []
  },
}
