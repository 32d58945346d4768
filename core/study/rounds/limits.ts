import { sql } from 'kysely'
import { sameCard } from '../../decks/cards.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { type Selection, scheduledCards, startOfToday } from '../../scheduling/queues.ts'
import { allowanceLeft } from '../../scheduling/today.ts'
import type { Item, Round, RoundRules } from '../round.ts'
import { openRoundOf } from '../round-store.ts'
import { advance } from '../run-round.ts'
import { todaysRound } from '../todays-round.ts'
import { gradeInLesson, lessonRules, passesOf } from './lesson.ts'
import { reviewRules } from './review.ts'

/** Takes out of the open review and lesson what the daily limits no longer allow. A size that was asked for stands. */
export async function applyLimits(actor: LearnerScope): Promise<void> {
  await limitLesson(actor)
  await limitReview(actor)
}

async function limitReview(actor: LearnerScope): Promise<void> {
  const round = (await todaysRound(actor, reviewRules))?.round
  if (!round || round.state.extra.rest !== undefined) return
  const { queue, extra } = round.state
  const unanswered = queue.filter((item) => !item.repair)
  await dropItems(actor, reviewRules, round, await beyondLimits(actor, extra.selection ?? {}, unanswered))
}

/** The words that have come furthest are kept. The others stay new. */
async function limitLesson(actor: LearnerScope): Promise<void> {
  const round = await openRoundOf(actor, lessonRules)
  if (!round?.state.extra.limitedTo) return
  const { queue, tries, extra } = round.state
  const passes: readonly Item['pass'][] = passesOf(extra)
  const passOf = ({ pass }: Item): number => passes.indexOf(pass)
  const ungraded = queue.filter((item) => !gradeInLesson(tries, item)).sort((a, b) => passOf(b) - passOf(a))
  await dropItems(actor, lessonRules, round, await beyondLimits(actor, round.state.extra.limitedTo, ungraded))
}

async function beyondLimits(actor: LearnerScope, selection: Selection, items: readonly Item[]): Promise<Item[]> {
  const left = await allowanceLeft(actor, selection)
  const met = await scheduledCards(actor, { noteIds: items.map(({ noteId }) => noteId) })
    .select(['memories.noteId', 'memories.slot', sql<boolean>`reviewed_at >= ${startOfToday(actor)}`.as('isCounted')])
    .execute()
  return items.filter((item) => {
    const card = met.find((each) => sameCard(each, item))
    return !card?.isCounted && left[card ? 'reviews' : 'fresh']-- <= 0
  })
}

async function dropItems<Extra>(
  actor: LearnerScope,
  rules: RoundRules<Extra>,
  round: Round<Extra>,
  dropped: readonly Item[],
): Promise<void> {
  if (dropped.length === 0) return
  const queue = round.state.queue.filter((item) => !dropped.includes(item))
  await advance(actor, rules, { ...round, state: { ...round.state, queue } }, 'none')
}
