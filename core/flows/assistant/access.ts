import { randomUUID } from 'node:crypto'
import { type RawBuilder, sql } from 'kysely'
import type { DeckId } from '../../../db/ids.ts'
import { type Asked, type Need, whatIsSent } from '../../assistant/job-kinds.ts'
import { lastAct } from '../../assistant/last-act.ts'
import { ASSISTANT_ON, KNOWS_WHAT_IS_SENT } from '../../assistant/preferences.ts'
import { groupsOf } from '../../community/reach.ts'
import { groupOfChat } from '../../groups/chats.ts'
import { findGroup } from '../../groups/group.ts'
import { askerOf } from '../../importing/drafts/uploads.ts'
import type { AccountScope } from '../../learners/begin-action.ts'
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

/** Why the model may not be asked: the operator's choice, the learner's or a group's. */
export async function checkAssistant(
  actor: LearnerScope & { chat?: ChatKey },
  { ability = 'chat', deckIds = [], groupId }: Need & { ability?: Ability } = {},
): Promise<Refusal | undefined> {
  const { model } = actor.installation
  if (!model) return refuse('no-model')
  if (!model.can(ability)) return refuse('model-unable')
  if (!preferenceOf(actor, ASSISTANT_ON)) return refuse('assistant-off')
  const here = actor.chat ? await groupOfChat(actor, actor.chat) : groupId && (await findGroup(actor, groupId))
  const objector = here && !here.archivedAt && !here.rules.assistant ? here : await objectorTo(actor, deckIds)
  return objector && refuse('assistant-off-in-group', { name: objector.name })
}

/** Has a job ask the model, once `checkAssistant` has found nothing against it. The job checks again before each call. */
export async function startRequest<Data>(
  requester: Requester,
  kind: TaskKind<Data & Asked>,
  data: Data,
  deckIds: readonly DeckId[] = [],
): Promise<void> {
  const asker = askerOf(requester)
  const need = { deckIds, groupId: (await groupOfChat(requester, requester.chat))?.id }
  await explainOnce(requester, asker)
  await startTask(requester, kind, { ...data, requestId: randomUUID(), act: await lastAct(requester), need }, { asker })
}

/** In a message of its own, since the screen that says "working" is soon replaced. */
export async function explainOnce(actor: LearnerScope, to: Recipient): Promise<void> {
  if (preferenceOf(actor, KNOWS_WHAT_IS_SENT)) return
  await setPreference(actor, KNOWS_WHAT_IS_SENT, true)
  await notify(actor, to, whatIsSent, {})
}

/**
 * A subquery for each `deck_id` that a group of the learner's keeps from the model, with the group's `name`: those it
 * has assigned, has lent them or has had shared with it, and copies that may not leave its circle.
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

async function objectorTo(actor: LearnerScope, deckIds: readonly DeckId[]): Promise<{ name: string } | undefined> {
  if (deckIds.length === 0) return undefined
  const query = sql<{
    name: string
  }>`select name from ${barredDecks(actor)} as barred where deck_id = any(${deckIds}) limit 1`
  return (await query.execute(actor.tx)).rows[0]
}
