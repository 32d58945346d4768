import { followOutOfChats } from '../../../core/groups/chat-leavers.ts'
import { greetChat } from '../../../core/groups/greeting.ts'
import { withTopics } from '../../../core/groups/topics.ts'
import { setReachable } from '../../../core/learners/accounts.ts'
import { moveChat, pauseChats, resumeChat } from '../../../core/learners/chats.ts'
import type { Scope } from '../../../core/scope.ts'
import type { Change } from '../contract/port.ts'

export async function observe(scope: Scope, change: Change): Promise<void> {
  switch (change.kind) {
    case 'blocked':
    case 'unblocked':
      return setReachable(scope, change.account, change.kind === 'unblocked')
    case 'uninstalled':
      await pauseChats(scope, change)
      return setReachable(scope, change, false)
    case 'chat-moved':
      return moveChat(scope, change.chat, change.newId)
    case 'chat-left':
      for (const chat of await withTopics(scope, [change.chat])) await pauseChats(scope, chat)
      return
    case 'chat-joined':
      for (const chat of await withTopics(scope, [change.chat])) await resumeChat(scope, chat)
      return greetChat(scope, change)
    case 'chats-reopened':
      for (const chat of await withTopics(scope, change.chats)) await resumeChat(scope, chat)
      return
    case 'member-left':
      return followOutOfChats(scope, change.account, change.chats)
  }
}
