import type { Quest } from '../../../db/tables/habits.ts'
import type { CardKey } from '../../decks/cards.ts'
import { isSuspended, type LearnerScope } from '../../learners/learner.ts'
import { setPreference } from '../../learners/preferences.ts'
import { newCards } from '../../scheduling/queues.ts'
import { planReviews } from '../../scheduling/today.ts'
import type { Position } from '../../study/round.ts'
import { startDueQuiz } from '../../study/rounds/review.ts'
import type { DailyProgress } from '../daily-progress.ts'
import { todaysProgress } from '../daily-progress-store.ts'
import { currentPause } from '../pause.ts'
import { practiceCards } from '../practice.ts'
import { progressOf } from '../quests/deal.ts'
import { afterReminder, farewellOf, REMINDED } from './back-off.ts'
import { isQuiet, remindersOf } from './settings.ts'
import type { Occasion } from './sweep.ts'

const CONTENT = { streakWorthSaving: 2, nearlyDoneShare: 0.7 }

export type Reason =
  | { readonly about: 'streak'; readonly streak: number }
  | { readonly about: 'quest'; readonly quest: Quest; readonly done: number }
  | { readonly about: 'due' }

export interface ReminderContent {
  readonly reason: Reason
  readonly position: Position
  readonly farewell: ReturnType<typeof farewellOf>
}

/** What a reminder says, from the state when it is sent. A retried send gets the same. */
export async function prepareReminder(actor: LearnerScope, occasion: Occasion): Promise<ReminderContent | undefined> {
  const reminded = afterReminder(actor, occasion)
  if (!reminded || isSuspended(actor) || isQuiet(actor) || (await currentPause(actor))) return undefined
  const slots = (await remindersOf(actor)).map(({ slot }) => slot)
  if (!slots.includes(occasion.slot)) return undefined

  const { due, freshLeft } = await planReviews(actor)
  const reason = mostUseful(await todaysProgress(actor), due.length, occasion.slot === slots.at(-1))
  if (!reason) return undefined
  const position = await startDueQuiz(actor, due.length > 0 ? due : await otherCards(actor, freshLeft))
  if (!position) return undefined
  await setPreference(actor, REMINDED, reminded)
  return { reason, position, farewell: farewellOf(reminded) }
}

async function otherCards(actor: LearnerScope, freshLeft: number): Promise<readonly CardKey[]> {
  const fresh = await newCards(actor, {}, freshLeft)
  return fresh.length > 0 ? fresh : practiceCards(actor)
}

/** A streak is at risk only by the day's last reminder. */
function mostUseful(
  { day, habit, quests, tallies }: DailyProgress,
  due: number,
  isLastCall: boolean,
): Reason | undefined {
  const { streak, safeThrough } = habit
  if (isLastCall && streak >= CONTENT.streakWorthSaving && (safeThrough ?? '') < day) return { about: 'streak', streak }
  const quest = quests.find((each) => !each.paid && progressOf(each, tallies) >= each.target * CONTENT.nearlyDoneShare)
  if (quest) return { about: 'quest', quest, done: progressOf(quest, tallies) }
  return due > 0 ? { about: 'due' } : undefined
}
