import type { Selectable } from 'kysely'
import type { GroupTables } from '../../db/tables/groups.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { type GroupChat, loadChat, rememberChat } from '../learners/chats.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { ChatAccess } from './binding.ts'

type Waiting = Pick<Selectable<GroupTables['setupChats']>, 'draftId' | 'drill'>

export interface SetupChat extends Waiting {
  readonly chat: GroupChat
}

/** The platform said that they may manage the chat. That is relied on for this long. */
const KEEP_MS = DAY_MS

/** The caller has checked that the learner may set this chat up, or leads its group. */
export async function noteSetupChat(
  actor: LearnerScope,
  key: ChatAccess['chat'],
  given: Partial<Waiting>,
): Promise<void> {
  const { id: chatId } = await rememberChat(actor, key)
  const earlier = await setupChatOf(actor)
  const { draftId = null, drill = null } = { ...(earlier?.chat.id === chatId && earlier), ...given }
  const values = { chatId, draftId, drill, at: actor.now }
  await actor.tx
    .insertInto('setupChats')
    .values({ learnerId: actor.learner.id, ...values })
    .onConflict((conflict) => conflict.column('learnerId').doUpdateSet(values))
    .execute()
}

export async function setupChatOf(actor: LearnerScope): Promise<SetupChat | undefined> {
  const row = await actor.tx
    .selectFrom('setupChats')
    .selectAll()
    .where('learnerId', '=', actor.learner.id)
    .where('at', '>', later(actor.now, -KEEP_MS))
    .executeTakeFirst()
  const chat = row && (await loadChat(actor, row.chatId))
  return chat && { chat, draftId: row.draftId, drill: row.drill }
}

export async function forgetSetupChat({ tx, learner }: LearnerScope): Promise<void> {
  await tx.deleteFrom('setupChats').where('learnerId', '=', learner.id).execute()
}
