import { z } from 'zod'
import { type DeckId, type RoundId, roundId } from '../../../db/ids.ts'
import { later, MINUTE_MS, SECOND_MS } from '../../../lib/clock.ts'
import { type AccountScope, askerOf } from '../../learners/begin-action.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { type NoticeKind, notify } from '../../learners/outbox.ts'
import { drawCards } from '../../scheduling/queues.ts'
import type { Position, RoundRules } from '../round.ts'
import { startRound } from '../run-round.ts'

export const GAMES = {
  match: { way: 'only-match', questions: 5, durationMs: undefined },
  typing: { way: 'only-typed', questions: 10, durationMs: undefined },
  speed: { way: 'only-choice', questions: undefined, durationMs: 60 * SECOND_MS },
} as const

export type Game = keyof typeof GAMES
export const GAME_NAMES = Object.keys(GAMES) as Game[]

const SCORING = { points: 10, almostPoints: 5, hitsPerMultiplier: 3, maxMultiplier: 4 }
/** More are drawn than a game asks, since not every card suits every game. */
const DRAWN_CARDS = 60

export interface GameExtra {
  readonly score: number
  /** Right answers in a row. */
  readonly combo: number
  readonly bestCombo: number
  readonly asked: number
  readonly deckId?: DeckId
  /** Set as the game ends: the best score before this one. */
  readonly previousBest?: number
}

export const timeIsUp: NoticeKind<{ roundId: RoundId }> = {
  name: 'game-time-up',
  schema: z.object({ roundId }),
  expiresAfterMs: 10 * MINUTE_MS,
  whenUnsure: 'drop',
  urgency: 'reply',
}

export function multiplierOf(combo: number): number {
  return Math.min(SCORING.maxMultiplier, 1 + Math.floor(combo / SCORING.hitsPerMultiplier))
}

/** Games never move the schedule. */
export function gameRules(game: Game): RoundRules<GameExtra> {
  return {
    kind: game,
    assists: false,
    schedules: 'none',
    afterAttempt({ state, item, attempt }) {
      let { score, combo, bestCombo } = state.extra
      const points = attempt.outcome === 'almost' ? SCORING.almostPoints : SCORING.points
      for (const hit of attempt.hits ?? [attempt.outcome !== 'wrong']) {
        if (hit) score += points * multiplierOf(combo)
        combo = hit ? combo + 1 : 0
        bestCombo = Math.max(bestCombo, combo)
      }
      const asked = state.extra.asked + 1
      // A small deck goes round again, so that every game is as long as the one it is compared with.
      const queue = asked === GAMES[game].questions ? [] : [...state.queue.slice(1), item]
      return { queue, extra: { ...state.extra, score, combo, bestCombo, asked } }
    },
    async end(actor, { state: { extra } }) {
      const previousBest = (await personalBests(actor))[game] ?? 0
      const best = { score: extra.score, setAt: actor.now }
      if (extra.score > previousBest) {
        await actor.tx
          .insertInto('personalBests')
          .values({ learnerId: actor.learner.id, game, ...best })
          .onConflict((conflict) => conflict.columns(['learnerId', 'game']).doUpdateSet(best))
          .execute()
      }
      return { ...extra, previousBest }
    },
  }
}

/** A timed game's result is sent, when its time is up, to the account that started it. */
export async function startGame(actor: AccountScope, game: Game, deckId?: DeckId): Promise<Position | undefined> {
  const { way, durationMs } = GAMES[game]
  const deadline = durationMs && later(actor.now, durationMs)
  const cards = await drawCards(actor, { deckIds: deckId && [deckId] }, DRAWN_CARDS, actor.now.getTime())
  const position = await startRound(actor, gameRules(game), {
    queue: cards.map((card) => ({ ...card, way })),
    extra: { score: 0, combo: 0, bestCombo: 0, asked: 0, deckId },
    deadlineMs: deadline ? deadline.getTime() : undefined,
  })
  if (position && deadline) {
    await notify(actor, askerOf(actor), timeIsUp, { roundId: position.round.id }, { at: deadline })
  }
  return position
}

export async function personalBests({ tx, learner }: LearnerScope): Promise<Partial<Record<Game, number>>> {
  const rows = await tx
    .selectFrom('personalBests')
    .select(['game', 'score'])
    .where('learnerId', '=', learner.id)
    .execute()
  return Object.fromEntries(rows.map(({ game, score }) => [game, score]))
}
