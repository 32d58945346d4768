import { later, MINUTE_MS } from '../../../lib/clock.ts'
import { addDays, type Day, startOfDay } from '../../learners/days.ts'
import type { Unasked } from '../../learners/outbox.ts'
import { firstFreeInstant, type Hours, type QuietSpan } from './spans.ts'

export const QUIET = {
  night: { from: 22 * 60, until: 8 * 60 },
  /** In days on which something was sent and the reader did not come. */
  thinAfter: 3,
  thenEveryDays: 3,
  stopAfter: 6,
  /** Someone who comes twice a week need not hear each time that messages will thin out. */
  sayThinningEveryDays: 30,
  /** So close to an exam, nothing thins out, though what has stopped stays stopped. */
  examWithinDays: 3,
  /** Notices that fall due this close together go as one message. */
  coincideMs: 15 * MINUTE_MS,
  /** What waits for a message that is about to be sent goes by itself this much later, if that one is not. */
  fallBehindMs: 2 * MINUTE_MS,
}

interface Rule {
  /** It is of use only today, and only to someone with work left. Anything else can wait for another day. */
  readonly asksToStudy: boolean
  readonly thinsOut: boolean
  /** Where a person chose its time, so that the night does not hold it back. Quiet hours always do. */
  readonly timeChosenIn?: Reader['place']
}

/** Where several go as one message, the first of these leads and keeps all its buttons. */
export const RULES: Readonly<Record<Unasked, Rule>> = {
  reminder: { asksToStudy: true, thinsOut: true, timeChosenIn: 'private' },
  call: { asksToStudy: true, thinsOut: true, timeChosenIn: 'chat' },
  warning: { asksToStudy: false, thinsOut: false },
  announcement: { asksToStudy: false, thinsOut: false, timeChosenIn: 'chat' },
  update: { asksToStudy: false, thinsOut: true },
}

/** The days with a message since the reader last came, and the last of them. */
export interface Ignored {
  readonly days: number
  readonly lastDay: Day
}

/** All that the policy knows of a learner or a group chat. */
export interface Reader {
  readonly place: 'private' | 'chat'
  readonly timeZone: string
  readonly today: Day
  readonly quietHours: Hours | null
  /** The quiet hours of the group that a private notice is from. */
  readonly group?: QuietSpan
  readonly ignored?: Ignored
  readonly hasExamSoon?: boolean
  /** They have done the day's work or have the day off, or the chat has just been called. */
  readonly needsNoCall: boolean
  /** They have had as many messages as a day may bring. */
  readonly hasHadEnough: boolean
  /** When another message is due today, which this one can go with. */
  readonly nextMessageAt?: Date
}

export type Verdict = 'send' | 'drop' | { readonly waitUntil: Date }

export type Farewell = 'thinning' | 'stopping'

/** Whether and when anything that nobody asked for is sent. What waits is judged again when its time comes. */
export function whenToSend(unasked: Unasked, reader: Reader, now: Date): Verdict {
  const { asksToStudy, thinsOut, timeChosenIn } = RULES[unasked]
  const { timeZone, today, nextMessageAt } = reader
  const spans = [
    { quietHours: reader.quietHours, timeZone },
    { quietHours: timeChosenIn === reader.place ? null : QUIET.night, timeZone },
    ...(reader.group ? [reader.group] : []),
  ]
  const welcomeOn = thinsOut ? firstWelcomeDay(reader) : today
  if (!welcomeOn) return 'drop'
  const day = welcomeOn === today && reader.hasHadEnough ? addDays(today, 1) : welcomeOn
  if (asksToStudy && (reader.needsNoCall || day > today)) return 'drop'
  if (day > today) return { waitUntil: firstFreeInstant(spans, startOfDay(day, timeZone)) }

  const behind = nextMessageAt && later(nextMessageAt > now ? nextMessageAt : now, QUIET.fallBehindMs)
  if (behind && firstFreeInstant(spans, behind) <= behind) return { waitUntil: behind }
  const waitUntil = firstFreeInstant(spans, now)
  return waitUntil > now ? { waitUntil } : 'send'
}

/** Whether a notice may go inside a message that is being sent anyway. */
export function mayGoAlong(unasked: Unasked, { needsNoCall, group }: Reader, now: Date): boolean {
  return !(RULES[unasked].asksToStudy && needsNoCall) && firstFreeInstant(group ? [group] : [], now) <= now
}

export function hasStopped(ignored: Ignored | undefined): boolean {
  return ignored !== undefined && ignored.days >= QUIET.stopAfter
}

/** Undefined once so much has been ignored that nothing more is sent. */
function firstWelcomeDay({ ignored, today, hasExamSoon }: Reader): Day | undefined {
  if (hasStopped(ignored)) return undefined
  if (!ignored || ignored.days < QUIET.thinAfter || hasExamSoon) return today
  const next = addDays(ignored.lastDay, QUIET.thenEveryDays)
  return next > today ? next : today
}

/** The count of ignored days once one more message has been sent today. */
export function ignoredDaysAfter({ ignored, today, hasExamSoon }: Reader): number {
  return ignored ? ignored.days + Number(ignored.lastDay !== today && !hasExamSoon) : 1
}

/** What a message that is sent now says about those to come. */
export function farewellOf(reader: Reader, thinningSaidOn?: Day): Farewell | undefined {
  const days = ignoredDaysAfter(reader)
  if (days === reader.ignored?.days) return undefined
  if (days === QUIET.stopAfter) return 'stopping'
  const isKnown = thinningSaidOn && addDays(thinningSaidOn, QUIET.sayThinningEveryDays) > reader.today
  return days === QUIET.thinAfter && !isKnown ? 'thinning' : undefined
}
