import { sql } from 'kysely'
import type { DeckId } from '../../db/ids.ts'
import type { Counters } from '../../db/tables/habits.ts'
import type { Day } from '../learners/days.ts'
import { type Actor, type Learner, todayOf } from '../learners/learner.ts'
import type { Answered } from '../study/answer.ts'
import type { Round } from '../study/round.ts'
import { GAME_NAMES, GAMES } from '../study/rounds/games.ts'
import { type CardHistory, cardCause, countAnswer, masteryAfter } from './answer-rules.ts'
import { minus } from './counters.ts'
import { listAmounts } from './economy.ts'
import { deal } from './quests/situation.ts'
import { noteDeed } from './quests/today.ts'
import { settle } from './settle.ts'
import { catchUp, type Reward } from './sheet.ts'
import { readSheet, saveSheet } from './sheet-store.ts'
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

/** A learner's row is read afresh for each transaction, so this holds for one, and saves its screen a query. */
const justEarned = new WeakMap<Learner, number>()

export function xpJustEarned({ learner }: Actor): number {
  return justEarned.get(learner) ?? 0
}

/** One read and one write. A day's first answer also deals its quests. */
export async function creditAnswer(actor: Actor, answered: Answered): Promise<Earned> {
  const { id } = actor.learner
  const { roundId, step = 0, deckId, noteId, review } = answered
  const day = todayOf(actor)
  const knownWord =
    review && !review.before
      ? sql`exists (select from reviews where learner_id = ${id} and note_id = ${noteId} and id <> ${review.logId})`
      : sql`true`
  const { sheet, extra: card } = await readSheet(
    actor,
    day,
    sql<CardHistory & { mastery: number }>`json_build_object(
      'isPaid', exists (select from xp_entries where learner_id = ${id} and cause = ${cardCause(day, answered)}),
      'isKnownWord', ${knownWord},
      'mastery', coalesce((select points from deck_mastery where learner_id = ${id} and deck_id = ${deckId}), 0))`,
  )
  const before = { tallies: sheet.tallies, counts: sheet.habit.counts }
  catchUp(sheet)
  countAnswer(sheet, answered, card)
  if (sheet.quests.length === 0) await deal(actor, sheet)
  settle(sheet)

  const mastery = masteryAfter(card.mastery, answered)
  const receipt: Receipt = {
    step,
    day,
    deckId,
    mastery: mastery - card.mastery,
    tallies: minus(sheet.tallies, before.tallies),
    counts: minus(sheet.habit.counts, before.counts),
    xpCauses: sheet.entries.map(({ cause }) => cause),
    rewards: sheet.rewards,
  }
  const keepReceipt = sql`insert into answer_receipts values (${roundId}, ${JSON.stringify(receipt)})
    on conflict (round_id) do update set receipt = excluded.receipt`
  await saveSheet(actor, sheet, [
    sql`insert into deck_mastery values (${id}, ${deckId}, ${mastery})
      on conflict (learner_id, deck_id) do update set points = excluded.points`,
    ...(roundId ? [keepReceipt] : []),
  ])
  const earned = earnedOn(sheet)
  justEarned.set(actor.learner, earned.xp)
  return earned
}

/** A game counts once it is played out. Games have no undo, so none ends twice. */
export async function creditRound(actor: Actor, { kind, state }: Round): Promise<Earned | undefined> {
  const game = GAME_NAMES.find((name) => name === kind)
  if (!game) return undefined
  const isPlayedOut = GAMES[game].questions ? state.queue.length === 0 : actor.now.getTime() >= (state.deadlineMs ?? 0)
  return isPlayedOut && (await wasRead(actor, state)) ? noteDeed(actor, 'game') : undefined
}

/** Whether a round went at a pace at which its cards could be read. */
export async function wasRead(
  actor: Actor,
  { tries, activeMs }: Pick<Round['state'], 'tries' | 'activeMs'>,
): Promise<boolean> {
  return tries.length > 0 && activeMs >= tries.length * (await listAmounts(actor))['reading-ms']
}
