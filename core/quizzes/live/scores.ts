import { sql } from 'kysely'
import type { LearnerId } from '../../../db/ids.ts'
import { groupBy, mean, sum } from '../../../lib/statistics.ts'
import { type Answer, disclose, type Reader, WHOLE_CHAT } from '../../groups/disclosure.ts'
import { findGroup, type Group } from '../../groups/group.ts'
import { placesOf } from '../../groups/shown.ts'
import type { Scope } from '../../scope.ts'
import type { Quiz, QuizQuestion } from './quiz.ts'
import { QUIZ } from './rules.ts'

interface Points {
  readonly points: number
  readonly right: number
}

export interface Score extends Points {
  readonly learnerId: LearnerId
  readonly name: string
  readonly team: number | null
  /** From 1. Equal scores share one. */
  readonly place: number
}

export interface TeamScore extends Points {
  readonly team: number
  readonly place: number
}

/** How a question went. */
export interface Tally {
  readonly question: QuizQuestion
  readonly answers: number
  /** None where too few answered in private. Otherwise exact in a ranked quiz, and a lower bound in any other. */
  readonly misses: number | undefined
  /** How many picked each option, where it had options and the quiz is ranked. */
  readonly picks: readonly number[]
  readonly meanMs: number | undefined
  readonly wasSkipped: boolean
}

/** All that one reader may know of a quiz. */
export interface QuizResults {
  /** If not, `scores` has the reader's own alone. */
  readonly isRanked: boolean
  readonly players: number
  /** Best first. Of equal scores, the one that was reached first is listed first. */
  readonly scores: Score[]
  readonly teams: TeamScore[]
  /** One for each revealed question, in order. */
  readonly tallies: Tally[]
}

interface QuizAnswer extends Answer {
  readonly name: string
  readonly team: number | null
  readonly given: string
  readonly points: number
  readonly elapsedMs: number
  readonly answeredAt: Date
}

/** Answers are private if the group had no ranking when the quiz began, or has none now. */
export function isRankedIn(group: Group | undefined, quiz: Quiz): boolean {
  return quiz.isRanked && group?.rules.ranking !== false
}

/** All showing of a quiz's answers starts here. Pass a lower `revealed` for the results as they stood then. */
export async function quizResults(scope: Scope, quiz: Quiz, reader: Reader = WHOLE_CHAT): Promise<QuizResults> {
  const group = quiz.groupId ? await findGroup(scope, quiz.groupId) : undefined
  const isRanked = isRankedIn(group, quiz)
  const { rows } = await sql<QuizAnswer>`
    select learner_id, name, team, 'quiz' as batch, position as item, points > 0 as is_right, points, elapsed_ms,
      answered_at, attempt ->> 'given' as given, ${isRanked ? 'open' : 'private'}::text as terms, true as is_final
    from quiz_answers join learners on learners.id = learner_id
    where quiz_id = ${quiz.id} and position < ${quiz.revealed} order by position, learner_id`.execute(scope.tx)
  const { named, totals } = disclose(reader, rows)
  const open = groupBy(isRanked ? named : [], ({ item }) => item)
  const tallies = quiz.questions.slice(0, quiz.revealed).map((question, position): Tally => {
    const answers = rows.filter(({ item }) => item === position).length
    const total = totals.find(({ item }) => item === position)
    const seen = open.get(position) ?? []
    const options = question.mode === 'pick' ? question.options : []
    return {
      question,
      answers,
      misses: answers === (total?.answers ?? 0) ? (total?.misses ?? 0) : undefined,
      picks: options.map((option) => seen.filter(({ given }) => given === option).length),
      meanMs: seen.length > 0 ? mean(seen.map(({ elapsedMs }) => elapsedMs)) : undefined,
      wasSkipped: quiz.skipped.includes(position),
    }
  })
  const players = new Set(rows.map(({ learnerId }) => learnerId)).size
  return { isRanked, players, scores: scoresIn(quiz, named), teams: isRanked ? teamsIn(quiz, named) : [], tallies }
}

/** In a race to a goal, right answers count before points. */
function ranked<Row extends Points>({ goal }: Quiz, rows: readonly Row[]): (Row & { place: number })[] {
  const worth = ({ right, points }: Points): number => (goal ? right * 1_000_000 : 0) + points
  const sorted = rows.toSorted((a, b) => worth(b) - worth(a))
  const places = placesOf(sorted.map(worth))
  return sorted.map((row, at) => ({ ...row, place: places[at] ?? at + 1 }))
}

function scoresIn(quiz: Quiz, answers: readonly QuizAnswer[]): Score[] {
  const rows = [...groupBy(answers, ({ learnerId }) => learnerId).values()].map((own) => {
    const [{ learnerId, name, team }] = own as [QuizAnswer]
    const rights = own.filter(({ isRight }) => isRight)
    const reachedMs = rights.at(-1)?.answeredAt.getTime() ?? 0
    return { learnerId, name, team, points: sum(own.map(({ points }) => points)), right: rights.length, reachedMs }
  })
  return ranked(
    quiz,
    rows.sort((a, b) => a.reachedMs - b.reachedMs),
  )
}

/**
 * So that size gives no advantage, a team earns the mean points of those of its players who answered a question, and
 * has it right if at least half of them do.
 */
function teamsIn(quiz: Quiz, answers: readonly QuizAnswer[]): TeamScore[] {
  const rows = Array.from({ length: quiz.teams ?? 0 }, (_, team) => {
    const own = answers.filter((answer) => answer.team === team)
    const questions = [...groupBy(own, ({ item }) => item).values()]
    return {
      team,
      points: Math.round(sum(questions.map((given) => mean(given.map(({ points }) => points))))),
      right: questions.filter((given) => given.filter(({ isRight }) => isRight).length * 2 >= given.length).length,
    }
  })
  return ranked(quiz, rows)
}

export function isGoalReached({ goal, teams: hasTeams }: Quiz, { scores, teams }: QuizResults): boolean {
  return goal !== null && (hasTeams ? teams : scores).some(({ right }) => right >= goal)
}

/** The hardest first. A question that nobody tried counts as one that nobody knew, unless it was skipped. */
export function missesIn({ tallies }: QuizResults): QuizQuestion[] {
  const shareRight = ({ answers, misses = 0 }: Tally): number => (answers - misses) / Math.max(1, answers)
  return tallies
    .filter((tally) => shareRight(tally) < QUIZ.missBelow && !(tally.wasSkipped && tally.answers === 0))
    .sort((a, b) => shareRight(a) - shareRight(b))
    .map(({ question }) => question)
}
