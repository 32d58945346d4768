import { sql } from 'kysely'
import type { LearnerId } from '../../../db/ids.ts'
import { addDays, type Day, dayOf, daysBetween, startOfDay } from '../../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../../learners/learner.ts'
import { studiedCards } from '../../scheduling/queues.ts'
import type { Scope } from '../../scope.ts'
import { hasCards } from './cards.ts'
import { checkExamDay, replan } from './change.ts'
import { cardsOf, type Exam, type ExamCards, endOf, isRunning, openExams, type RunningExam } from './exam.ts'
import { choiceFor, outlookOf, RECALL } from './outlook.ts'

/** What whoever set the work may be shown of one learner's exam. */
export interface ExamStanding {
  readonly hasStarted: boolean
  readonly isOnCourse: boolean
  /** Recall on the day, if they keep to the plan. Once it is over or stopped, what they would recall as they are. */
  readonly forecast: number
  readonly cards: number
  readonly met: number
  readonly lastStudied: Day | undefined
}

/** Nobody is given more than this a day without choosing it. */
const MAX_ASSIGNED_MINUTES = 30

/** How far the forecast may fall below the first one, and how many days may pass with work left undone. */
const ON_COURSE = { slack: 0.05, idleDays: 2 }

/** `origin` names the piece of work. Given again, it changes that exam, and restarts it if it was stopped. */
export async function assignExam(member: LearnerScope, origin: string, work: ExamCards & { day: Day }): Promise<void> {
  const { tx, learner, now } = member
  const { day, deckIds, tag } = work
  if (checkExamDay(member, day) || !(await hasCards(member, { deckIds, tag }))) return
  const fields = { deckIds: deckIds ? [...deckIds] : null, tag: tag ?? null, day, endsAt: endOf(member, day) }
  const exam = await tx
    .insertInto('exams')
    .values({ ...fields, origin, learnerId: learner.id, startedAt: now })
    .onConflict((conflict) =>
      conflict.columns(['origin', 'learnerId']).doUpdateSet({ ...fields, finishedAt: null, firstForecast: null }),
    )
    .returningAll()
    .executeTakeFirstOrThrow()
  const { amounts, advised } = await choiceFor(member, exam)
  const minutes = exam.minutes ?? Math.min(advised.minutes, MAX_ASSIGNED_MINUTES)
  await replan(member, exam, { minutes, firstForecast: amounts.find((each) => each.minutes === minutes)?.forecast })
}

/** It takes no learner's lock: the exams end now, and the sweep puts their cards back on schedule. */
export async function withdrawExams({ tx, now }: Scope, origin: string, ids?: readonly LearnerId[]): Promise<void> {
  const theirs = sql<boolean>`origin = ${origin} and ${ids ? sql`learner_id = any(${ids})` : sql`true`}`
  await tx.deleteFrom('exams').where(theirs).where('finishedAt', 'is not', null).execute()
  await tx.updateTable('exams').set({ origin: null, endsAt: now }).where(theirs).execute()
}

export function assignedExam(actor: LearnerScope, origin: string): Promise<Exam | undefined> {
  return openExams(actor).where('origin', '=', origin).executeTakeFirst()
}

/** The caller has checked that the viewer may see these learners' progress. One with no such exam is left out. */
export async function examStandings(
  { tx, now, held, installation }: Scope,
  origin: string,
  ids: readonly LearnerId[],
): Promise<Map<LearnerId, ExamStanding>> {
  const exams = await tx
    .selectFrom('exams')
    .selectAll()
    .where('origin', '=', origin)
    .where(sql<boolean>`learner_id = any(${ids})`)
    .orderBy('id')
    .execute()
  const learners = await tx.selectFrom('learners').selectAll().where(sql<boolean>`id = any(${ids})`).execute()
  const standings = new Map<LearnerId, ExamStanding>()
  for (const exam of exams.filter(isRunning)) {
    // Only cached figures are written, so the learner's lock is not needed.
    const learner = learners.find(({ id }) => id === exam.learnerId)
    if (learner) standings.set(learner.id, await standingOf({ tx, now, held, installation, learner }, exam))
  }
  return standings
}

async function standingOf(member: LearnerScope, exam: RunningExam): Promise<ExamStanding> {
  const { forecast, withoutStudy, answersLeft, cards, met } =
    (exam.finishedAt && exam.figures) || (await outlookOf(member, exam))
  const zone = zoneOf(member)
  // Someone who was already studying these cards when the work was set has started it.
  const since = startOfDay(addDays(dayOf(exam.startedAt, zone), -ON_COURSE.idleDays), zone)
  const { last } = await studiedCards(member, cardsOf(exam))
    .select(sql<Date | null>`max(reviewed_at)`.as('last'))
    .where('reviewedAt', '>=', since)
    .executeTakeFirstOrThrow()
  const lastStudied = last ? dayOf(last, zone) : undefined
  const isKeepingUp =
    !!lastStudied && (answersLeft === 0 || daysBetween(lastStudied, todayOf(member)) <= ON_COURSE.idleDays)
  const expected = Math.min(RECALL.enough, (exam.firstForecast ?? forecast) - ON_COURSE.slack)
  const isOnCourse = withoutStudy >= RECALL.enough || (isKeepingUp && forecast >= expected)
  return { hasStarted: !!lastStudied, isOnCourse, forecast, cards, met, lastStudied }
}
