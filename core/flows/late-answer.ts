import type { RoundId } from '../../db/ids.ts'
import { sameCard } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal } from '../refusal.ts'
import { startOfToday } from '../scheduling/queues.ts'
import type { Position, Round } from '../study/round.ts'
import { amendRound, loadRound, saveRound, stateBeforeLastAnswer } from '../study/round-store.ts'
import { examRules } from '../study/rounds/exam.ts'
import { type ReviewExtra, reviewRules, startReview } from '../study/rounds/review.ts'
import { positionOf, startRound } from '../study/run-round.ts'
import { rulesOf } from './round-kinds.ts'

/**
 * A reminder's question stays on screen after its day has ended or another round has taken its place. This puts it at
 * the head of today's cards, as it was asked, so that an answer to it counts. Undefined for any other round.
 */
export async function carryOverReminder(actor: LearnerScope, old: Round): Promise<Position | undefined> {
  if (old.kind !== examRules.kind && !(old.state.extra as ReviewExtra | null)?.quiz) return undefined
  const isUnanswered = old.endedAt ? old.step === 1 && old.state.tries.length === 0 : old.step === 0
  if (!isUnanswered || (!old.endedAt && old.startedAt >= startOfToday(actor))) return undefined
  const asked = old.endedAt ? await stateBeforeLastAnswer(actor, old) : old.state
  const [item] = asked?.queue ?? []
  if (!asked?.question || !item) return undefined

  const today = (await startReview(actor))?.round
  const rules = today ? rulesOf(today) : rulesOf({ ...old, kind: reviewRules.kind })
  const rest = (today?.state.queue ?? []).filter((other) => !sameCard(other, item))
  const extra = { ...(today?.state.extra as object | undefined), quiz: false }
  const started = await startRound(actor, rules, { queue: [item, ...rest], extra })
  await useUp(actor, old.id)
  // The card may have been edited or deleted since, and then the old answer says nothing about it.
  if (!started || started.round.state.wording !== asked.wording) return undefined
  const { question, askedAtMs } = asked
  return positionOf(actor, rules, amendRound(actor, started.round, { question, askedAtMs }))
}

/** Moves the old round on a step, so that a second press changes nothing. It is dated back, not to pass for the latest. */
async function useUp(actor: LearnerScope, id: RoundId): Promise<void> {
  const old = await loadRound(actor, id)
  if (!isRefusal(old))
    saveRound({ ...actor, now: old.startedAt }, { ...old, endedAt: old.endedAt ?? actor.now }, 'none')
}
