import { Writable } from 'node:stream'
import type { DurationLike } from 'luxon'
import { expect, onTestFinished } from 'vitest'
import { createLog } from '../app/log.ts'
import { type Service, startService } from '../app/service.ts'
import { readSettings } from '../app/settings.ts'
import type { Dialog } from '../bots/dialog/contract/port.ts'
import { createDeck, type Deck, type DeckFacts, setStudyOptions } from '../core/decks/decks.ts'
import type { NoteContent } from '../core/decks/note-content.ts'
import { type AccountScope, findOrCreateLearner } from '../core/learners/begin-action.ts'
import type { Platform } from '../core/learners/identity.ts'
import { inScope } from '../core/scope.ts'
import { MINUTE_MS } from '../lib/clock.ts'
import { type Perform, person } from './person.ts'
import type { Rig, RigGroup, RigUser } from './platforms/rig.ts'
import { testClock } from './setup/clock.ts'
import { saveNotes } from './setup/notes.ts'
import { reusedDatabase } from './setup/reused-database.ts'
import { sweepTimer } from './setup/sweep-timer.ts'

export const PLATFORMS = ['telegram', 'discord', 'slack', 'web'] as const

const RIGS: Record<Platform, () => Promise<Rig>> = {
  telegram: async () => (await import('./platforms/telegram/rig.ts')).startTelegramRig(),
  discord: async () => (await import('./platforms/discord/rig.ts')).startDiscordRig(),
  slack: async () => (await import('./platforms/slack/rig.ts')).startSlackRig(),
  web: async () => (await import('./platforms/web/rig.ts')).startWebRig(),
}

/** A Monday morning. */
const START = '2026-03-02T09:00:00Z'
/** Nobody acts in no time: it would trip the rate limit, and look like answering without reading. */
const THINKING_TIME = { seconds: 3 }

export interface WorldOptions {
  /** People are on the first, unless they say otherwise. A rig may be given, to start it with options. */
  on?: (Platform | Rig)[]
  at?: string
  env?: Record<string, string>
  /** Only these sweeps run. Running all at each stop is most of the cost of a story that lasts weeks. */
  sweeps?: readonly string[]
}

export type World = Awaited<ReturnType<typeof startWorld>>
export type Learner = ReturnType<World['person']>

/**
 * The whole product on a database of its own, with real SDKs talking to emulators and a clock that the test moves.
 * The test fails if the product logs an error or breaks a platform's rules.
 */
