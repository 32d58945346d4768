import { sql } from 'kysely'
import { DateTime } from 'luxon'
import { expect, onTestFinished } from 'vitest'
import { groupOfChat } from '../../core/groups/chats.ts'
import { weekProgress } from '../../core/groups/milestones.ts'
import { currentWeek } from '../../core/groups/week.ts'
import { addDays, dayOf } from '../../core/learners/days.ts'
import type { Platform } from '../../core/learners/identity.ts'
import { later, MINUTE_MS, SECOND_MS } from '../../lib/clock.ts'
import type { Person } from '../person.ts'
import type { SeenMessage } from '../platforms/rig.ts'
import { type Learner, startWorld } from '../world.ts'
import { answersRound } from './answers.ts'
import { transcript } from './transcript.ts'

/** A Monday. The clocks go forward in America on the first Sunday. */
const FIRST_DAY = '2026-03-02'
const DAYS = 21
/** From then on, nobody misses their hard words. */
const LEARNED_BY_DAY = 10

const WAIT = { ms: 5 * SECOND_MS, times: 12 }

const SWEEPS = ['reminders', 'group-study-times', 'group-weeks', 'close-league-weeks']

export const EVERY_DAY = Array.from({ length: DAYS }, (_, at) => at + 1)
export const WEEKDAYS = EVERY_DAY.filter((day) => (day - 1) % 7 < 5)

interface Setting {
  readonly title: string
  readonly on: Platform
  readonly chat: string
  /** Those that its group needs, beyond `SWEEPS`. */
  readonly sweeps: string[]
  /** Each name with the zone that they live in and a word on their ways. The first is the organiser. */
  readonly cast: Record<string, [zone: string, about: string]>
}

export type Story = Awaited<ReturnType<typeof startStory>>
export type Member = Story['members'][string]

