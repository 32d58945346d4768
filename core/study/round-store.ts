import { sql } from 'kysely'
import type { RoundId } from '../../db/ids.ts'
import { deferredWrite, preparedQuery } from '../../db/pipelining/prepared-query.ts'
import { HOUR_MS } from '../../lib/clock.ts'
import type { CardKey } from '../decks/cards.ts'
import type { NoteViewer } from '../decks/notes.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'
import { startOfToday } from '../scheduling/queues.ts'
import { type PackedState, pack, unpack } from './packed-state.ts'
import { isOfKind, type Round, type RoundRules, type RoundState } from './round.ts'

function ownRounds({ tx, learner }: NoteViewer) {
  return tx
    .selectFrom('rounds')
    .select(['id', 'learnerId', 'kind', 'step', 'state', 'startedAt', 'touchedAt', 'endedAt'])
    .where('learnerId', '=', learner.id)
    .$narrowType<{ state: PackedState }>()
}

function toRound(row: Omit<Round, 'state'> & { state: PackedState }): Round {
  return { ...row, state: unpack(row.state) }
}

const selectRound = preparedQuery((tx, { learnerId, id }: Pick<Round, 'id' | 'learnerId'>) =>
  ownRounds({ tx, learner: { id: learnerId } }).where('id', '=', id),
)

export async function loadRound(actor: LearnerScope, id: RoundId): Promise<Round | NotFound> {
  const [row] = await selectRound(actor, { learnerId: actor.learner.id, id })
  return row ? toRound(row) : NOT_FOUND
}

const selectOpenRounds = preparedQuery((tx, learner: NoteViewer['learner']) =>
  ownRounds({ tx, learner }).where('endedAt', 'is', null).orderBy('touchedAt', 'desc').orderBy('id', 'desc'),
)

/** A learner has at most one open round of each kind. The one they touched last comes first. */
export async function openRounds(actor: LearnerScope): Promise<Round[]> {
  return (await selectOpenRounds(actor, actor.learner)).map(toRound)
}

export async function openRoundOf<Extra>(
  actor: LearnerScope,
  rules: RoundRules<Extra>,
): Promise<Round<Extra> | undefined> {
  return (await openRounds(actor)).find((round) => isOfKind(round, rules))
}

export async function allRounds(actor: LearnerScope): Promise<Round[]> {
  return (await ownRounds(actor).orderBy('id').execute()).map(toRound)
}

/** After this long, what someone types is no longer taken for the answer to a question they left open. */
const AWAIT_ANSWER_MS = 12 * HOUR_MS

export async function awaitingTypedAnswer(actor: LearnerScope): Promise<Round | undefined> {
  const round = await lastRound(actor)
  const isRecent = round && actor.now.getTime() - round.touchedAt.getTime() < AWAIT_ANSWER_MS
  return isRecent && round.state.question?.mode === 'type' ? round : undefined
}

/** The open round that the learner touched last, if that was today. */
export async function unfinishedRound(actor: LearnerScope): Promise<Round | undefined> {
  const [round] = await openRounds(actor)
  const isOutOfTime = actor.now.getTime() >= (round?.state.deadlineMs ?? Number.POSITIVE_INFINITY)
  return round && round.touchedAt >= startOfToday(actor) && !isOutOfTime ? round : undefined
}

/** Open or ended. */
export async function lastRound(actor: LearnerScope): Promise<Round | undefined> {
  const row = await ownRounds(actor).orderBy('touchedAt', 'desc').orderBy('id', 'desc').limit(1).executeTakeFirst()
  return row && toRound(row)
}

export async function insertRound<Extra>(
  actor: LearnerScope,
  kind: string,
  state: RoundState<Extra>,
): Promise<Round<Extra>> {
  const { tx, learner, now } = actor
  const round = { learnerId: learner.id, kind, step: 0, startedAt: now, touchedAt: now, endedAt: null }
  const { id } = await tx
    .insertInto('rounds')
    .values({ ...round, state: pack(state), askedNoteId: state.queue[0]?.noteId, askedSlot: state.queue[0]?.slot })
    .returning('id')
    .executeTakeFirstOrThrow()
  return { ...round, id, state }
}

/** What becomes of the state that an undo would return to. */
type Undo = 'this-step' | 'unchanged' | 'none'

type Stored = Pick<Round, 'id' | 'step' | 'touchedAt' | 'endedAt'> & Partial<CardKey> & { json: string; undo: Undo }

const updateRow = deferredWrite((tx, { id, step, touchedAt, endedAt, json, noteId, slot, undo }: Stored) =>
  tx
    .updateTable('rounds')
    .set({ step, touchedAt, endedAt, state: sql`${json}`, askedNoteId: noteId, askedSlot: slot })
    .set({ previous: sql`case ${undo}::text when 'this-step' then state when 'unchanged' then previous end` })
    .where('id', '=', id),
)

function writeRound<Extra>(actor: LearnerScope, round: Round<Extra>, undo: Undo): Round<Extra> {
  const { id, step, touchedAt, endedAt, state } = round
  const [asked] = state.queue
  updateRow(actor, { id, step, touchedAt, endedAt, json: pack(state), noteId: asked?.noteId, slot: asked?.slot, undo })
  return round
}

export function saveRound<Extra>(actor: LearnerScope, round: Round<Extra>, undo: Undo): Round<Extra> {
  return writeRound(actor, { ...round, step: round.step + 1, touchedAt: actor.now }, undo)
}

/** Leaves the round's step as it is, so that the buttons on screen stay good. */
export function amendRound<Extra>(
  actor: LearnerScope,
  round: Round<Extra>,
  changes: Partial<RoundState<Extra>>,
): Round<Extra> {
  return writeRound(actor, { ...round, state: { ...round.state, ...changes } }, 'unchanged')
}

export async function touchRound({ tx, now }: LearnerScope, round: Round): Promise<void> {
  await tx.updateTable('rounds').set({ touchedAt: now }).where('id', '=', round.id).execute()
}

export async function stateBeforeLastAnswer({ tx }: LearnerScope, round: Round): Promise<RoundState | undefined> {
  const row = await tx.selectFrom('rounds').select('previous').where('id', '=', round.id).executeTakeFirst()
  return row?.previous ? unpack(row.previous as PackedState) : undefined
}