export async function startWorld({ on = ['telegram'], at = START, env = {}, sweeps }: WorldOptions = {}) {
  const { db, url } = await reusedDatabase()
  const clock = testClock(at)
  const rigs = await Promise.all(on.map((platform) => (typeof platform === 'string' ? RIGS[platform]() : platform)))
  const settings = readSettings(
    Object.assign({ DATABASE_URL: url, PORT: '0', SPEECH: 'off' }, ...rigs.map((rig) => rig.env), env),
  )
  const logged: string[] = []
  const log = createLog(
    settings,
    new Writable({ write: (line, _encoding, done) => done(void logged.push(String(line))) }),
  )
  const waiting: (() => void)[] = []
  const observing: (() => void)[] = []
  const { wrapSweep, forcingUpTo } = sweepTimer(clock, sweeps)

  function wrapDialog(dialog: Dialog): Dialog {
    const signal = (work: Promise<void>) => work.finally(() => waiting.shift()?.())
    return {
      ...dialog,
      handle: (event, responder) => signal(dialog.handle(event, responder)),
      // A platform may report the reopening of a chat just before the bot's arrival there.
      observe: (change) =>
        dialog.observe(change).finally(() => change.kind !== 'chats-reopened' && observing.shift()?.()),
    }
  }

  async function start(): Promise<Service> {
    const started = await startService(settings, { clock, log, manual: true, wrapDialog, wrapSweep })
    for (const rig of rigs) await rig.connect(started.url)
    return started
  }

  let service = await start()
  const errors = () => logged.filter((line) => /"level":"(error|fatal)"|could not be shown/.test(line))

  onTestFinished(async () => {
    await service.stop()
    for (const rig of rigs) await rig.close()
    expect(rigs.flatMap((rig) => rig.violations)).toEqual([])
    expect(errors()).toEqual([])
  })

  /** Runs every due job and the sweeps (see `sweepTimer`), letting the seconds pass that pacing asks for. */
  async function runJobs(forcedUpToMs: number) {
    const soon = () => clock.now().getTime() + 2000
    for (
      let next: Date | undefined = clock.now();
      next && next.getTime() <= soon();
      next = await service.jobs.nextDueAt()
    ) {
      if (next > clock.now()) clock.set(next)
      await forcingUpTo(forcedUpToMs, service.jobs.runUntilIdle)
    }
    for (const rig of rigs) await rig.catchUp?.()
  }

  /** For acts that overlap: each resolves when the dialog has finished with one more event. */
  async function handled(act: () => Promise<void>) {
    const done = new Promise<void>((resolve) => waiting.push(resolve))
    await act()
    await done
  }

  const perform: Perform = async (act) => {
    clock.advance(THINKING_TIME)
    await handled(act)
    const dueAt = await service.jobs.nextDueAt()
    if (dueAt && dueAt <= clock.now()) await runJobs(0)
    expect(errors()).toEqual([])
  }

  function rigOf(platform?: Platform): Rig {
    const rig = rigs.find((each) => each.platform === (platform ?? each.platform))
    if (!rig) throw new Error(`This world has no ${platform}`)
    return rig
  }

  function learner(user: RigUser, name: string, timeZone?: string) {
    /** Calls core as this learner, to set a scene or to look at what is stored. */
    const acts = <T>(act: (actor: AccountScope) => Promise<T>) =>
      inScope(service.core, async (scope) => act(await findOrCreateLearner(scope, { ...user.account, name, timeZone })))
    return {
      ...person(user, perform),
      in: (group: RigGroup) => person(user, perform, group),
      acts,
      id: () => acts(async (actor) => actor.learner.id),
      /** Gives them a deck without the ceremony. A string is `front - back`. */
      hasDeck: (
        notes: (string | NoteContent)[],
        { style, directions, ...facts }: Partial<DeckFacts & Pick<Deck, 'style' | 'directions'>> = {},
      ) =>
        acts(async (actor) => {
          const deck = await createDeck(actor, { name: 'German', ...facts })
          await setStudyOptions(actor, deck.id, { style: style ?? 'flip', directions: directions ?? 'forward' })
          const contents = notes.map((note) => (typeof note === 'string' ? pair(note) : note))
          return { ...deck, noteIds: await saveNotes(actor, deck.id, contents) }
        }),
    }
  }

  return {
    db,
    clock,
    rig: rigOf,
    /** Runs every sweep, due or not, and every due job. */
    untilIdle: () => runJobs(Number.POSITIVE_INFINITY),
    handled,
    /** For an act that needs no reply, such as adding the bot: waits for the dialog, and runs the jobs that follow. */
    async observes(act: () => unknown) {
      const done = new Promise<void>((resolve) => observing.push(resolve))
      await act()
      await done
      await runJobs(0)
    },
    /** Every line that the product has logged. A test that expects an error takes it out. */
    logged,
    service: () => service,
    person: (name: string, { on: platform, ...profile }: { on?: Platform } & Parameters<Rig['user']>[1] = {}) =>
      learner(rigOf(platform).user(name, profile), name, profile.timeZone),
    /** Moves the clock on by a duration, or to an ISO instant, and lets the jobs run. */
    async passes(time: DurationLike | string) {
      if (typeof time === 'string') clock.set(time)
      else clock.advance(time)
      await runJobs(MINUTE_MS)
    },
    /** As `passes`, running only the sweeps that are due, which is cheaper for a story with many stops. */
    async reaches(instant: Date) {
      clock.set(instant)
      await runJobs(0)
    },
    async restart() {
      await service.stop()
      service = await start()
    },
  }
}

function pair(text: string): NoteContent {
  const [front = '', back = ''] = text.split(' - ')
  return { front, back }
}
