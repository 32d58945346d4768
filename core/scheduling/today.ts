import { sql } from 'kysely'
import { type CardKey, sameCard } from '../decks/cards.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { sharedNewCards } from './new-cards.ts'
import { NEW_PER_DAY, REVIEWS_PER_DAY } from './preferences.ts'
import { dueCards, isAskable, isEverything, type Selection, selectedNotes, studiedCards } from './queues.ts'

/** What is left of the day's work. */
export interface Plan {
  readonly due: CardKey[]
  readonly fresh: CardKey[]
  /** Due, but past the day's allowance. */
  readonly backlog: number
  /** So many of `due`, the last ones, were answered today and are back for a learning step. */
  readonly again: number
}

/** One new card fewer is proposed for this many due cards that do not fit into the day. */
const BACKLOG_PER_NEW_CARD = 5
/** Room for cards that are back for a learning step. */
const MAX_AGAIN = 500

/** A deck or a tag has an allowance of its own. Without one, cards that an exam is planning are left to it. */
export async function planToday(actor: LearnerScope, selection: Selection = {}): Promise<Plan> {
  const { freshLeft, ...plan } = await planReviews(actor, selection)
  return { ...plan, fresh: await sharedNewCards(actor, ordinary(selection), freshLeft) }
}

/** The plan without its new cards, which cost as much again to find. */
export async function planReviews(
  actor: LearnerScope,
  selection: Selection = {},
): Promise<Omit<Plan, 'fresh'> & { freshLeft: number }> {
  const left = await allowanceLeft(actor, selection)
  const { cards, total, again } = await dueCards(actor, ordinary(selection), left.reviews + MAX_AGAIN)
  const agains = cards.filter((card) => card.again)
  const due = [...cards.filter((card) => !card.again).slice(0, left.reviews), ...agains]
  const backlog = Math.max(0, total - again - left.reviews)
  const freshLeft = left.fresh - Math.ceil(backlog / BACKLOG_PER_NEW_CARD)
  return { due: due.map(({ noteId, slot }) => ({ noteId, slot })), backlog, freshLeft, again: agains.length }
}

/** So many cards, whatever the limits: due ones, then new ones, then those nearest to being forgotten. */
export async function planSize(actor: LearnerScope, selection: Selection, size: number): Promise<CardKey[]> {
  const due = (await dueCards(actor, selection, size + MAX_AGAIN)).cards
  const first = due.filter((card) => !card.again).slice(0, size)
  const fresh = await sharedNewCards(actor, selection, size - first.length)
  const planned = [...first, ...fresh, ...due.filter((card) => card.again)].slice(0, size)
  const others = planned.length < size ? await anyCards(actor, selection, size) : []
  return [...planned, ...others.filter((card) => !planned.some((each) => sameCard(each, card)))]
    .slice(0, size)
    .map(({ noteId, slot }) => ({ noteId, slot }))
}

/** Each card counts once: as new if it was first met today, else as a review. An exam has its own budget. */
export async function allowanceLeft(
  actor: LearnerScope,
  selection: Selection,
): Promise<{ fresh: number; reviews: number }> {
  const { fresh, cards } = await reviewsToday(actor, selection)
    .select(sql<number>`count(distinct (note_id, slot)) filter (where before is null)`.as('fresh'))
    .select(sql<number>`count(distinct (note_id, slot))`.as('cards'))
    .where('source', '<>', 'exam')
    .executeTakeFirstOrThrow()
  return {
    fresh: Math.max(0, preferenceOf(actor, NEW_PER_DAY) - fresh),
    reviews: Math.max(0, preferenceOf(actor, REVIEWS_PER_DAY) - (cards - fresh)),
  }
}

export function reviewsToday(actor: LearnerScope, selection: Selection) {
  const note = selectedNotes(actor, selection).select('notes.id').where(sql<boolean>`notes.id = reviews.note_id`)
  return actor.tx
    .selectFrom('reviews')
    .where('learnerId', '=', actor.learner.id)
    .where('day', '=', todayOf(actor))
    .where('source', '<>', 'import')
    .$if(!isEverything(selection), (query) => query.where(sql<boolean>`exists ${note}`))
}

function ordinary(selection: Selection): Selection {
  return { outsideExams: isEverything(selection), ...selection }
}

/** How many cards a size could give, counted no further than `limit`. */
export async function countAskable(actor: LearnerScope, selection: Selection, limit: number): Promise<number> {
  return (await studiedCards(actor, selection).select('notes.id').where(isAskable(actor)).limit(limit).execute()).length
}

function anyCards(actor: LearnerScope, selection: Selection, limit: number): Promise<CardKey[]> {
  return studiedCards(actor, selection)
    .select(['notes.id as noteId', 'card.slot'])
    .where(isAskable(actor))
    .orderBy(sql`extract(epoch from ${actor.now} - reviewed_at) / nullif(stability, 0)`, 'desc')
    .orderBy('notes.id')
    .limit(limit)
    .execute()
}
