import { type CardKey, sameCard } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { AGAIN, EASY, GOOD, HARD, type Rating } from '../../scheduling/schedule.ts'
import { type Item, type Position, type Round, type RoundRules, type Try, withRepair } from '../round.ts'
import { openRounds } from '../round-store.ts'
import { startRound } from '../run-round.ts'

export const PASSES = ['see', 'recall', 'quiz'] as const
export type Pass = (typeof PASSES)[number]

const WAYS = { see: 'intro', recall: 'flip', quiz: 'varied' } as const

export interface LessonExtra {
  readonly cards: readonly CardKey[]
}

/** Each new card is seen, then recalled, then quizzed, and gets one grade from its first tries. */
export const lessonRules: RoundRules<LessonExtra> = {
  kind: 'lesson',
  assists: true,
  schedules: 'due-and-new',
  afterAttempt({ state: { queue, tries }, item, attempt }) {
    const rest = queue.slice(1)
    const missed = attempt.outcome === 'wrong'
    switch (item.pass) {
      case 'see':
        // Each pass is queued as the one before it goes, so a card deleted meanwhile cannot end the lesson early.
        if (attempt.rating === EASY) return { queue: rest, rating: EASY }
        return { queue: [...rest, itemOf(item, 'recall')] }
      case 'recall': {
        const [recalls, quizzes] = [inPass(rest, 'recall'), inPass(rest, 'quiz')]
        if (missed) return { queue: [...withRepair(recalls, item, recalls.length), ...quizzes] }
        const unknown = (card: CardKey): number => Number(ratingsOf(tries, card)[0] === AGAIN)
        const quiz = [...quizzes, itemOf(item, 'quiz')].sort((a, b) => unknown(b) - unknown(a))
        return { queue: [...recalls, ...quiz] }
      }
      default:
        return {
          queue: missed ? withRepair(rest, item) : rest,
          rating: item.repair ? undefined : gradeInLesson(tries, item),
        }
    }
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
  return own.some(({ pass }) => pass === 'quiz') ? lessonGrade(ratingsOf(tries, card)) : undefined
}

function ratingsOf(tries: readonly Try[], card: CardKey): Rating[] {
  return answeredTries(tries).flatMap((tried) => (sameCard(tried, card) ? [tried.rating] : []))
}

export function startLesson(actor: LearnerScope, cards: readonly CardKey[]): Promise<Position | undefined> {
  return startRound(actor, lessonRules, { queue: cards.map((card) => itemOf(card, 'see')), extra: { cards } })
}

export async function unfinishedLesson(actor: LearnerScope): Promise<Round | undefined> {
  return (await openRounds(actor)).find((round) => round.kind === lessonRules.kind)
}

function itemOf({ noteId, slot }: CardKey, pass: Pass): Item {
  return { noteId, slot, pass, way: WAYS[pass] }
}

function inPass(items: readonly Item[], pass: Pass): Item[] {
  return items.filter((item) => item.pass === pass)
}
