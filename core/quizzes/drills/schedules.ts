import type { Selectable } from 'kysely'
import type { GroupId } from '../../../db/ids.ts'
import type { QuizTables } from '../../../db/tables/quizzes.ts'
import { offeredDecks } from '../../groups/assigned.ts'
import { refreshCards } from '../../groups/cards.ts'
import { type Group, loadGroup, lockGroupFor, type MyGroup } from '../../groups/group.ts'
import { isQuietAt } from '../../groups/rules.ts'
import { nextOccurrence } from '../../learners/days.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import type { Scope } from '../../scope.ts'
import { deckNamed } from '../deck-choice.ts'
import { DRILL_LIMITS } from './drill.ts'
import { readSchedule } from './read-schedule.ts'

export type Schedule = Selectable<QuizTables['drillSchedules']>

export type DrillPlan = Pick<Schedule, 'deckId' | 'weekdays' | 'time' | 'size'>

/** Those whose deck the group still has, by time of day. */
export async function schedulesOf(scope: Scope, { id }: Group): Promise<(Schedule & { deckName: string })[]> {
  const decks = await offeredDecks(scope, id)
  const rows = await scope.tx
    .selectFrom('drillSchedules')
    .selectAll()
    .where('groupId', '=', id)
    .orderBy('time')
    .orderBy('id')
    .execute()
  return rows.flatMap((row) =>
    decks.filter((deck) => deck.id === row.deckId).map(({ name }) => ({ ...row, deckName: name })),
  )
}

/** Replaces a schedule for the same deck and time. */
export async function scheduleDrill(
  actor: LearnerScope,
  groupId: GroupId,
  plan: DrillPlan,
): Promise<MyGroup | Refusal> {
  const { deckId, weekdays, time, size } = plan
  const group = await lockGroupFor(actor, groupId, 'manage-drills')
  if (isRefusal(group)) return group
  if (weekdays.length === 0 || !(await offeredDecks(actor, groupId)).some(({ id }) => id === deckId)) return NOT_FOUND
  if (size < 1 || size > DRILL_LIMITS.cards) return refuse('drill-size', { limit: DRILL_LIMITS.cards })
  if (isQuietAt(group.rules, time)) return refuse('drill-quiet')
  const others = (await schedulesOf(actor, group)).filter((other) => other.deckId !== deckId || other.time !== time)
  if (others.length >= DRILL_LIMITS.schedules) return refuse('drill-limit', { limit: DRILL_LIMITS.schedules })

  const { timeZone } = group.rules
  const rest = { weekdays, size, timeZone, nextAt: nextOccurrence(time, timeZone, actor.now, weekdays) }
  await actor.tx
    .insertInto('drillSchedules')
    .values({ groupId, deckId, time, ...rest })
    .onConflict((conflict) => conflict.columns(['groupId', 'deckId', 'time']).doUpdateSet(rest))
    .execute()
  await refreshCards(actor, groupId)
  return group
}

/** The deck can go unnamed where the group has only one. */
export async function scheduleTyped(actor: LearnerScope, groupId: GroupId, text: string): Promise<MyGroup | Refusal> {
  const group = await loadGroup(actor, groupId, 'manage-drills')
  if (isRefusal(group)) return group
  const typed = readSchedule(text)
  if (!typed) return refuse('drill-unreadable')
  const { deckName = '', size = DRILL_LIMITS.usualCards, ...when } = typed
  const decks = await offeredDecks(actor, groupId)
  if (decks.length === 0) return refuse('group-has-no-deck')
  const deck = deckNamed(decks, deckName)
  if (!deck) return refuse('drill-which-deck', { decks: decks.map(({ name }) => name).join(', ') })
  return scheduleDrill(actor, groupId, { ...when, size, deckId: deck.id })
}

/** A drill that is open stays open, and past results are kept. */
export async function unscheduleDrill(
  actor: LearnerScope,
  groupId: GroupId,
  id: Schedule['id'],
): Promise<MyGroup | Refusal> {
  const group = await loadGroup(actor, groupId, 'manage-drills')
  if (isRefusal(group)) return group
  await actor.tx
    .deleteFrom('drillSchedules')
    .where((schedule) => schedule.and({ id, groupId }))
    .execute()
  await refreshCards(actor, groupId)
  return group
}
