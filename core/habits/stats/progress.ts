import { sql } from 'kysely'
import type { DeckId } from '../../../db/ids.ts'
import { sum } from '../../../lib/statistics.ts'
import { addDays, type Day, daysBetween, mondayOf } from '../../learners/days.ts'
import { type LearnerScope, todayOf } from '../../learners/learner.ts'
import { forecastOf, studiedCards } from '../../scheduling/queues.ts'
import { AGAIN } from '../../scheduling/schedule.ts'
import { type HabitSummary, habitSummaryOf } from '../summary.ts'

export const PROGRESS = { activityWeeks: 22, accuracyDays: 7, workloadDays: 14, masteredFromDays: 21 }

export interface Answers {
  readonly answers: number
  readonly right: number
}

/** A card is mastered once it would be remembered for three weeks, or was marked as learned. */
export interface CardCounts {
  readonly fresh: number
  readonly learning: number
  readonly mastered: number
}

export const NO_CARDS: CardCounts = { fresh: 0, learning: 0, mastered: 0 }

export interface Progress {
  readonly today: Day
  readonly habits: HabitSummary
  /** Every day from a Monday to today. */
  readonly days: readonly (Answers & { day: Day })[]
  readonly cards: CardCounts
  /** Cards due each day from today, which takes in those that are overdue. */
  readonly workload: readonly number[]
}

export async function progressOf(actor: LearnerScope): Promise<Progress> {
  const today = todayOf(actor)
  const decks = [...(await cardsByDeck(actor)).values()]
  const inAll = (kind: keyof CardCounts): number => sum(decks.map((counts) => counts[kind]))
  return {
    today,
    habits: await habitSummaryOf(actor),
    days: await answersByDay(actor, addDays(mondayOf(today), -7 * (PROGRESS.activityWeeks - 1)), today),
    cards: { fresh: inAll('fresh'), learning: inAll('learning'), mastered: inAll('mastered') },
    workload: (await forecastOf(actor, PROGRESS.workloadDays)).counts,
  }
}

export async function cardsByDeck(actor: LearnerScope): Promise<Map<DeckId, CardCounts>> {
  const isMastered = sql`(hold is not distinct from 'learned' or (phase = 'review' and stability >= ${PROGRESS.masteredFromDays}))`
  const rows = await studiedCards(actor)
    .select([
      'notes.deckId',
      sql<number>`count(*) filter (where memories.note_id is null)`.as('fresh'),
      sql<number>`count(*) filter (where not ${isMastered})`.as('learning'),
      sql<number>`count(*) filter (where ${isMastered})`.as('mastered'),
    ])
    .groupBy('notes.deckId')
    .execute()
  return new Map(rows.map(({ deckId, ...counts }) => [deckId, counts]))
}

/** Rounded down, as a round's accuracy is. None where nothing was answered. */
export function percentRight(tallies: readonly Answers[]): number | undefined {
  const answers = sum(tallies.map((tally) => tally.answers))
  return answers > 0 ? Math.floor((100 * sum(tallies.map((tally) => tally.right))) / answers) : undefined
}

export function daysFrom(first: Day, last: Day): Day[] {
  return Array.from({ length: daysBetween(first, last) + 1 }, (_, at) => addDays(first, at))
}

async function answersByDay({ tx, learner }: LearnerScope, first: Day, last: Day): Promise<Progress['days']> {
  const rows = await tx
    .selectFrom('reviews')
    .select([
      'day',
      sql<number>`count(*)`.as('answers'),
      sql<number>`count(*) filter (where rating > ${AGAIN})`.as('right'),
    ])
    .where('learnerId', '=', learner.id)
    .where('day', '>=', first)
    .groupBy('day')
    .execute()
  const byDay = new Map(rows.map((row) => [row.day, row]))
  return daysFrom(first, last).map((day) => byDay.get(day) ?? { day, answers: 0, right: 0 })
}
