import { sql } from 'kysely'
import { HOUR_MS } from '../../db/clock.ts'
import type { RoundId } from '../../db/ids.ts'
import type { Actor } from '../learners/learner.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'
import { startOfToday } from '../scheduling/queues.ts'
import type { Round, RoundState } from './round.ts'

function ownRounds({ tx, learner }: Actor) {
  return tx
    .selectFrom('rounds')
    .select(['id', 'learnerId', 'kind', 'step', 'state', 'startedAt', 'touchedAt', 'endedAt'])
    .where('learnerId', '=', learner.id)
    .$narrowType<{ state: RoundState }>()
}

export async function loadRound(actor: Actor, id: RoundId): Promise<Round | NotFound> {
  return (await ownRounds(actor).where('id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

/** A learner has at most one open round of each kind. The one they touched last comes first. */
export function openRounds(actor: Actor): Promise<Round[]> {
  return ownRounds(actor).where('endedAt', 'is', null).orderBy('touchedAt', 'desc').orderBy('id', 'desc').execute()
}

/** After this long, what someone types is no longer taken for the answer to a question they left open. */
const AWAIT_ANSWER_MS = 12 * HOUR_MS

export async function awaitingTypedAnswer(actor: Actor): Promise<Round | undefined> {
  const round = await lastRound(actor)
  const isRecent = round && actor.now.getTime() - round.touchedAt.getTime() < AWAIT_ANSWER_MS
  return isRecent && round.state.question?.mode === 'type' ? round : undefined
}

/** The open round that the learner touched last, if that was today. */
export async function unfinishedRound(actor: Actor): Promise<Round | undefined> {
  const [round] = await openRounds(actor)
  const isOutOfTime = actor.now.getTime() >= (round?.state.deadlineMs ?? Number.POSITIVE_INFINITY)
  return round && round.touchedAt >= startOfToday(actor) && !isOutOfTime ? round : undefined
}

/** Open or ended. */
export function lastRound(actor: Actor): Promise<Round | undefined> {
  return ownRounds(actor).orderBy('touchedAt', 'desc').orderBy('id', 'desc').limit(1).executeTakeFirst()
}

export async function insertRound<Extra>(actor: Actor, kind: string, state: RoundState<Extra>): Promise<Round<Extra>> {
  const { tx, learner, now } = actor
  const round = { learnerId: learner.id, kind, step: 0, startedAt: now, touchedAt: now, endedAt: null }
  const { id } = await tx
    .insertInto('rounds')
    .values({ ...round, state: JSON.stringify(state) })
    .returning('id')
    .executeTakeFirstOrThrow()
  return { ...round, id, state }
}

/** `undo` says what becomes of the state that an undo would return to. */
export async function saveRound<Extra>(
  { tx, now }: Actor,
  round: Round<Extra>,
  undo: 'this-step' | 'unchanged' | 'none',
): Promise<Round<Extra>> {
  const changes = { step: round.step + 1, touchedAt: now, endedAt: round.endedAt }
  const previous = { 'this-step': sql`state`, unchanged: undefined, none: null }[undo]
  await tx
    .updateTable('rounds')
    .set({ ...changes, state: JSON.stringify(round.state), previous })
    .where('id', '=', round.id)
    .execute()
  return { ...round, ...changes }
}

export async function touchRound({ tx, now }: Actor, round: Round): Promise<void> {
  await tx.updateTable('rounds').set({ touchedAt: now }).where('id', '=', round.id).execute()
}

export async function stateBeforeLastAnswer({ tx }: Actor, round: Round): Promise<RoundState | undefined> {
  const row = await tx.selectFrom('rounds').select('previous').where('id', '=', round.id).executeTakeFirst()
  return (row?.previous as RoundState | null) ?? undefined
}
