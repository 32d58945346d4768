import { setTimeout as sleep } from 'node:timers/promises'
import { sql } from 'kysely'
import type { Database } from '../../db/connect.ts'
import { benchLeagueClose } from '../league-close.ts'
import { classScene } from './class-scene.ts'
import { gather, latency, percentile } from './crowd.ts'
import { type Population, ringReminders, seed } from './seed.ts'
import { onStage, type Running, type Stage, startFloor, startProduct } from './stage.ts'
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
/** The compiler takes some thousands of taps to settle. */
const WARM_UP_MS = 15_000
const SMALL: Population = { learners: 1000, active: ACTIVE, deckNotes: 1000 }

const TURNS = 10

interface Serving {
  readonly telegram: Telegram
  readonly bot: Running
  readonly tapUntil: Awaited<ReturnType<typeof gather>>
}

async function serving<T>(
  { url }: Stage,
  start: typeof startProduct,
  run: (serving: Serving) => Promise<T>,
): Promise<T> {
  const telegram = await startTelegram()
  const bot = await start({ DATABASE_URL: url, ...telegram.env })
  try {
    const tapUntil = await gather(telegram, ACTIVE)
    await tapUntil(sleep(WARM_UP_MS))
    return await run({ telegram, bot, tapUntil })
  } finally {
    await bot.stop()
    telegram.close()
  }
}

function withProduct<T>(population: Population, run: (serving: Serving, db: Database) => Promise<T>): Promise<T> {
  return onStage(async (stage) => {
    await seed(stage.core.db, population)
    return serving(stage, startProduct, (served) => run(served, stage.core.db))
  })
}

/** The two take turns, since a host's speed drifts by more than they differ. Gives a result for each. */
function besideATenth(whole: Serving, tenth: Population, seconds: number): Promise<[tenth: string, whole: string]> {
  return withProduct(tenth, async (small) => {
    const turnOf = async ({ tapUntil }: Serving) =>
      (await tapUntil(sleep((seconds * 1000) / TURNS), TAP_GAP_MS)).timesMs
    const [few, many]: [number[], number[]] = [[], []]
    // It has stood idle, and closed its connections.
    await turnOf(whole)
    for (let turn = 0; turn < TURNS; turn++) {
      few.push(...(await turnOf(small)))
      many.push(...(await turnOf(whole)))
    }
    const ratio = percentile(many, 0.5) / percentile(few, 0.5)
    return [latency({ timesMs: few }), `${latency({ timesMs: many })}, ${ratio.toFixed(2)} ×`]
  })
}

export const SCENES: Record<string, (size: Size, report: Report) => Promise<void>> = {
  async throughput({ seconds }, report) {
    const flatOut = async ({ tapUntil }: Serving) => (await tapUntil(sleep(seconds * 1000))).perSecond
    const floor = await onStage((stage) => serving(stage, startFloor, flatOut))
    report('The floor, flat out', `${floor.toFixed(0)} taps/s`)
    const taps = await withProduct(SMALL, flatOut)
    report('Deckhand, flat out', `${taps.toFixed(0)} taps/s, ${(taps / floor).toFixed(2)} × the floor`, '≥ 0.4 ×')
  },

  async start({ seconds }, report) {
    await onStage(async ({ core, dataDir }) => {
      await seed(core.db, SMALL)
      const telegram = await startTelegram()
      const env = { DATA_DIR: dataDir, ...telegram.env }
      await (await startProduct(env)).stop()
      const bot = await startProduct(env)
      report('Warm start to ready', `${(bot.readyMs / 1000).toFixed(2)} s`, '< 2.5 s')
      await (await gather(telegram, ACTIVE))(sleep(seconds * 1000), TAP_GAP_MS)
      report(`Peak memory with ${ACTIVE} learners`, `${(await bot.peakMb()).toFixed(0)} MB`, '< 300 MB')
      await bot.stop()
      telegram.close()
    })
  },

  async learners({ learners, importNotes, seconds }, report) {
    await withProduct({ ...SMALL, learners }, async (served, db) => {
      const [tenth, all] = await besideATenth(served, { ...SMALL, learners: learners / 10 }, seconds)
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
      besideATenth(served, { ...SMALL, deckNotes: deckNotes / 10 }, seconds),
    )
    report(`A tap, in a deck of ${deckNotes / 10} notes`, tenth)
    report(`A tap, in a deck of ${deckNotes} notes`, all, '≤ 1.3 ×')
  },

  async league({ learners }, report) {
    const { seconds } = await onStage(({ core }) => benchLeagueClose(core, { learners, entriesEach: 20 }))
    report(`Closing a week for ${learners} learners`, `${seconds.toFixed(0)} s`, '< 60 s')
  },

  class: (_, report) => classScene(report),
}

async function importList(telegram: Telegram, notes: number): Promise<void> {
  const importer = ACTIVE + 1
  const list = Array.from({ length: notes }, (_, n) => `der Begriff ${n},the term ${n}`).join('\n')
  const preview = await telegram.upload(importer, 'terms.csv', Buffer.from(list), (shown) => !!payloadOf(shown, /Save/))
  await telegram.press(importer, preview, payloadOf(preview, /Save/) ?? '', (shown) => !!payloadOf(shown, /Review/))
}

/** A reminder is queued once it has a slot in its platform's pace, or is known to be too late for one. */
async function reminderWave(telegram: Telegram, db: Database) {
  const count = await ringReminders(db, ACTIVE)
  const start = performance.now()
  const isQueued = sql<{ done: boolean }>`select not exists (select from reminders where next_at <= now())
    and not exists (select from outbox where lane = 'telegram' and state = 'unpaced' and next_at <= now()) as done`
  do await sleep(500)
  while (!(await isQueued.execute(db)).rows[0]?.done)
  const queuedAt = performance.now()
  const watchedMs = 10_000
  await sleep(watchedMs)
  const sent = telegram.unaskedAtMs.filter((atMs) => atMs > queuedAt).length
  return { count, queuedSeconds: (queuedAt - start) / 1000, perSecond: (1000 * sent) / watchedMs }
}
