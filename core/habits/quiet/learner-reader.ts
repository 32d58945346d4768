import { z } from 'zod'
import type { OutboxId } from '../../../db/ids.ts'
import { dayOf } from '../../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../../learners/learner.ts'
import type { Unasked } from '../../learners/outbox.ts'
import { type Preference, preferenceOf, setPreference } from '../../learners/preferences.ts'
import { daysLeftOf, runningExams } from '../../study/exams/exam.ts'
import { todaysProgress } from '../daily-progress-store.ts'
import { hasWorkToday, isStreakAtRisk } from '../days-work.ts'
import { QUIET_HOURS } from '../reminders/settings.ts'
import { type Farewell, farewellOf, type Ignored, ignoredDaysAfter, QUIET, type Reader, RULES } from './policy.ts'

const schema = z.object({
  /** Days with a message since the learner last did anything. */
  days: z.int(),
  day: z.string(),
  wordedAtMs: z.number(),
  /** Messages on that day. */
  sent: z.int().default(1),
  noticeId: z.int().optional(),
  farewell: z.enum(['thinning', 'stopping']).optional(),
  thinningSaidOn: z.string().optional(),
})

/** The last private message that the learner had not asked for. */
const LAST_UNASKED: Preference<z.infer<typeof schema> | undefined> = { name: 'reminded', schema, initial: undefined }

/** Needs no query, so that a sweep can pass over those who would be sent nothing. */
export function ignoredBy(actor: LearnerScope): Ignored | undefined {
  const last = preferenceOf(actor, LAST_UNASKED)
  return last && actor.learner.restedAt.getTime() <= last.wordedAtMs
    ? { days: last.days, lastDay: last.day }
    : undefined
}

/** A learner as the quiet policy sees them. A notice that is tried again is not held against itself. */
export async function learnerAsReader(actor: LearnerScope, unasked: Unasked, noticeId: OutboxId): Promise<Reader> {
  const [timeZone, today] = [zoneOf(actor), todayOf(actor)]
  const { asksToStudy } = RULES[unasked]
  const last = preferenceOf(actor, LAST_UNASKED)
  const isRetry = last?.noticeId === noticeId && last.day === today
  const reminders = await actor.tx
    .selectFrom('reminders')
    .select('nextAt')
    .where('learnerId', '=', actor.learner.id)
    .orderBy('nextAt')
    .execute()
  // One a day, or two for someone who chose two reminders. A warning of the streak may come on top.
  const spare = Math.max(1, reminders.length) - (last?.day === today && !isRetry ? last.sent : 0)
  const isStreakWarning = unasked === 'reminder' && spare === 0 && isStreakAtRisk(await todaysProgress(actor))
  const ignored = isRetry ? undefined : ignoredBy(actor)
  const nextAt = reminders[0]?.nextAt
  return {
    place: 'private',
    timeZone,
    today,
    quietHours: preferenceOf(actor, QUIET_HOURS),
    ignored,
    hasExamSoon: ignored && (await runningExams(actor)).some((exam) => daysLeftOf(actor, exam) <= QUIET.examWithinDays),
    needsNoCall: asksToStudy && !(await hasWorkToday(actor)),
    hasHadEnough: spare <= 0 && !isStreakWarning,
    // The learner's own reminder has first claim on the day's message.
    nextMessageAt:
      unasked !== 'reminder' && !isRetry && nextAt && dayOf(nextAt, timeZone) <= today ? nextAt : undefined,
  }
}

/** Counted before it is sent, since a send of unknown outcome may have arrived. A retry gets the same farewell. */
export async function countMessage(
  actor: LearnerScope,
  reader: Reader,
  noticeId: OutboxId,
): Promise<Farewell | undefined> {
  const { today } = reader
  const last = preferenceOf(actor, LAST_UNASKED)
  const isSameDay = last?.day === today
  if (isSameDay && last.noticeId === noticeId) return last.farewell
  const farewell = farewellOf(reader, last?.thinningSaidOn)
  await setPreference(actor, LAST_UNASKED, {
    days: ignoredDaysAfter(reader),
    day: today,
    wordedAtMs: actor.now.getTime(),
    sent: isSameDay ? last.sent + 1 : 1,
    noticeId,
    farewell,
    thinningSaidOn: farewell === 'thinning' ? today : last?.thinningSaidOn,
  })
  return farewell
}
