import { type CardKey, sameCard } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { preferenceOf } from '../../learners/preferences.ts'
import type { Selection } from '../../scheduling/queues.ts'
import { AGAIN, EASY, GOOD, HARD, type Rating } from '../../scheduling/schedule.ts'
import { THOROUGH_LESSONS } from '../preferences.ts'
import { type Item, type Position, type Round, type RoundRules, type Try, withRepair } from '../round.ts'
import { openRounds } from '../round-store.ts'
import { startRound } from '../run-round.ts'

const PASSES = {
  quick: ['see', 'recall', 'quiz'],
  thorough: ['see', 'choice', 'listen', 'write'],
} as const
type Pass = (typeof PASSES)[keyof typeof PASSES][number]

const WAYS = {
  see: 'intro',
  recall: 'flip',
  quiz: 'varied',
  choice: 'choice',
  listen: 'heard',
  write: 'written',
} as const

export interface LessonExtra {
  readonly cards: readonly CardKey[]
  readonly isThorough?: boolean
  /** Present if the daily limit set its size: the cards whose allowance that was. */
  readonly limitedTo?: Selection
}

export function passesOf({ isThorough }: LessonExtra): readonly Pass[] {
  return isThorough ? PASSES.thorough : PASSES.quick
}

/** Each new card goes through every pass, and gets one grade from its first tries. */
export const lessonRules: RoundRules<LessonExtra> = {
  kind: 'lesson',
  assists: true,
  schedules: 'due-and-new',
  afterAttempt({ state: { queue, tries, extra }, item, attempt }) {
    const rest = queue.slice(1)
    const missed = attempt.outcome === 'wrong'
    const next = passesOf(extra).find((_, at, passes) => passes[at - 1] === item.pass)
    if (item.pass === 'see' && attempt.rating === EASY) return { queue: rest, rating: EASY }
    if (!next) {
      return {
        queue: missed ? withRepair(rest, item) : rest,
        rating: item.repair ? undefined : gradeInLesson(tries, item),
      }
    }
    // Each pass is queued as the one before it goes, so a card deleted meanwhile cannot end the lesson early.
    const [current, following] = [inPass(rest, item.pass), inPass(rest, next)]
    if (missed) return { queue: [...withRepair(current, item, current.length), ...following] }
    const unknown = (card: CardKey): number => Number(ratingsOf(tries, card).includes(AGAIN))
    return { queue: [...current, ...[...following, itemOf(item, next)].sort((a, b) => unknown(b) - unknown(a))] }
  },
}

/** All right is Good, half or more is Hard, and less is Again. A hint or a near miss makes it Hard at best. */
function lessonGrade(firstTries: readonly Rating[]): Rating {
  if (firstTries.every((rating) => rating >= GOOD)) return GOOD
  return firstTries.filter((rating) => rating !== AGAIN).length * 2 >= firstTries.length ? HARD : AGAIN
}

/** Seeing a card is not a try at it. */
export function answeredTries(tries: readonly Try[]): Try[] {
  return tries.filter(({ pass }) => pass !== 'see')
}

/** The grade that a card has had from its lesson, once it has had one. */
export function gradeInLesson(tries: readonly Try[], card: CardKey): Rating | undefined {
  const own = tries.filter((tried) => sameCard(tried, card))
  if (own.some(({ pass, rating }) => pass === 'see' && rating === EASY)) return EASY
  return own.some(({ pass }) => pass === 'quiz' || pass === 'write') ? lessonGrade(ratingsOf(tries, card)) : undefined
}

function ratingsOf(tries: readonly Try[], card: CardKey): Rating[] {
  return answeredTries(tries).flatMap((tried) => (sameCard(tried, card) ? [tried.rating] : []))
}

export function startLesson(
  actor: LearnerScope,
  cards: readonly CardKey[],
  limitedTo?: Selection,
): Promise<Position | undefined> {
  const isThorough = preferenceOf(actor, THOROUGH_LESSONS)
  return startRound(actor, lessonRules, {
    queue: cards.map((card) => itemOf(card, 'see')),
    extra: { cards, isThorough, limitedTo },
  })
}

export async function unfinishedLesson(actor: LearnerScope): Promise<Round | undefined> {
  return (await openRounds(actor)).find((round) => round.kind === lessonRules.kind)
}

function itemOf({ noteId, slot }: CardKey, pass: Pass): Item {
  return { noteId, slot, pass, way: WAYS[pass] }
}

function inPass(items: readonly Item[], pass: Item['pass']): Item[] {
  return items.filter((item) => item.pass === pass)
}
