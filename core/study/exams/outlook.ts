import { sql } from 'kysely'
import { json } from '../../../db/json.ts'
import type { ExamFigures } from '../../../db/tables/study.ts'
import { sum } from '../../../lib/statistics.ts'
import { type LearnerScope, todayOf } from '../../learners/learner.ts'
import { MAX_ROUND_CARDS } from '../round.ts'
import { calibratedModel } from './calibration.ts'
import { answersIn, budgetOf, censusOf, planCards } from './cards.ts'
import { daysLeftOf, type Exam, horizonOf, type RunningExam, runningExams } from './exam.ts'
import { expectedOn, forecastRecall } from './forecast.ts'
import { expectedAnswers } from './plan.ts'

/** How a running exam stands. */
export interface Outlook extends ExamFigures {
  readonly exam: RunningExam
  /** Its tag or decks. Empty if it is on all of the learner's cards. */
  readonly name: string
  readonly daysLeft: number
}

/** What so many minutes a day would lead to. */
export interface Amount {
  readonly minutes: number
  readonly forecast: number
  /** Cards that there would be no time to meet. */
  readonly unmet: number
}

export interface Choice {
  readonly cards: number
  readonly withoutStudy: number
  /** The learner has answered enough for the forecasts to rest on their own memory. */
  readonly isPersonal: boolean
  readonly amounts: readonly Amount[]
  readonly advised: Amount
  /** The largest amount, if even that falls short. */
  readonly tooShort?: Amount
}

const AMOUNTS = { minutes: [5, 10, 20, 30, 60], leastShown: 3 }

/** As recall on the day. */
export const RECALL = { advised: 0.85, enough: 0.8, negligible: 0.01 }

/** Running exams, the soonest first. */
export async function examOutlooks(actor: LearnerScope): Promise<Outlook[]> {
  const outlooks: Outlook[] = []
  for (const exam of await runningExams(actor)) outlooks.push(await outlookOf(actor, exam))
  return outlooks
}

export async function outlookOf(actor: LearnerScope, exam: RunningExam): Promise<Outlook> {
  const key = await inputsKeyOf(actor, exam)
  const figures = exam.figures?.key === key ? exam.figures : await storeFigures(actor, exam, key)
  return { ...figures, exam, name: await examName(actor, exam), daysLeft: daysLeftOf(actor, exam) }
}

export async function examName({ tx }: LearnerScope, { deckIds, tag }: Exam): Promise<string> {
  if (tag !== null || !deckIds) return tag === null ? '' : `#${tag}`
  const decks = await tx
    .selectFrom('decks')
    .select('name')
    .where(sql<boolean>`id = any(${deckIds})`)
    .orderBy('id')
    .execute()
  return decks.map(({ name }) => name).join(', ')
}

/** A few daily amounts with their forecasts. It stops at the first that would add next to nothing. */
export async function choiceFor(actor: LearnerScope, exam: Exam): Promise<Choice> {
  const { cards, withoutStudy, isPersonal, amountOf } = await forecaster(actor, exam)
  const amounts: Amount[] = []
  let largest: Amount = { minutes: 0, forecast: withoutStudy, unmet: cards }
  for (const minutes of AMOUNTS.minutes) {
    const amount = await amountOf(minutes)
    const addsLittle = amount.forecast >= RECALL.enough && amount.forecast - largest.forecast < RECALL.negligible
    if (addsLittle && amounts.length >= AMOUNTS.leastShown && minutes > (exam.minutes ?? 0)) break
    amounts.push(amount)
    largest = amount
  }
  const wanted = Math.min(RECALL.advised, largest.forecast - RECALL.negligible)
  const advised = amounts.find(({ forecast }) => forecast >= wanted) ?? largest
  return {
    cards,
    withoutStudy,
    isPersonal,
    amounts,
    advised,
    tooShort: largest.forecast < RECALL.enough ? largest : undefined,
  }
}

async function forecaster(actor: LearnerScope, exam: Exam) {
  const { cohorts, learned, cards } = await censusOf(actor, exam)
  const [{ model, isPersonal }, budget] = [await calibratedModel(actor), await budgetOf(actor, exam)]
  const examDay = horizonOf(actor, exam)
  const shareOf = (recalled: number): number => (cards > 0 ? (recalled + learned) / cards : 0)
  const { recalled, unmet } = expectedOn(model, cohorts, examDay)
  async function amountOf(minutes: number): Promise<Amount> {
    const expected = await forecastRecall(model, cohorts, { examDay, ...answersIn(minutes, budget) })
    return { minutes, forecast: shareOf(expected.recalled), unmet: Math.round(expected.unmet) }
  }
  return { model, isPersonal, budget, cards, met: cards - unmet, withoutStudy: shareOf(recalled), amountOf }
}

async function storeFigures(actor: LearnerScope, exam: RunningExam, key: string): Promise<ExamFigures> {
  const { model, budget, amountOf, cards, met, withoutStudy } = await forecaster(actor, exam)
  const { answersToday } = answersIn(exam.minutes, budget)
  const planned = await planCards(actor, exam, Math.min(answersToday, MAX_ROUND_CARDS))
  const needed = sum(planned.map(({ trace }) => expectedAnswers(model.ask(trace, 0))))
  const answersLeft = planned.length === MAX_ROUND_CARDS ? answersToday : Math.min(answersToday, Math.round(needed))
  const { forecast } = await amountOf(exam.minutes)
  const figures = { key, cards, met, withoutStudy, forecast, answersLeft, paceMs: budget.paceMs }
  await actor.tx
    .updateTable('exams')
    .set({ figures: json(figures), firstForecast: sql`coalesce(first_forecast, ${forecast})` })
    .where('id', '=', exam.id)
    .execute()
  return figures
}

/** Changes with the day, with any answer, and with the exam's decks. A tag can go onto any note, so those are counted. */
async function inputsKeyOf(actor: LearnerScope, { day, minutes, tag }: RunningExam): Promise<string> {
  const { tx, learner } = actor
  const today = todayOf(actor)
  const { rows } = await sql<{ key: string }>`select concat_ws(':',
    (select max(id) from memory_log where learner_id = ${learner.id} and day = ${today}),
    (select md5(string_agg(concat(id, directions, note_count), ' ' order by id))
      from enrollments join decks on id = deck_id where learner_id = ${learner.id}),
    (select count(*) from marks where ${tag}::text is not null and learner_id = ${learner.id} and ${tag} = any(tags))
  ) as key`.execute(tx)
  return [today, day, minutes, rows[0]?.key].join(':')
}