/** A chat that the bot has just joined, with people who act at times on their own clocks. */
export async function startStory({ title, on, chat, sweeps, cast }: Setting) {
  const [[organiser, [zone]]] = Object.entries(cast) as [[string, [string, string]]]
  const instantOf = (day: number, time: string, where: string) =>
    DateTime.fromISO(`${addDays(FIRST_DAY, day - 1)}T${time}`, { zone: where }).toJSDate()
  const world = await startWorld({
    on: [on],
    at: instantOf(1, '09:00', zone).toISOString(),
    sweeps: [...SWEEPS, ...sweeps],
  })
  const log = transcript(title, zone, world.clock.now)
  // Only Slack tells the bot where a person is.
  const people = Object.entries(cast).map(([name, [where, about]]) => {
    log.entry(`${name} (${where}): ${about}`)
    const learner = world.person(name, on === 'slack' ? { timeZone: where } : {})
    return { name, zone: where, learner, unasked: [] as { at: DateTime; text: string }[], steps: 0 }
  })
  type Someone = (typeof people)[number]
  const [first] = people as [Someone]
  const room = world.rig().group(chat, [first.learner.user])
  const onlooker = world.person('Onlooker').in(room)
  const posts: string[] = []
  const shown = new Map<string, string>()
  const plan: { at: Date; act: () => Promise<unknown> }[] = []

  function changesIn(view: Pick<Person, 'messages'>, place: string) {
    return view.messages().flatMap((message) => {
      const [key, content] = [`${place}:${message.id}`, JSON.stringify([message.text, message.buttons])]
      const before = shown.get(key)
      shown.set(key, content)
      return before === content ? [] : [{ message, isNew: before === undefined }]
    })
  }

  /** Writes down what has appeared. A new message to anyone but `actor` was not asked for. */
  function look(actor?: Someone) {
    for (const { message, isNew } of changesIn(onlooker, 'chat')) {
      if (isNew && !actor) posts.push(message.text)
      log.message(isNew ? 'Bot, in the chat:' : 'Bot edits its post in the chat:', message)
    }
    for (const { message } of actor ? changesIn(actor.learner.in(room), 'chat') : [])
      log.message(`Bot, in the chat, to ${actor?.name} only:`, message)
    for (const person of people) {
      for (const { message, isNew } of changesIn(person.learner, person.name)) {
        const at = DateTime.fromJSDate(world.clock.now(), { zone: person.zone })
        const isUnasked = isNew && person !== actor
        if (isUnasked) person.unasked.push({ at, text: message.text })
        const why = isUnasked ? ` (UNASKED, at ${at.toFormat('HH:mm')} their time)` : ''
        log.message(`Bot, in private to ${person.name}${why}:`, message)
      }
    }
  }

  function memberOf(person: Someone) {
    const { name, learner } = person
    const inChat = learner.in(room)
    /** Where the bot last showed them something. */
    const current = (): Person | Learner => {
      const newest = (view: Pick<Person, 'messages'>) => Math.max(-1, ...view.messages().map((each) => each.revision))
      const isOwn = (message: SeenMessage) => !onlooker.messages().some(({ id }) => id === message.id)
      return on !== 'telegram' && newest(inChat) > newest(learner) && isOwn(inChat.latest()) ? inChat : learner
    }
    async function step(what: string, act: () => Promise<unknown>) {
      const toasts = learner.user.toasts().length
      log.entry(`**${name}** ${what}`)
      person.steps++
      await act()
      for (const toast of learner.user.toasts().slice(toasts)) log.entry(`Toast to ${name}: ${toast}`)
      look(person)
    }
    function tapOn(view: Person | Learner, label: string | RegExp) {
      const full = view.buttons().find((each) => (typeof label === 'string' ? each.includes(label) : label.test(each)))
      return step(`taps ${full}`, () => view.taps(label))
    }
    const member = {
      ...person,
      steps: () => person.steps,
      sees: () => current().sees(),
      canTap: (label: string | RegExp) => current().canTap(label),
      says: (text: string) => step(`writes in private: ${text}`, () => learner.says(text)),
      saysInChat: (text: string) => step(`writes in the chat: ${text}`, () => inChat.says(text)),
      sends: (file: { name: string; bytes: Uint8Array }, where: 'chat' | 'private') =>
        step(`sends ${file.name} (${where})`, () => (where === 'chat' ? inChat : learner).sends(file)),
      taps: (label: string | RegExp) => tapOn(current(), label),
      tapsInPrivate: (label: string | RegExp) => tapOn(learner, label),
      /** On the newest post that has such a button. */
      tapsPost(label: string) {
        const post = onlooker.messages().findLast(({ buttons }) => buttons.some((button) => button.label === label))
        if (!post) throw new Error(`No post has a button ${label}`)
        return step(`taps ${label} on the post “${post.text.split('\n')[0]}”`, () => inChat.taps(label, post))
      },
      fills: (values: Record<string, string>) =>
        step(`fills in ${JSON.stringify(values)}`, () => (learner.user.form() ? inChat : current()).fills(values)),

      /** Plays the round on screen to its end, missing the hard words, and looks at the summary. */
      async answers(hardWords: readonly string[] = []) {
        const isHard = (prompt: string) =>
          world.clock.now() < instantOf(LEARNED_BY_DAY, '00:00', zone) &&
          hardWords.some((word) => prompt.includes(word))
        const view = current()
        const question = view.latest()
        const stale = question.buttons.find(({ payload }) => payload?.startsWith('r.'))?.payload
        const round = stale && (await answersRound(world, learner, isHard))
        if (!stale || !round) throw new Error(`${name} has no card to answer in:\n${question.text}`)
        const { tries } = round.state
        await step(`answers the round’s cards (${tries.length}; their screens are left out)`, () =>
          view.forges(stale, question),
        )
      },
      /** Does this at that time on their own clock, on each of the days, which count from 1. */
      at(days: number | number[], time: string, act: (day: number) => Promise<unknown>) {
        for (const day of [days].flat()) plan.push({ at: instantOf(day, time, person.zone), act: () => act(day) })
      },
    }
    return member
  }

  /** Stops wherever the bot means to write, so that each message is sent at its real time. */
  async function passUntil(end: Date) {
    // A group's week is polled, so its milestones come a few minutes after the answers that reach them.
    const isMilestoneReached = await first.learner.acts(async (actor) => {
      const group = await groupOfChat(actor, { ...first.learner.user.account, id: room.id })
      const progress = group?.rules.milestones && (await weekProgress(actor, group, await currentWeek(actor, group)))
      return !!progress && progress.reached > progress.week.milestones
    })
    const polledAt = later(world.clock.now(), 6 * MINUTE_MS)
    while (world.clock.now() < end) {
      const { rows } = await sql<{ at: Date | null }>`select min(at) as at from (
        select next_at as at from outbox where state in ('unpaced', 'waiting')
        union all select next_at from reminders 
        union all select next_study_at from groups union all select next_at from drill_schedules
        union all select ${polledAt} from groups where ${isMilestoneReached}
        union all select closes_at from drills
        union all select closes_at + interval '2 minutes' from league_weeks where group_id is not null
      ) due where at > ${world.clock.now()}`.execute(world.db)
      const due = rows[0]?.at
      if (!due || due > end) return world.clock.set(end)
      await world.reaches(due)
      look()
    }
  }

  const figures: string[] = []
  onTestFinished(() => log.save(on, figures))
  log.entry(`**${organiser}** adds the bot to “${chat}”`)
  await world.observes(() => world.rig().addBot?.(room, first.learner.user))
  look()

  return {
    world,
    room,
    posts,
    members: Object.fromEntries(people.map((person) => [person.name, memberOf(person)])),
    /** Lets the bot go on until the chat shows this. A send that fails on a busy machine comes some seconds late. */
    async waitsFor(text: string) {
      const isShown = () => onlooker.messages().some((message) => message.text.includes(text))
      for (let waits = 0; waits < WAIT.times && !isShown(); waits++) await passUntil(later(world.clock.now(), WAIT.ms))
      expect(isShown(), `the chat shows “${text}”`).toBe(true)
    },
    /** All that the whole chat can see. */
    publicText: () => onlooker.messages().reduce((all, { text }) => `${all}\n${text}`, ''),

    /** Call it when the set-up is done. Plays the three weeks, and checks what must hold in every story. */
    async play() {
      const setUpSteps = first.steps
      expect(setUpSteps).toBeLessThanOrEqual(5)
      for (const { at, act } of plan.toSorted((a, b) => a.at.getTime() - b.at.getTime())) {
        await passUntil(at)
        await act()
      }
      await passUntil(instantOf(DAYS + 1, '12:00', zone))
      figures.push(
        `- Steps from the greeting to a deck, a schedule and a Join button: ${setUpSteps}`,
        `- Posts in the chat that nobody asked for: ${posts.length}`,
        ...people.map(({ name, unasked }) => `- Private messages that ${name} did not ask for: ${unasked.length}`),
      )
      for (const { name, unasked, zone: where } of people) {
        const days = unasked
          .filter(({ text }) => !/streak going/.test(text))
          .map(({ at }) => dayOf(at.toJSDate(), where))
        expect(days, `at most one a day to ${name}`).toEqual([...new Set(days)])
        expect(
          unasked.filter(({ at }) => at.hour < 8 || at.hour >= 22),
          `in ${name}’s night`,
        ).toEqual([])
      }
    },
  }
}

export async function takesMessages(member: Member, group: string) {
  await member.says('/group')
  if (!member.canTap('Messages')) await member.taps(group)
  await member.taps('Messages')
}

/** Turns on a daily reminder, giving the city that it asks for where the platform has not said. */
export async function setsReminder(member: Member, time: string, city?: string) {
  await member.says('/reminders')
  if (city) {
    await member.taps('Pick a time')
    await member.fills({ 'Your city, or the time it is now': city })
  }
  await member.taps(time)
}

/** A word list as a file. */
export function wordList(name: string, pairs: readonly string[]) {
  return { name, bytes: Buffer.from(pairs.join('\n')) }
}
