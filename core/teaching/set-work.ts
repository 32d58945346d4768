import { sql } from 'kysely'
import type { DeckId, GroupId, NoteId } from '../../db/ids.ts'
import type { WorkId } from '../../db/tables/teaching.ts'
import { readableNotes } from '../decks/notes.ts'
import { assignDeck } from '../groups/assign.ts'
import { offeredDecks } from '../groups/assigned.ts'
import { notifyGroup } from '../groups/chats.ts'
import { type Group, lockGroupFor } from '../groups/group.ts'
import { addDays, type Day, dayOf, startOfDay } from '../learners/days.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { notify, startTask } from '../learners/outbox.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { withdrawExams } from '../study/exams/set-work.ts'
import { callOf, handOutTask, postOf, workEnded, workPost } from './job-kinds.ts'
import { type GroupWork, loadWork, openWork, originOf, WORK_LIMITS } from './work.ts'

export interface WorkPlan {
  readonly deckId: DeckId
  readonly tag?: string
  readonly day: Day
}

export function todayIn({ now }: Scope, { rules }: Group): Day {
  return dayOf(now, rules.timeZone)
}

/** Assigns the deck if the group lacks it. Setting the same cards again, while they are open, moves their date. */
export async function setWork(actor: LearnerScope, groupId: GroupId, plan: WorkPlan): Promise<GroupWork | Refusal> {
  const { deckId, tag = null, day } = plan
  const group = await lockGroupFor(actor, groupId, 'set-work')
  if (isRefusal(group)) return group
  const today = todayIn(actor, group)
  if (day <= today || day > addDays(today, WORK_LIMITS.daysAhead))
    return refuse('work-date', { limit: WORK_LIMITS.daysAhead })
  const open = await openWork(actor, groupId)
  const same = open.find((other) => other.deckId === deckId && other.tag === tag)
  if (same?.day === day) return { group, work: same }
  if (!same && open.length >= WORK_LIMITS.open) return refuse('work-limit', { limit: WORK_LIMITS.open })

  const notes = await notesOf(actor, deckId, tag)
  if (!notes.isAny) return refuse('work-no-cards')
  const hasDeck = (await offeredDecks(actor, groupId)).some(({ id }) => id === deckId)
  const assigned = hasDeck || (await assignDeck(actor, groupId, deckId))
  if (isRefusal(assigned)) return assigned

  const values = { day, noteIds: notes.marked, endsAt: startOfDay(addDays(day, 1), group.rules.timeZone) }
  const { id } = await (same
    ? actor.tx.updateTable('setWork').set(values).where('id', '=', same.id).returning('id')
    : actor.tx
        .insertInto('setWork')
        .values({ ...values, groupId, deckId, tag, setAt: actor.now })
        .returning('id')
  ).executeTakeFirstOrThrow()
  const set = await loadWork(actor, id)
  if (isRefusal(set)) return set
  const [call, end] = [callOf(same ? 'moved' : 'set', group, set.work), callOf('ended', group, set.work)]
  await notifyGroup(actor, group, workPost, call, { post: postOf(call) })
  // These two come to nothing if the work is moved or withdrawn meanwhile.
  const atTheEnd = { at: values.endsAt, key: postOf(end) }
  await notifyGroup(actor, group, workPost, end, { ...atTheEnd, post: postOf(end) })
  await notify(actor, { learnerId: actor.learner.id }, workEnded, end, { ...atTheEnd, groupId })
  await startTask(actor, handOutTask, { workId: id })
  return set
}

async function notesOf(
  actor: LearnerScope,
  deckId: DeckId,
  tag: string | null,
): Promise<{ isAny: boolean; marked: NoteId[] }> {
  const ofDeck = readableNotes(actor).select('notes.id').where('notes.deckId', '=', deckId)
  const marked = await ofDeck.where(sql<boolean>`${tag} = any(marks.tags)`).execute()
  const another = await ofDeck
    .$if(tag !== null, (query) => query.where(sql<boolean>`notes.details -> 'tags' ? ${tag}`))
    .limit(1)
    .executeTakeFirst()
  return { isAny: marked.length > 0 || another !== undefined, marked: marked.map(({ id }) => id) }
}

/** Members' plans end, and they keep the deck and all that they have learned. */
export async function withdrawWork(actor: LearnerScope, id: WorkId): Promise<GroupWork | Refusal> {
  const found = await loadWork(actor, id, 'set-work')
  if (isRefusal(found)) return found
  await actor.tx
    .updateTable('setWork')
    .set({ isWithdrawn: true, endsAt: sql`least(ends_at, ${actor.now})` })
    .where('id', '=', id)
    .execute()
  await withdrawExams(actor, originOf(found.work))
  return found
}
