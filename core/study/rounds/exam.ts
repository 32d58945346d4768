import type { ExamId } from '../../../db/ids.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { answersIn, budgetOf, planCards } from '../exams/cards.ts'
import type { Exam, RunningExam } from '../exams/exam.ts'
import { examName } from '../exams/outlook.ts'
import { type Item, isAnsweredSince, MAX_ROUND_CARDS, type Position, type RoundRules, withRepair } from '../round.ts'
import { openRoundOf, touchRound } from '../round-store.ts'
import { endRound, startRound } from '../run-round.ts'
import { todaysRound } from '../todays-round.ts'

export interface ExamExtra {
  readonly examId: ExamId
  readonly name: string
  /** How many answers the day has room for, and how many of them this round has had. */
  readonly budget: number
  readonly answered: number
}

/** Every answer is logged, whether or not its card was due. A miss comes back, and takes the place of the last card. */
export const examRules: RoundRules<ExamExtra> = {
  kind: 'exam',
  assists: true,
  schedules: 'all',
  skips: isAnsweredSince,
  afterAttempt({ state, item, attempt }) {
    const rest = state.queue.slice(1)
    const extra = { ...state.extra, answered: state.extra.answered + 1 }
    const queue = attempt.outcome === 'wrong' ? withRepair(rest, item) : rest
    return { queue: withinBudget(queue, extra.budget - extra.answered), extra, rating: attempt.rating }
  },
}

function withinBudget(queue: readonly Item[], answers: number): readonly Item[] {
  const last = queue.findLastIndex((item) => !item.repair)
  return queue.length > answers && last >= 0 ? queue.toSpliced(last, 1) : queue
}

/** Takes up today's round, or plans what is left of the day's minutes. `beyond` plans a whole day's more. */
export async function startExamRound(
  actor: LearnerScope,
  exam: RunningExam,
  { beyond = false } = {},
): Promise<Position | undefined> {
  const open = await todaysRound(actor, examRules)
  if (open?.round.state.extra.examId === exam.id) {
    await touchRound(actor, open.round)
    return open
  }
  const { answersToday, answersADay } = answersIn(exam.minutes, await budgetOf(actor, exam))
  const budget = beyond ? answersADay : answersToday
  if (budget === 0) return undefined
  const cards = await planCards(actor, exam, Math.min(budget, MAX_ROUND_CARDS))
  return startRound(actor, examRules, {
    queue: cards.map(({ noteId, slot }) => ({ noteId, slot })),
    extra: { examId: exam.id, name: await examName(actor, exam), budget, answered: 0 },
  })
}

export async function endExamRound(actor: LearnerScope, { id }: Exam): Promise<void> {
  const round = await openRoundOf(actor, examRules)
  if (round?.state.extra.examId === id) await endRound(actor, examRules, round, 'none')
}
