import { type Selectable, sql } from 'kysely'
import { deckId, type ExamId } from '../../../db/ids.ts'
import type { StudyTables } from '../../../db/tables/study.ts'
import { addDays, type Day, daysBetween, startOfDay } from '../../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../../learners/learner.ts'
import { NOT_FOUND, type NotFound } from '../../refusal.ts'
import type { Selection } from '../../scheduling/queues.ts'

/** Some of a learner's cards, to be known on a day. It is only proposed until it has its daily minutes. */
export type Exam = Selectable<StudyTables['exams']>
export type RunningExam = Exam & { readonly minutes: number }

export type ExamCards = Pick<Selection, 'deckIds' | 'tag'>

export const EXAM_LIMITS = { daysAhead: 366, running: 10, proposed: 10, minutes: 240 }

/** An exam whose decks have all been removed is not shown, and comes back if one of them does. */
export function openExams({ tx, learner, now }: LearnerScope) {
  return tx
    .selectFrom('exams')
    .selectAll()
    .where('learnerId', '=', learner.id)
    .where('finishedAt', 'is', null)
    .where('endsAt', '>', now)
    .where(sql<boolean>`exists (
      select from enrollments where learner_id = ${learner.id} and (deck_ids is null or deck_id = any(deck_ids)))`)
}

/** The soonest first. */
export function runningExams(actor: LearnerScope): Promise<RunningExam[]> {
  return openExams(actor)
    .where('minutes', 'is not', null)
    .orderBy('day')
    .orderBy('id')
    .$narrowType<{ minutes: number }>()
    .execute()
}

export async function loadExam(actor: LearnerScope, id: ExamId): Promise<Exam | NotFound> {
  return (await openExams(actor).where('id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

export function isRunning(exam: Exam): exam is RunningExam {
  return exam.minutes !== null
}

export function cardsOf({ deckIds, tag }: Pick<Exam, 'deckIds' | 'tag'>): ExamCards {
  return { deckIds: deckIds?.map((id) => deckId.parse(Number(id))), tag: tag ?? undefined }
}

export function daysLeftOf(actor: LearnerScope, exam: Exam): number {
  return Math.max(0, daysBetween(todayOf(actor), exam.day))
}

/** On the day itself there is still a last round. FSRS counts whole days, so it is planned as if for tomorrow. */
export function horizonOf(actor: LearnerScope, exam: Exam): number {
  return Math.max(1, daysLeftOf(actor, exam))
}

export function endOf(actor: LearnerScope, day: Day): Date {
  return startOfDay(addDays(day, 1), zoneOf(actor))
}
