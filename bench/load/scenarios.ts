import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import type { Database } from '../../db/connect.ts'
import { benchLeagueClose } from '../league-close.ts'
import { classScenario } from './class-scenario.ts'
import { type Installation, type Running, startBaseline, startProduct, withInstallation } from './installation.ts'
import { latency, percentile, startLearners, type Taps } from './learners.ts'
import { makeRemindersDue, type Population, seed } from './seed.ts'
import { payloadOf, startTelegram, type Telegram } from './telegram.ts'

export interface Size {
  readonly learners: number
  readonly deckNotes: number
  readonly importNotes: number
  readonly seconds: number
}

export type Report = (measure: string, result: string, target?: string) => void

const ACTIVE = 200
/** A card every two seconds is two taps. */
const TAP_GAP_MS = 1000
/** V8's JIT needs some thousands of taps to warm up. */
const WARM_UP_MS = 15_000
const SMALL: Population = { learners: 1000, active: ACTIVE, deckNotes: 1000 }

const TURNS = 10
/** Each way. */
const NETWORK_MS = 60

interface Serving {
  readonly telegram: Telegram
  readonly bot: Running
  readonly tapUntil: Awaited<ReturnType<typeof startLearners>>
}

async function serving<T>(
  { url }: Installation,
  start: typeof startProduct,
  run: (serving: Serving) => Promise<T>,
): Promise<T> {
  const telegram = await startTelegram()
  const bot = await start({ DATABASE_URL: url, ...telegram.env })
  try {
    const tapUntil = await startLearners(telegram, ACTIVE)
    await tapUntil(sleep(WARM_UP_MS))
    return await run({ telegram, bot, tapUntil })
  } finally {
    await bot.stop()
    telegram.close()
  }
}

function withProduct<T>(population: Population, run: (serving: Serving, db: Database) => Promise<T>): Promise<T> {
  return withInstallation(async (installation) => {
    await seed(installation.core.db, population)
    return serving(installation, startProduct, (served) => run(served, installation.core.db))
  })
}

/**
 * Compares tap latency with that of an installation a tenth of the size. Their measurements are interleaved, since a
 * host's speed drifts by more than they differ.
 */
function compareWithATenth(
  whole: Serving,
  tenth: Population,
  seconds: number,
): Promise<[tenth: string, whole: string]> {
  return withProduct(tenth, async (small) => {
    const turnOf = async ({ tapUntil }: Serving) =>
      (await tapUntil(sleep((seconds * 1000) / TURNS), TAP_GAP_MS)).timesMs
    const [few, many]: [number[], number[]] = [[], []]
    // An untimed run first: the large installation has been idle, and its pool has closed its connections.
    await turnOf(whole)
    for (let turn = 0; turn < TURNS; turn++) {
      few.push(...(await turnOf(small)))
      many.push(...(await turnOf(whole)))
    }
    const ratio = percentile(many, 0.5) / percentile(few, 0.5)
    return [latency({ timesMs: few }), `${latency({ timesMs: many })}, ${ratio.toFixed(2)} ×`]
  })
}

