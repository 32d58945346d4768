import { sql } from 'kysely'
import type { LearnerId } from '../../../db/ids.ts'
import { sum } from '../../../lib/statistics.ts'
import type { Scope } from '../../scope.ts'
import type { Quiz, QuizQuestion } from './quiz.ts'
import { QUIZ } from './rules.ts'

export interface Score {
  readonly learnerId: LearnerId
  readonly name: string
  readonly points: number
  readonly right: number
}

/** How a question went. */
export interface Tally {
  readonly question: QuizQuestion
  readonly answers: number
  readonly right: number
  /** How many picked each option, where it had options. */
  readonly picks: readonly number[]
}

const RIGHT = sql<number>`count(*) filter (where points > 0)`.as('right')

/** All reading of answers starts here, which keeps those to the open question hidden. */
function revealedAnswers({ tx }: Scope, { id, revealed }: Pick<Quiz, 'id' | 'revealed'>) {
  return tx.selectFrom('quizAnswers').where('quizId', '=', id).where('position', '<', revealed)
}

/** Best first. Of equal scores, the one that was reached first leads. */
export function scoresOf(scope: Scope, quiz: Pick<Quiz, 'id' | 'revealed'>): Promise<Score[]> {
  return revealedAnswers(scope, quiz)
    .innerJoin('learners', 'learners.id', 'learnerId')
    .select(['learnerId', 'name', sql<number>`sum(points)`.as('points'), RIGHT])
    .groupBy(['learnerId', 'name'])
    .orderBy(sql`sum(points) desc, max(answered_at) filter (where points > 0), learner_id`)
    .execute()
}

/** One for each revealed question, in order. */
export async function talliesOf(scope: Scope, quiz: Quiz): Promise<Tally[]> {
  const rows = await revealedAnswers(scope, quiz)
    .select(['position', sql<string>`attempt ->> 'given'`.as('given'), sql<number>`count(*)`.as('answers'), RIGHT])
    .groupBy(['position', 'given'])
    .execute()
  return quiz.questions.slice(0, quiz.revealed).map((question, position) => {
    const own = rows.filter((row) => row.position === position)
    const options = question.mode === 'pick' ? question.options : []
    return {
      question,
      answers: sum(own.map(({ answers }) => answers)),
      right: sum(own.map(({ right }) => right)),
      picks: options.map((option) => own.find(({ given }) => given === option)?.answers ?? 0),
    }
  })
}

/** The hardest first. A question that nobody tried counts as one that nobody knew. */
export async function missesOf(scope: Scope, quiz: Quiz): Promise<QuizQuestion[]> {
  const shareRight = ({ right, answers }: Tally): number => right / Math.max(1, answers)
  return (await talliesOf(scope, quiz))
    .filter((tally) => shareRight(tally) < QUIZ.missBelow)
    .sort((a, b) => shareRight(a) - shareRight(b))
    .map(({ question }) => question)
}
