import { randomUUID } from 'node:crypto'
import { type RawBuilder, sql } from 'kysely'
import type { DeckId } from '../../../db/ids.ts'
import { type AccessContext, type ModelTaskData, whatIsSent } from '../../assistant/job-kinds.ts'
import { lastActionMs } from '../../assistant/last-action.ts'
import { ASSISTANT_ON, KNOWS_WHAT_IS_SENT } from '../../assistant/preferences.ts'
import { groupsOf } from '../../community/visibility.ts'
import { groupOfChat } from '../../groups/chats.ts'
import { findGroup } from '../../groups/group.ts'
import { type AccountScope, askerOf } from '../../learners/begin-action.ts'
import type { ChatKey } from '../../learners/chats.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { notify, type Recipient, startTask, type TaskKind } from '../../learners/outbox.ts'
import { preferenceOf, setPreference } from '../../learners/preferences.ts'
import type { Ability } from '../../model.ts'
import { type Refusal, refuse } from '../../refusal.ts'

/** A learner, and the chat in which they ask. */
export interface Requester extends AccountScope {
  readonly chat: ChatKey
}

/** Refuses if the operator, the learner or one of their groups has turned the assistant off. */
export async function checkAssistant(
  actor: LearnerScope & { chat?: ChatKey },
  { ability = 'chat', deckIds = [], groupId }: AccessContext & { ability?: Ability } = {},
): Promise<Refusal | undefined> {
  const { model } = actor.installation
  if (!model) return refuse('no-model')
  if (!model.can(ability)) return refuse('model-unable')
  if (!preferenceOf(actor, ASSISTANT_ON)) return refuse('assistant-off')
  const here = actor.chat ? await groupOfChat(actor, actor.chat) : groupId && (await findGroup(actor, groupId))
  const barringGroup = here && !here.archivedAt && !here.rules.assistant ? here : await groupThatBars(actor, deckIds)
  return barringGroup && refuse('assistant-off-in-group', { name: barringGroup.name })
}

/** Starts the task that calls the model. Call `checkAssistant` first. The task checks again before each call. */
export async function startRequest<Data>(
  requester: Requester,
  kind: TaskKind<Data & ModelTaskData>,
  data: Data,
  deckIds: readonly DeckId[] = [],
): Promise<void> {
  const asker = askerOf(requester)
  const need = { deckIds, groupId: (await groupOfChat(requester, requester.chat))?.id }
  await explainOnce(requester, asker)
  await startTask(
    requester,
    kind,
    { ...data, requestId: randomUUID(), act: await lastActionMs(requester), need },
    { asker },
  )
}

/** Sends the privacy notice at first use. It is a separate message, since the progress screen is soon replaced. */
export async function explainOnce(actor: LearnerScope, to: Recipient): Promise<void> {
  if (preferenceOf(actor, KNOWS_WHAT_IS_SENT)) return
  await setPreference(actor, KNOWS_WHAT_IS_SENT, true)
  await notify(actor, to, whatIsSent, {})
}

/**
 * A subquery of each `deck_id` that one of the learner's groups bars from the model, with the group's `name`: decks
 * assigned by, on loan from or shared with that group, and copies of those that are restricted to its members.
 */
export function barredDecks({ learner }: LearnerScope): RawBuilder<unknown> {
  return sql`(
    with kept as (
      select deck_id, name from groups join (
        select group_id, deck_id from group_decks
        union all select group_id, deck_id from group_loans where learner_id = ${learner.id}
        union all select group_id, deck_id from listings
      ) as held on group_id = groups.id
      where groups.id in ${groupsOf(learner.id)} and archived_at is null and rules ->> 'assistant' = 'false')
    select * from kept
    union all
    select decks.id, kept.name from kept
    join deck_forks on source_id = kept.deck_id join decks on decks.id = deck_forks.deck_id where is_closed_copy)`
}

async function groupThatBars(actor: LearnerScope, deckIds: readonly DeckId[]): Promise<{ name: string } | undefined> {
  if (deckIds.length === 0) return undefined
  const query = sql<{
    name: string
  }>`select name from ${barredDecks(actor)} as barred where deck_id = any(${deckIds}) limit 1`
  return (await query.execute(actor.tx)).rows[0]
}
