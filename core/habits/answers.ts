import { sql } from 'kysely'
import type { DeckId, LearnerId, NoteId, RoundId } from '../../db/ids.ts'
import { deferredWrite, preparedQuery } from '../../db/pipelining/prepared-query.ts'
import type { Counters } from '../../db/tables/habits.ts'
import type { Day } from '../learners/days.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import type { Answered } from '../study/answer.ts'
import type { Round } from '../study/round.ts'
import { GAME_NAMES, GAMES } from '../study/rounds/games.ts'
import { type CardHistory, cardCause, countAnswer, masteryAfter } from './answer-rules.ts'
import { catchUp, minus, type Reward } from './daily-progress.ts'
import { loadDailyProgress, saveDailyProgress } from './daily-progress-store.ts'
import { listAmounts } from './economy.ts'
import { payRewards } from './pay-rewards.ts'
import { assignQuests } from './quests/assign.ts'
import { recordQuestEvent } from './quests/today.ts'
import { leaveRewardsUnsaid } from './unsaid-rewards.ts'
import { type Earned, earnedOn } from './xp.ts'

/** All that one answer added, so that an undo can take away just that, whatever has happened since. */
export interface Receipt {
  readonly step: number
  readonly day: Day
  readonly deckId: DeckId
  readonly mastery: number
  readonly tallies: Counters
  readonly counts: Counters
  readonly xpCauses: readonly string[]
  readonly rewards: readonly Reward[]
}

interface Past {
  readonly isPaid: boolean
  readonly mastery: number
}

const selectPast = preparedQuery(
  (_tx, { id, cause, deckId }: { id: LearnerId; cause: string; deckId: DeckId }) => sql<Past>`
  select exists (select from xp_entries where learner_id = ${id} and cause = ${cause}) as is_paid,
    coalesce((select points from deck_mastery where learner_id = ${id} and deck_id = ${deckId}), 0) as mastery`,
)

const selectOtherReview = preparedQuery(
  (_tx, { id, noteId, logId }: { id: LearnerId; noteId: NoteId; logId: number }) =>
    sql`select from reviews where learner_id = ${id} and note_id = ${noteId} and id <> ${logId} limit 1`,
)

const saveMastery = deferredWrite(
  (_tx, { id, deckId, points }: { id: LearnerId; deckId: DeckId; points: number }) => sql`
  insert into deck_mastery (learner_id, deck_id, points)
  values (${id}, ${deckId}, ${points})
  on conflict (learner_id, deck_id) do update set points = excluded.points`,
)

const keepReceipt = deferredWrite(
  (_tx, { roundId, receipt }: { roundId: RoundId; receipt: string }) => sql`
  insert into answer_receipts (round_id, receipt)
  values (${roundId}, ${receipt})
  on conflict (round_id) do update set receipt = excluded.receipt`,
)

async function pastOf(actor: LearnerScope, day: Day, answered: Answered): Promise<Past & CardHistory> {
  const { id } = actor.learner
  const { deckId, noteId, review } = answered
  const [[past], otherReviews] = await Promise.all([
    selectPast(actor, { id, deckId, cause: cardCause(day, answered) }),
    review && !review.before ? selectOtherReview(actor, { id, noteId, logId: review.logId }) : undefined,
  ])
  return { isKnownWord: otherReviews?.length !== 0, ...(past as Past) }
}

/** Reads in one round trip, and writes with the commit. A day's first answer also assigns its quests. */
export async function creditAnswer(actor: LearnerScope, answered: Answered): Promise<Earned> {
  const { roundId, step = 0, deckId } = answered
  const day = todayOf(actor)
  const [daily, card] = await Promise.all([loadDailyProgress(actor, day), pastOf(actor, day, answered)])
  const before = { tallies: daily.tallies, counts: daily.habit.counts }
  catchUp(daily)
  countAnswer(daily, answered, card)
  // An unpaid answer uses up a new or due card that a quest may have counted on, so such a quest is replaced.
  if (daily.quests.length === 0 || (answered.isUnpaid && answered.review)) await assignQuests(actor, daily)
  payRewards(daily)
  await leaveRewardsUnsaid(actor, daily, deckId)

  const mastery = masteryAfter(card.mastery, answered)
  const receipt: Receipt = {
    step,
    day,
    deckId,
    mastery: mastery - card.mastery,
    tallies: minus(daily.tallies, before.tallies),
    counts: minus(daily.habit.counts, before.counts),
    xpCauses: daily.entries.map(({ cause }) => cause),
    rewards: daily.rewards,
  }
  saveMastery(actor, { id: actor.learner.id, deckId, points: mastery })
  if (roundId) keepReceipt(actor, { roundId, receipt: JSON.stringify(receipt) })
  await saveDailyProgress(actor, daily)
  return earnedOn(daily)
}

/** A game counts once it is played out. Games have no undo, so none ends twice. */
export async function creditRound(actor: LearnerScope, { kind, state }: Round): Promise<Earned | undefined> {
  const game = GAME_NAMES.find((name) => name === kind)
  if (!game) return undefined
  const isPlayedOut = GAMES[game].questions ? state.queue.length === 0 : actor.now.getTime() >= (state.deadlineMs ?? 0)
  return isPlayedOut && (await wasRead(actor, state)) ? recordQuestEvent(actor, 'game') : undefined
}

/** Whether a round went at a pace at which its cards could be read. */
export async function wasRead(
  actor: LearnerScope,
  { tries, activeMs }: Pick<Round['state'], 'tries' | 'activeMs'>,
): Promise<boolean> {
  return tries.length > 0 && activeMs >= tries.length * (await listAmounts(actor))['reading-ms']
}
