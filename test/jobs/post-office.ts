import { pino } from 'pino'
import { onTestFinished } from 'vitest'
import { z } from 'zod'
import type { Adapter, SendOutcome } from '../../bots/dialog/contract/adapter.ts'
import { plainText } from '../../bots/dialog/contract/screen.ts'
import type { NoticeRenderer } from '../../bots/dialog/engine/dialog.ts'
import type { Platform } from '../../core/learners/identity.ts'
import { type NoticeKind, notify, type Recipient } from '../../core/learners/outbox.ts'
import { DEFAULT_LIMITS } from '../../core/limits.ts'
import { inScope } from '../../core/scope.ts'
import { type JobsOptions, openJobs } from '../../jobs/jobs.ts'
import { type Clock, DAY_MS, HOUR_MS } from '../../lib/clock.ts'
import { testClock } from '../setup/clock.ts'
import { testDatabase } from '../setup/database.ts'
import { testRedis } from '../setup/redis.ts'

const START = '2026-03-02T09:00:00Z'
const schema = z.string()

export const reminder: NoticeKind<string> = {
  name: 'reminder',
  schema,
  expiresAfterMs: HOUR_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
}
export const result: NoticeKind<string> = {
  name: 'result',
  schema,
  expiresAfterMs: DAY_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

export const PACE = { perSecond: 10, privateChatGapMs: 1000, groupChatGapMs: 3000 }

export interface Try {
  platform: Platform
  userId: string
  text: string
  /** Since the start, on the test's clock. */
  atMs: number
  key: string
  replace?: string
  chatId?: string
}

/** Says the notice's data as it is. Two texts stand for a notice that has lapsed and one that cannot be worded. */
const narrator: NoticeRenderer = {
  noticeKind: (name) => [reminder, result].find((kind) => kind.name === name),
  async renderNotice(_scope, { data }) {
    if (data === 'broken') throw new Error('No such wording')
    return data === 'lapsed' ? undefined : { lines: [[{ text: String(data) }]] }
  },
}

/** Real queues and a real outbox, between a narrator and platforms that do as the test says. */
export async function postOffice(redisProgram?: string, realClock?: Clock) {
  const { db, url } = await testDatabase()
  const redis = redisProgram ? await testRedis(redisProgram) : undefined
  const clock = testClock(START)
  const core = {
    db,
    clock: realClock ?? clock,
    installation: { limits: DEFAULT_LIMITS, timeZone: 'UTC', operators: [], voices: [] },
  }
  const tries: Try[] = []
  let answer: (attempt: Try) => SendOutcome | undefined | Promise<SendOutcome | undefined> = () => undefined

  function adapter(platform: Platform): Adapter {
    const unused = () => Promise.reject(new Error('Jobs have no call to do this'))
    return {
      platform,
      pace: PACE,
      abilities: { forms: false, privateReplies: false, typing: true, commandPrefix: '/' },
      ...{ start: unused, stop: unused, download: unused, isAdmin: unused, checkup: unused },
      async send(to, screen, { key, replace }) {
        if (to.kind !== 'account') return unused()
        const { userId } = to.account
        const atMs = clock.now().getTime() - Date.parse(START)
        const attempt = { platform, userId, text: plainText(screen.lines), atMs, key, replace, chatId: to.chatId }
        tries.push(attempt)
        return (
          (await answer(attempt)) ?? { kind: 'sent', message: replace ?? `m${tries.length}`, chatId: `chat-${userId}` }
        )
      },
    }
  }

  async function worker(options: Partial<JobsOptions> = {}) {
    const jobs = await openJobs({
      ...{ core, dialog: narrator, log: pino({ enabled: false }), databaseUrl: url, redisUrl: redis?.url },
      ...{ adapters: [adapter('telegram'), adapter('slack')], tasks: [], sweeps: [], ...options },
    })
    let stopped: Promise<void> | undefined
    const stop = () => (stopped ??= jobs.stop())
    onTestFinished(stop)
    return { ...jobs, stop }
  }

  async function person(userId: string, platform: Platform = 'telegram', workspace = '') {
    const createdAt = core.clock.now()
    const { id: learnerId } = await db
      .insertInto('learners')
      .values({ name: userId, restedAt: createdAt, createdAt })
      .returning('id')
      .executeTakeFirstOrThrow()
    const { id: accountId } = await db
      .insertInto('accounts')
      .values({ learnerId, platform, workspace, userId, name: userId, createdAt })
      .returning('id')
      .executeTakeFirstOrThrow()
    return { learnerId, accountId }
  }

  return {
    ...{ db, url, core, clock, redis, tries, worker, person },
    texts: () => tries.map(({ text }) => text),
    /** Decides what comes of each send. With no outcome, it is sent. */
    onSend(decide: typeof answer) {
      answer = decide
    },
    tell: (to: Recipient, kind: NoticeKind<string>, text: string) =>
      inScope(core, (scope) => notify(scope, to, kind, text)),
    states: async () => (await db.selectFrom('outbox').select('state').orderBy('id').execute()).map((row) => row.state),
    /** Moves the clock from each due instant to the next, until the outbox is empty. */
    async runOut(...workers: Awaited<ReturnType<typeof worker>>[]) {
      for (;;) {
        await Promise.all(workers.map((jobs) => jobs.runUntilIdle()))
        const next = await workers[0].nextDueAt()
        if (!next) return
        if (next > clock.now()) clock.set(next)
      }
    },
  }
}

/** Holds whoever calls `pass` until the test calls `open`. */
export function turnstile() {
  let open = () => {}
  let arrive = () => {}
  const opened = new Promise<undefined>((resolve) => {
    open = () => resolve(undefined)
  })
  const reached = new Promise<void>((resolve) => {
    arrive = resolve
  })
  onTestFinished(open)
  return {
    open,
    reached,
    pass() {
      arrive()
      return opened
    },
  }
}
