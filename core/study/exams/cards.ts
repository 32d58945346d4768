import { sql } from 'kysely'
import { MINUTE_MS, SECOND_MS } from '../../../lib/clock.ts'
import { groupBy } from '../../../lib/statistics.ts'
import type { CardKey } from '../../decks/cards.ts'
import { addDays, dayNumberOf } from '../../learners/days.ts'
import { type LearnerScope, todayOf, zoneOf } from '../../learners/learner.ts'
import { schedulerOf } from '../../scheduling/preferences.ts'
import { isAskable, startOfToday, studiedCards } from '../../scheduling/queues.ts'
import { reviewsToday } from '../../scheduling/today.ts'
import { paceOf } from '../pace.ts'
import { cardsOf, type Exam, type ExamCards, horizonOf } from './exam.ts'
import { COHORT_WIDTH, type Cohort } from './forecast.ts'
import { memoryModel, rankByGain, type Trace } from './plan.ts'

export interface PlannedCard extends CardKey {
  readonly trace?: Trace
}

/** An exam's cards, summed up in the database so that a big deck is never loaded. */
export interface Census {
  readonly cohorts: readonly Cohort[]
  /** These count as known, and are not asked. */
  readonly learned: number
  readonly cards: number
}

/** A day's minutes as a number of answers. */
export interface Budget {
  readonly paceMs: number
  readonly answeredToday: number
}

/** A card cannot gain more than it is likely to lose, so only the weakest need ranking. */
const MAX_CANDIDATES = 1500
/** Quicker answers than this were not read, and would promise too much. */
const MIN_PACE_MS = 2 * SECOND_MS
/** Cards whose ages differ by less than this, as logarithms, are counted together. */
const LOG_AGE_WIDTH = 0.3

export async function hasCards(actor: LearnerScope, cards: ExamCards): Promise<boolean> {
  return (await studiedCards(actor, cards).select('notes.id').limit(1).executeTakeFirst()) !== undefined
}

/** The pace is that of earlier days, so that today's amount does not move while it is being done. */
export async function budgetOf(actor: LearnerScope, exam: Exam): Promise<Budget> {
  const { answeredToday } = await reviewsToday(actor, cardsOf(exam))
    .select(sql<number>`count(*)`.as('answeredToday'))
    .executeTakeFirstOrThrow()
  return { answeredToday, paceMs: Math.max(MIN_PACE_MS, await paceOf(actor, addDays(todayOf(actor), -1))) }
}

export function answersIn(minutes: number, { paceMs, answeredToday }: Budget) {
  const answersADay = Math.max(1, Math.round((minutes * MINUTE_MS) / paceMs))
  return { answersADay, answersToday: Math.max(0, answersADay - answeredToday) }
}

export async function censusOf(actor: LearnerScope, exam: Exam): Promise<Census> {
  const age = sql`greatest(0, ceil(extract(epoch from ${startOfToday(actor)} - reviewed_at)::float8 / 86400))`
  const rows = await studiedCards(actor, cardsOf(exam))
    .select([
      sql<boolean>`hold is not distinct from 'learned'`.as('isLearned'),
      sql<number>`count(*)`.as('count'),
      sql<number>`avg(stability)`.as('stability'),
      sql<number>`avg(difficulty)`.as('difficulty'),
      sql<number | null>`round(avg(${age}) filter (where reviewed_at is not null))`.as('age'),
    ])
    .groupBy([
      sql`1`,
      sql`round(ln(nullif(stability, 0)) / ${COHORT_WIDTH.logStability})`,
      sql`round(difficulty / ${COHORT_WIDTH.difficulty})`,
      sql`round(ln(1 + ${age}) / ${LOG_AGE_WIDTH})`,
    ])
    .execute()
  const census = { cohorts: [] as Cohort[], learned: 0, cards: 0 }
  for (const { isLearned, count, stability, difficulty, age } of rows) {
    census.cards += count
    if (isLearned) census.learned += count
    else census.cohorts.push(age === null ? { count } : { count, trace: { stability, difficulty, reviewedOn: -age } })
  }
  return census
}

/** The best `limit` cards to ask today, whatever the usual limits and due dates. */
export async function planCards(actor: LearnerScope, exam: Exam, limit: number): Promise<PlannedCard[]> {
  if (limit <= 0) return []
  const candidates = [...(await weakestCards(actor, exam)), ...(await unmetCards(actor, exam, limit))]
  const model = memoryModel(schedulerOf(actor).parameters)
  return siblingsLast(rankByGain(model, candidates, 0, horizonOf(actor, exam)).slice(0, limit))
}

/** Cards that the learner's rule has retired are among them: they can be forgotten by the day, and the forecast counts them. */
async function weakestCards(actor: LearnerScope, exam: Exam): Promise<PlannedCard[]> {
  const rows = await studiedCards(actor, cardsOf(exam))
    .select(['notes.id as noteId', 'card.slot', 'stability', 'difficulty', 'reviewedAt'])
    .where('reviewedAt', '<', startOfToday(actor))
    .where(isAskable(actor))
    .orderBy(sql`extract(epoch from ${exam.endsAt} - reviewed_at)::float8 / nullif(stability, 0)`, 'desc')
    .orderBy('notes.id')
    .limit(MAX_CANDIDATES)
    .$narrowType<{ reviewedAt: Date; stability: number; difficulty: number }>()
    .execute()
  const zone = zoneOf(actor)
  const today = dayNumberOf(actor.now, zone)
  return rows.map(({ noteId, slot, stability, difficulty, reviewedAt }) => ({
    noteId,
    slot,
    trace: { stability, difficulty, reviewedOn: dayNumberOf(reviewedAt, zone) - today },
  }))
}

/** One card of every note comes before a second of any. */
function unmetCards(actor: LearnerScope, exam: Exam, limit: number): Promise<PlannedCard[]> {
  return studiedCards(actor, cardsOf(exam))
    .select(['notes.id as noteId', 'card.slot'])
    .where('reviewedAt', 'is', null)
    .where(isAskable(actor))
    .orderBy(sql`array_position(studied_slots(notes.gaps, notes.reversed, enrollments.directions), card.slot)`)
    .orderBy('notes.id')
    .limit(limit)
    .execute()
}

/** There may be no time to ask a note's cards on different days, but they need not follow each other. */
function siblingsLast<Card extends CardKey>(cards: readonly Card[]): Card[] {
  const notes = groupBy(cards, ({ noteId }) => noteId)
  const placeOf = (card: Card): number => notes.get(card.noteId)?.indexOf(card) ?? 0
  return cards.toSorted((a, b) => placeOf(a) - placeOf(b))
}
