import { sql, type Updateable } from 'kysely'
import type { ExamId } from '../../../db/ids.ts'
import type { StudyTables } from '../../../db/tables/study.ts'
import { addDays, type Day } from '../../learners/days.ts'
import { type LearnerScope, todayOf } from '../../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../../refusal.ts'
import { endExamRound } from '../rounds/exam.ts'
import { hasCards } from './cards.ts'
import {
  cardsOf,
  EXAM_LIMITS,
  type Exam,
  type ExamCards,
  endOf,
  isRunning,
  loadExam,
  openExams,
  runningExams,
} from './exam.ts'
import { finishExam } from './finish.ts'

export function checkExamDay(actor: LearnerScope, day: Day): Refusal | undefined {
  const today = todayOf(actor)
  if (day < today) return refuse('exam-past')
  return day > addDays(today, EXAM_LIMITS.daysAhead) ? refuse('exam-too-far') : undefined
}

/**
 * Nothing changes for the learner until they choose its minutes. The same cards and day give the exam that has them,
 * unless the day only stands in for one that is still to be chosen.
 */
export async function proposeExam(
  actor: LearnerScope,
  cards: ExamCards,
  day: Day,
  { isDated = true } = {},
): Promise<Exam | Refusal> {
  const { tx, learner, now } = actor
  const wrongDay = checkExamDay(actor, day)
  if (wrongDay) return wrongDay
  if (!(await hasCards(actor, cards))) return refuse('exam-no-cards')
  const fields = { deckIds: cards.deckIds ? [...cards.deckIds] : null, tag: cards.tag ?? null, day }
  const same = isDated && (await findExam(actor, cards, day))
  if (same) return same
  const proposed = tx.selectFrom('exams').select('id').where('learnerId', '=', learner.id).where('minutes', 'is', null)
  const oldest = proposed.orderBy('id', 'desc').offset(EXAM_LIMITS.proposed - 1)
  await tx.deleteFrom('exams').where('id', 'in', oldest).execute()
  return tx
    .insertInto('exams')
    .values({ ...fields, learnerId: learner.id, startedAt: now, endsAt: endOf(actor, day) })
    .returningAll()
    .executeTakeFirstOrThrow()
}

/** A running one before a proposed one. */
function findExam(actor: LearnerScope, { deckIds, tag }: ExamCards, day: Day): Promise<Exam | undefined> {
  return openExams(actor)
    .where(sql<boolean>`(deck_ids, tag) is not distinct from (${deckIds ?? null}::bigint[], ${tag ?? null}::text)`)
    .where('day', '=', day)
    .orderBy('minutes')
    .executeTakeFirst()
}

/** Starts a proposed exam, or changes a running one. */
export async function setExamMinutes(actor: LearnerScope, id: ExamId, minutes: number): Promise<Exam | Refusal> {
  const exam = await loadExam(actor, id)
  if (isRefusal(exam) || exam.minutes === minutes) return exam
  if (isRunning(exam)) return replan(actor, exam, { minutes })
  const own = (await runningExams(actor)).filter(({ origin }) => origin === null)
  if (own.length >= EXAM_LIMITS.running) return refuse('exam-too-many', { limit: EXAM_LIMITS.running })
  return replan(actor, exam, { minutes, startedAt: actor.now })
}

export async function moveExam(actor: LearnerScope, id: ExamId, day: Day): Promise<Exam | Refusal> {
  const exam = await loadExam(actor, id)
  if (isRefusal(exam)) return exam
  if (exam.origin !== null) return refuse('exam-set-work')
  const same = !isRunning(exam) && (await findExam(actor, cardsOf(exam), day))
  if (same) return same
  return checkExamDay(actor, day) ?? replan(actor, exam, { day, endsAt: endOf(actor, day), firstForecast: null })
}

/** Its cards go back to their normal schedule at once. */
export async function stopExam(actor: LearnerScope, id: ExamId): Promise<Exam | Refusal> {
  const exam = await loadExam(actor, id)
  if (!isRefusal(exam)) await finishExam(actor, exam)
  return exam
}

/** The open round was made for the old plan. */
export async function replan(
  actor: LearnerScope,
  exam: Exam,
  changes: Updateable<StudyTables['exams']>,
): Promise<Exam> {
  await endExamRound(actor, exam)
  return actor.tx
    .updateTable('exams')
    .set({ ...changes, figures: null })
    .where('id', '=', exam.id)
    .returningAll()
    .executeTakeFirstOrThrow()
}
