import { sql } from 'kysely'
import type { CardKey } from '../decks/cards.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { NEW_PER_DAY, REVIEWS_PER_DAY } from './preferences.ts'
import { dueCards, newCards, type Selection } from './queues.ts'

/** What is left of the day's work. */
export interface Plan {
  readonly due: CardKey[]
  readonly fresh: CardKey[]
  /** Due, but past the day's allowance. */
  readonly backlog: number
}

/** One new card fewer is proposed for this many due cards that do not fit into the day. */
const BACKLOG_PER_NEW_CARD = 5
/** Room for cards that are back for a learning step. */
const MAX_AGAIN = 500

/** `reviews` stands in for what is left of the day's allowance of them, when the learner asks for a size. */
export async function planToday(actor: LearnerScope, selection: Selection = {}, reviews?: number): Promise<Plan> {
  const { due, backlog, freshLeft } = await planReviews(actor, selection, reviews)
  return { due, backlog, fresh: await newCards(actor, selection, freshLeft) }
}

/** The plan without its new cards, which cost as much again to find. */
export async function planReviews(
  actor: LearnerScope,
  selection: Selection = {},
  reviews?: number,
): Promise<Omit<Plan, 'fresh'> & { freshLeft: number }> {
  const done = await doneToday(actor)
  const reviewsLeft = reviews ?? Math.max(0, preferenceOf(actor, REVIEWS_PER_DAY) - done.reviews)
  const { cards, total, again } = await dueCards(actor, selection, reviewsLeft + MAX_AGAIN)
  const due = [...cards.filter((card) => !card.again).slice(0, reviewsLeft), ...cards.filter((card) => card.again)]
  const backlog = Math.max(0, total - again - reviewsLeft)
  const freshLeft = preferenceOf(actor, NEW_PER_DAY) - done.fresh - Math.ceil(backlog / BACKLOG_PER_NEW_CARD)
  return { due: due.map(({ noteId, slot }) => ({ noteId, slot })), backlog, freshLeft }
}

/** Each card counts once: as new if it was first met today, else as a review. */
async function doneToday(actor: LearnerScope): Promise<{ fresh: number; reviews: number }> {
  const { fresh, cards } = await actor.tx
    .selectFrom('reviews')
    .select(sql<number>`count(distinct (note_id, slot)) filter (where before is null)`.as('fresh'))
    .select(sql<number>`count(distinct (note_id, slot))`.as('cards'))
    .where('learnerId', '=', actor.learner.id)
    .where('day', '=', todayOf(actor))
    .where('source', '<>', 'import')
    .executeTakeFirstOrThrow()
  return { fresh, reviews: cards - fresh }
}
