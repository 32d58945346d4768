import type { Quest } from '../../../db/tables/habits.ts'
import type { CardKey } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { newCards } from '../../scheduling/queues.ts'
import { planReviews } from '../../scheduling/today.ts'
import { examOutlooks, type Outlook } from '../../study/exams/outlook.ts'
import type { Position } from '../../study/round.ts'
import { startDueQuiz, startExamQuiz } from '../../study/rounds/review.ts'
import type { DailyProgress } from '../daily-progress.ts'
import { todaysProgress } from '../daily-progress-store.ts'
import { isStreakAtRisk } from '../days-work.ts'
import { practiceCards } from '../practice.ts'
import { progressOf } from '../quests/deal.ts'
import { remindersOf } from './settings.ts'
import type { Occasion } from './sweep.ts'

const NEARLY_DONE_SHARE = 0.7

export type Reason =
  | { readonly about: 'streak'; readonly streak: number }
  | { readonly about: 'quest'; readonly quest: Quest; readonly done: number }
  | { readonly about: 'due' | 'exam' }

export interface ReminderContent {
  readonly reason: Reason
  readonly position: Position
  readonly exams: readonly Outlook[]
}

/** What a reminder says, from the state when it is sent. A retried send gets the same. */
export async function prepareReminder(actor: LearnerScope, occasion: Occasion): Promise<ReminderContent | undefined> {
  const slots = (await remindersOf(actor)).map(({ slot }) => slot)
  if (!slots.includes(occasion.slot)) return undefined

  const daily = await todaysProgress(actor)
  // By the evening of its day, an exam is over.
  const exams = (await examOutlooks(actor)).filter(({ daysLeft }) => daysLeft > 0 || occasion.slot === 'morning')
  // A streak is at risk only by the day's last reminder.
  const warnsOfStreak = occasion.slot === slots.at(-1) && isStreakAtRisk(daily)
  const streak: Reason | false = warnsOfStreak && { about: 'streak', streak: daily.habit.streak }
  if (exams.some(({ answersLeft }) => answersLeft > 0)) {
    const position = await startExamQuiz(actor)
    return position && { reason: streak || { about: 'exam' }, position, exams }
  }
  const { due, freshLeft } = await planReviews(actor)
  const reason = streak || mostUseful(daily, due.length)
  if (!reason) return undefined
  const position = await startDueQuiz(actor, due.length > 0 ? due : await otherCards(actor, freshLeft))
  return position && { reason, position, exams }
}

async function otherCards(actor: LearnerScope, freshLeft: number): Promise<readonly CardKey[]> {
  const fresh = await newCards(actor, {}, freshLeft)
  return fresh.length > 0 ? fresh : practiceCards(actor)
}

function mostUseful({ quests, tallies }: DailyProgress, due: number): Reason | undefined {
  const quest = quests.find((each) => !each.paid && progressOf(each, tallies) >= each.target * NEARLY_DONE_SHARE)
  if (quest) return { about: 'quest', quest, done: progressOf(quest, tallies) }
  return due > 0 ? { about: 'due' } : undefined
}
