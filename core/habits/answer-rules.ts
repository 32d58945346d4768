import type { Counters } from '../../db/tables/habits.ts'
import type { Day } from '../learners/days.ts'
import type { Answered } from '../study/answer.ts'
import { lessonRules } from '../study/rounds/lesson.ts'
import { weakRules } from '../study/rounds/practice.ts'
import { eventBadgeProgress } from './badges.ts'
import { countUp, type DailyProgress, payXp, tally } from './daily-progress.ts'
import { laterDay } from './streak.ts'

const MASTERY = { right: 10, wrong: -5 }

/** A day that reaches one of these thresholds is flagged for the operator. There is no automatic penalty. */
const ODD = { hastyAnswers: 30, answers: 2000 }

/** What the ledger and the memories say of the card that was answered. */
export interface CardHistory {
  readonly isPaid: boolean
  /** Its note was met before: through another card, or ahead of a reset. */
  readonly isKnownWord: boolean
}

/** A card pays once a day for being new or due, and once a day for being practised. */
export function cardCause(day: Day, { noteId, slot, review }: Answered): string {
  return `${review ? 'card' : 'practice'}:${day}:${noteId}:${slot}`
}

export function masteryAfter(points: number, { attempt }: Answered): number {
  return Math.max(0, points + (attempt.outcome === 'wrong' ? MASTERY.wrong : MASTERY.right))
}

/** A hasty answer still counts for the streak and the goal, as it moved the schedule, but it earns nothing. */
export function countAnswer(daily: DailyProgress, answered: Answered, history: CardHistory): void {
  const { roundKind, attempt, review, firstTry, elapsedMs, activeMs } = answered
  if (attempt.by === 'passed' && !review) return
  // A lesson asks each card several times, and the card counts when it gets its grade.
  const isCard = roundKind === lessonRules.kind ? review !== undefined : firstTry
  if (!daily.tallies.answers) extendStreak(daily)
  tally(daily, { answers: 1, activeMs, cards: Number(isCard) })
  if (elapsedMs < daily.amounts['reading-ms']) tally(daily, { hasty: 1, hastyMs: activeMs })
  else {
    tally(daily, answered.isUnpaid ? { unpaidMs: activeMs } : isCard ? questEvents(answered, history) : {})
    if (isCard && !history.isPaid) earn(daily, answered, history)
  }
  flagOddities(daily)
}

function extendStreak({ habit, day }: DailyProgress): void {
  habit.streak += 1
  habit.bestStreak = Math.max(habit.bestStreak, habit.streak)
  habit.safeThrough = laterDay(habit.safeThrough, day)
}

function isCheckedRight({ attempt }: Answered): boolean {
  return attempt.by === 'checked' && attempt.outcome !== 'wrong'
}

function questEvents(answered: Answered, { isPaid }: CardHistory): Counters {
  const { roundKind, review } = answered
  return {
    read: 1,
    right: Number(isCheckedRight(answered)),
    weak: Number(roundKind === weakRules.kind),
    ...(review && !isPaid && { [review.before ? 'reviewed' : 'learned']: 1 }),
  }
}

function earn(daily: DailyProgress, answered: Answered, { isKnownWord }: CardHistory): void {
  const { attempt, review, deckId, isPrivate } = answered
  const { amounts } = daily
  const entry = { cause: cardCause(daily.day, answered), deckId }
  if (!review) {
    const pays = isCheckedRight(answered) || attempt.by === 'self' || isPrivate
    if (pays) payXp(daily, { ...entry, source: 'games', amount: amounts['xp-practice'] })
    return
  }
  const challenges: Counters = Object.fromEntries(eventBadgeProgress(daily).map(({ name }) => [name, 1]))
  if (review.before) {
    payXp(daily, { ...entry, source: 'reviews', amount: amounts['xp-review'] })
    countUp(daily, challenges)
  } else {
    payXp(daily, { ...entry, source: 'lessons', amount: amounts['xp-new-card'] })
    countUp(daily, { ...challenges, words: Number(!isKnownWord) })
  }
}

function flagOddities({ tallies, amounts, flags }: DailyProgress): void {
  const isCapped = (source: 'lessons' | 'reviews' | 'games'): boolean =>
    (tallies[`xp-${source}`] ?? -1) >= amounts[`cap-${source}`]
  if ((tallies.hasty ?? 0) >= ODD.hastyAnswers) flags.push('too-fast')
  if ((tallies.answers ?? 0) >= ODD.answers) flags.push('marathon')
  if (isCapped('lessons') && isCapped('reviews') && isCapped('games')) flags.push('every-cap')
}
