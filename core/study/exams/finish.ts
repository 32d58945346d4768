import { sql } from 'kysely'
import { z } from 'zod'
import { json } from '../../../db/json.ts'
import { addDays, dayOf, daysBetween, startOfDay } from '../../learners/days.ts'
import { type LearnerScope, lockLearner, todayOf, zoneOf } from '../../learners/learner.ts'
import { addNews, type NewsKind } from '../../learners/news.ts'
import { preferenceOf } from '../../learners/preferences.ts'
import { changeMemories, MEMORY_COLUMN, type MemoryChange, toMemory } from '../../scheduling/memories.ts'
import { REVIEWS_PER_DAY } from '../../scheduling/preferences.ts'
import { scheduledCards } from '../../scheduling/queues.ts'
import { type CoreDeps, inScope } from '../../scope.ts'
import { loadInSlices, mapInSlices } from '../../slices.ts'
import { endExamRound } from '../rounds/exam.ts'
import { answersIn, budgetOf, hasCards } from './cards.ts'
import { cardsOf, type Exam, isRunning, type RunningExam } from './exam.ts'
import { examName, outlookOf } from './outlook.ts'

const SPREAD = {
  /** Of the exam's daily answers, or of the daily limit if that is less. The rest is room for cards that come back. */
  shareOfDay: 1 / 3,
  leastADay: 10,
  withinDays: 60,
}

export const examEnded: NewsKind<{ name: string }> = { name: 'exam-ended', schema: z.object({ name: z.string() }) }

/** Ends the exams whose day is over, or that were withdrawn. */
export async function sweepExams(core: CoreDeps): Promise<void> {
  const over = core.db.selectFrom('exams').where('finishedAt', 'is', null).where('endsAt', '<=', core.clock.now())
  for (const { id, learnerId } of await over.select(['id', 'learnerId']).execute()) {
    await inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      const exam = await scope.tx
        .selectFrom('exams')
        .selectAll()
        .where((where) => where.and({ id, learnerId }))
        .where('finishedAt', 'is', null)
        .where('endsAt', '<=', scope.now)
        .executeTakeFirst()
      if (!actor || !exam) return
      await finishExam(actor, exam)
      if (isRunning(exam) && (await hasCards(actor, cardsOf(exam)))) {
        await addNews(actor, examEnded, { name: await examName(actor, exam) })
      }
    })
  }
}

/** Set work is kept, with its last forecast, for whoever set it. */
export async function finishExam(actor: LearnerScope, exam: Exam): Promise<void> {
  const { tx, now } = actor
  await endExamRound(actor, exam)
  if (exam.origin !== null && isRunning(exam)) {
    const { exam: _, name, daysLeft, ...figures } = await outlookOf(actor, exam)
    const last = { ...figures, forecast: figures.withoutStudy, answersLeft: 0 }
    await tx
      .updateTable('exams')
      .set({ finishedAt: now, figures: json(last) })
      .where('id', '=', exam.id)
      .execute()
  } else {
    await tx.deleteFrom('exams').where('id', '=', exam.id).execute()
  }
  if (isRunning(exam)) await spreadCards(actor, exam)
}

/** The day of each card, in order, when none comes before it is due and no day has more than `perDay`. */
function levelDays(dueDays: readonly number[], perDay: number): number[] {
  let [day, load] = [0, 0]
  return dueDays.map((due) => {
    if (due > day || load >= perDay) [day, load] = [Math.max(due, day + 1), 0]
    load += 1
    return day
  })
}

/**
 * The plan met many cards at once and asked none for being due, so they would all come back together. Only cards that it
 * asked or kept waiting are moved, and none that another exam still holds.
 */
async function spreadCards(actor: LearnerScope, exam: RunningExam): Promise<void> {
  const [today, zone] = [todayOf(actor), zoneOf(actor)]
  const tomorrow = startOfDay(addDays(today, 1), zone)
  const query = scheduledCards(actor, { ...cardsOf(exam), outsideExams: true })
    .select(['memories.noteId', 'memories.slot', 'dueAt', MEMORY_COLUMN])
    .where('hold', 'is', null)
    .where('dueAt', '>=', exam.startedAt)
    .where('dueAt', '<', startOfDay(addDays(today, SPREAD.withinDays), zone))
    .where((where) => where.or([where('reviewedAt', '>=', exam.startedAt), where('dueAt', '<', tomorrow)]))
    .orderBy(sql`case when due_at >= ${tomorrow} then due_at end`, (order) => order.asc().nullsFirst())
    .orderBy('stability')
    .orderBy('memories.noteId')
  const cards = await loadInSlices(actor, query, ({ dueAt, ...card }) => ({
    ...card,
    dueDay: Math.max(0, daysBetween(today, dayOf(dueAt, zone))),
  }))

  const { answersADay } = answersIn(exam.minutes, await budgetOf(actor, exam))
  const share = Math.min(answersADay, preferenceOf(actor, REVIEWS_PER_DAY)) * SPREAD.shareOfDay
  const perDay = Math.ceil(Math.max(SPREAD.leastADay, share, cards.length / SPREAD.withinDays))
  const days = levelDays(
    cards.map(({ dueDay }) => dueDay),
    perDay,
  )
  const changes = await mapInSlices(cards.entries(), ([at, { noteId, slot, memory, dueDay }]): MemoryChange[] => {
    const [before, day = dueDay] = [toMemory(memory), days[at]]
    if (!before || day === dueDay) return []
    const after = { ...before, dueAt: startOfDay(addDays(today, day), zone) }
    return [{ noteId, slot, change: 'spread', source: 'exam', before, after }]
  })
  await changeMemories(actor, changes.flat())
}
