import { sql } from 'kysely'
import type { DrillId, NoteId } from '../../../db/ids.ts'
import type { CardKey } from '../../decks/cards.ts'
import { loadGroup } from '../../groups/group.ts'
import { findPerson } from '../../groups/members.ts'
import { wasRead } from '../../habits/answers.ts'
import { recordQuestEvent } from '../../habits/quests/today.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { studiedCards } from '../../scheduling/queues.ts'
import { AGAIN } from '../../scheduling/schedule.ts'
import { isOfKind, type Position, type Round, type RoundRules } from '../../study/round.ts'
import { openRounds } from '../../study/round-store.ts'
import { endRound, startRound } from '../../study/run-round.ts'
import { type Drill, findDrill, isOpen } from './drill.ts'

export interface DrillExtra {
  readonly drillId: DrillId
  readonly deckName: string
  /** Whether the owner may see these answers. The learner is told before the first. */
  readonly isShared: boolean
  /** The group has no coins, so the drill counts for no quest. */
  readonly isUnpaid?: boolean
}

/** One try at each card, with no help. */
export const drillRules: RoundRules<DrillExtra> = {
  kind: 'drill',
  assists: false,
  schedules: 'due-and-new',
  afterAttempt: ({ state, attempt }) => ({ queue: state.queue.slice(1), rating: attempt.rating }),
  creditTerms: ({ isUnpaid }) => ({ isPrivate: true, isUnpaid }),
  async end(actor, { state }) {
    const { tries, queue, extra } = state
    const rights = tries.map(({ rating }) => rating !== AGAIN)
    // The joins leave out a drill or a note that has been deleted meanwhile.
    await sql`
      insert into drill_answers (drill_id, learner_id, note_id, is_right, is_shared)
      select drills.id, ${actor.learner.id}, notes.id, is_right, ${extra.isShared}
      from unnest(${tries.map(({ noteId }) => noteId)}::bigint[], ${rights}::boolean[]) as tried (note_id, is_right)
      join notes on notes.id = note_id join drills on drills.id = ${extra.drillId}
      on conflict do nothing`.execute(actor.tx)
    if (queue.length === 0 && !extra.isUnpaid && (await wasRead(actor, state))) await recordQuestEvent(actor, 'group')
    return extra
  },
}

/** Asks the cards that the member has not answered yet: a drill can be broken off, but never taken twice. */
export async function takeDrill(actor: LearnerScope, id: DrillId): Promise<Position | Refusal> {
  const drill = await findDrill(actor, id)
  if (!drill) return NOT_FOUND
  const group = await loadGroup(actor, drill.groupId, 'take-part')
  if (isRefusal(group)) return group
  if (!isOpen(actor, drill)) return refuse('drill-closed')

  await leaveDrill(actor, id)
  const answered = await answeredNotes(actor, id)
  const left = await ownCards(actor, drill, answered)
  const member = await findPerson(actor, group.id, actor.learner.id)
  const isShared = group.rules.ownerSeesResults && member?.sharesResults === true
  const position = await startRound(actor, drillRules, {
    queue: left.map((card) => ({ ...card, way: 'checked' })),
    extra: { drillId: id, deckName: drill.deckName, isShared, isUnpaid: !group.rules.coins },
    deadlineMs: drill.closesAt.getTime(),
  })
  return position ?? refuse(answered.length > 0 ? 'drill-done' : 'drill-no-cards')
}

/** Ends the learner's open round of that drill, or of any, which stores the answers given so far. */
export async function leaveDrill(actor: LearnerScope, id?: DrillId): Promise<void> {
  const round = (await openRounds(actor)).find((open): open is Round<DrillExtra> => isOfKind(open, drillRules))
  if (round && (id === undefined || round.state.extra.drillId === id)) await endRound(actor, drillRules, round, 'none')
}

async function answeredNotes({ tx, learner }: LearnerScope, drillId: DrillId): Promise<NoteId[]> {
  const rows = await tx
    .selectFrom('drillAnswers')
    .select('noteId')
    .where((answer) => answer.and({ drillId, learnerId: learner.id }))
    .execute()
  return rows.map(({ noteId }) => noteId)
}

/** Someone who studies the deck only in reverse is asked that way round. */
async function ownCards(actor: LearnerScope, { cards }: Drill, answered: readonly NoteId[]): Promise<CardKey[]> {
  const wanted = cards.filter(({ noteId }) => !answered.includes(noteId))
  const studied = await studiedCards(actor, { noteIds: wanted.map(({ noteId }) => noteId) })
    .select(['notes.id as noteId', 'card.slot'])
    .execute()
  return wanted.flatMap(({ noteId, slot }) => {
    const ofNote = studied.filter((card) => card.noteId === noteId)
    return ofNote.find((card) => card.slot === slot) ?? ofNote.slice(0, 1)
  })
}