export const SCENARIOS: Record<string, (size: Size, report: Report) => Promise<void>> = {
  async throughput({ seconds }, report) {
    const saturate = async ({ tapUntil }: Serving) => (await tapUntil(sleep(seconds * 1000))).perSecond
    const baseline = await withInstallation((installation) => serving(installation, startBaseline, saturate))
    report('The baseline bot, saturated', `${baseline.toFixed(0)} taps/s`)
    const taps = await withProduct(SMALL, saturate)
    report(
      'Deckhand, saturated',
      `${taps.toFixed(0)} taps/s, ${(taps / baseline).toFixed(2)} × the baseline`,
      '> 0.5 ×',
    )
  },

  async network({ seconds }, report) {
    async function waits({ telegram, tapUntil }: Serving): Promise<Taps> {
      telegram.delayCalls(NETWORK_MS)
      // Untimed, since calls that overlap first have to open their connections.
      await tapUntil(sleep(2 * TAP_GAP_MS), TAP_GAP_MS)
      return tapUntil(sleep(seconds * 1000), TAP_GAP_MS)
    }
    const baseline = await withInstallation((installation) => serving(installation, startBaseline, waits))
    report(`The baseline bot, ${NETWORK_MS} ms from Telegram`, latency(baseline))
    const taps = await withProduct(SMALL, waits)
    const ratio = percentile(taps.timesMs, 0.5) / percentile(baseline.timesMs, 0.5)
    report(`Deckhand, ${NETWORK_MS} ms from Telegram`, `${latency(taps)}, ${ratio.toFixed(2)} ×`, '< 1.15 ×')
  },

  async start({ seconds }, report) {
    await withInstallation(async ({ core, dataDir }) => {
      await seed(core.db, SMALL)
      const telegram = await startTelegram()
      const env = { DATA_DIR: dataDir, ...telegram.env }
      await (await startProduct(env)).stop()
      const bot = await startProduct(env)
      report('Warm start to ready', `${(bot.readyMs / 1000).toFixed(2)} s`, '< 2.5 s')
      await (await startLearners(telegram, ACTIVE))(sleep(seconds * 1000), TAP_GAP_MS)
      report(`Peak memory with ${ACTIVE} learners`, `${(await bot.peakMb()).toFixed(0)} MB`, '< 300 MB')
      await bot.stop()
      telegram.close()
    })
  },

  async learners({ learners, importNotes, seconds }, report) {
    await withProduct({ ...SMALL, learners }, async (served, db) => {
      const [tenth, all] = await compareWithATenth(served, { ...SMALL, learners: learners / 10 }, seconds)
      report(`A tap, with ${learners / 10} learners stored`, tenth, 'p99 < 100 ms')
      report(`A tap, with ${learners} learners stored`, all, '≤ 1.3 ×')
      const importing = importList(served.telegram, importNotes)
      report(
        `A tap, while ${importNotes} notes are imported`,
        latency(await served.tapUntil(importing, TAP_GAP_MS)),
        'p99 < 100 ms',
      )
      const wave = reminderWave(served.telegram, db)
      report('A tap, during a wave of reminders', latency(await served.tapUntil(wave, TAP_GAP_MS)), 'p99 < 100 ms')
      const { count, queuedSeconds, perSecond } = await wave
      report(
        `Queueing ${count} reminders`,
        `${queuedSeconds.toFixed(0)} s, then ${perSecond.toFixed(0)} sent a second`,
        '< 60 s',
      )
    })
  },

  async deck({ deckNotes, seconds }, report) {
    const [tenth, all] = await withProduct({ ...SMALL, deckNotes }, (served) =>
      compareWithATenth(served, { ...SMALL, deckNotes: deckNotes / 10 }, seconds),
    )
    report(`A tap, in a deck of ${deckNotes / 10} notes`, tenth)
    report(`A tap, in a deck of ${deckNotes} notes`, all, '≤ 1.3 ×')
  },

  async league({ learners }, report) {
    const { seconds } = await withInstallation(({ core }) => benchLeagueClose(core, { learners, entriesEach: 20 }))
    report(`Closing a week for ${learners} learners`, `${seconds.toFixed(0)} s`, '< 60 s')
  },

  class: (_, report) => classScenario(report),
}

async function importList(telegram: Telegram, notes: number): Promise<void> {
  const importer = ACTIVE + 1
  const list = Array.from({ length: notes }, (_, n) => `der Begriff ${n},the term ${n}`).join('\n')
  const preview = await telegram.upload(importer, 'terms.csv', Buffer.from(list), (shown) => !!payloadOf(shown, /Save/))
  await telegram.press(importer, preview, payloadOf(preview, /Save/) ?? '', (shown) => !!payloadOf(shown, /Review/))
}

/** A reminder counts as queued once it has a send slot under the platform's rate limit, or has expired. */
async function reminderWave(telegram: Telegram, db: Database) {
  const count = await makeRemindersDue(db, ACTIVE)
  const start = performance.now()
  const isQueued = sql<{ done: boolean }>`select not exists (select from reminders where next_at <= now())
    and not exists (select from outbox where lane = 'telegram' and state = 'unpaced' and next_at <= now()) as done`
  do await sleep(500)
  while (!(await isQueued.execute(db)).rows[0]?.done)
  const queuedAt = performance.now()
  const watchedMs = 10_000
  await sleep(watchedMs)
  const sent = telegram.unsolicitedAtMs.filter((atMs) => atMs > queuedAt).length
  return { count, queuedSeconds: (queuedAt - start) / 1000, perSecond: (1000 * sent) / watchedMs }
}
