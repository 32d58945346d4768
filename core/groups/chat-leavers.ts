import { lockAccount } from '../learners/begin-action.ts'
import type { ChatKey } from '../learners/chats.ts'
import type { AccountKey } from '../learners/identity.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { listAccounts } from '../learners/linked-accounts.ts'
import { addNews } from '../learners/news.ts'
import { isRefusal } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { chatsOf } from './chats.ts'
import { listGroups, lockGroupFor, type MyGroup } from './group.ts'
import { expireInvites } from './invites.ts'
import { tellLeaders } from './leader-notices.ts'
import { expel } from './leaving.ts'
import { record } from './log.ts'
import { peopleOf } from './members.ts'
import { leftChatNews } from './membership-news.ts'
import { withTopics } from './topics.ts'

/**
 * Someone has left these chats, or was removed from them. They leave each group that was there, unless they may still
 * be in another of its chats, or it has no preset and so was never promised that. Then its owner is asked.
 */
export async function followOutOfChats(scope: Scope, account: AccountKey, from: readonly ChatKey[]): Promise<void> {
  const leaver = await lockAccount(scope, account)
  if (!leaver) return
  const left = new Set((await withTopics(scope, from)).map(({ id }) => id))
  const accounts = await listAccounts(leaver)
  for (const { id } of (await listGroups(leaver)).toSorted((a, b) => a.id - b.id)) {
    const chats = await chatsOf(scope, id)
    const others = chats.filter(
      ({ platform, workspace, remoteId }) =>
        !(platform === account.platform && workspace === account.workspace && left.has(remoteId)),
    )
    if (others.length === chats.length) continue
    const group = await lockGroupFor(leaver, id, 'take-part')
    if (isRefusal(group) || group.role === 'owner') continue
    const mayBeElsewhere = others.some((chat) =>
      accounts.some(({ platform, workspace }) => platform === chat.platform && workspace === chat.workspace),
    )
    await (mayBeElsewhere || group.rules.preset === null ? askOwner : endMembership)(scope, leaver, group)
  }
}

async function endMembership(scope: Scope, leaver: LearnerScope, { id, name }: MyGroup): Promise<void> {
  await expel(leaver, id)
  await record(scope, id, { kind: 'removed' }, leaver.learner.id)
  await addNews(leaver, leftChatNews, { group: name })
}

async function askOwner(scope: Scope, leaver: LearnerScope, group: MyGroup): Promise<void> {
  const { id: learnerId, name } = leaver.learner
  await expireInvites(scope, group.id, learnerId)
  const owners = await peopleOf(scope, group.id, ['owner'])
  const key = `left:${learnerId}:${todayOf(leaver)}`
  await tellLeaders(scope, group, owners, { about: 'left-chat', learnerId, name }, { key })
}
