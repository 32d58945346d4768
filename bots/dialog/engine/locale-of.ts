import { groupOfChat } from '../../../core/groups/chats.ts'
import { lockAccount } from '../../../core/learners/begin-action.ts'
import { type CoreDeps, inScope } from '../../../core/scope.ts'
import type { Destination } from '../contract/adapter.ts'

/** The language in which notices to this person or chat are written. */
export function localeOf(core: CoreDeps, to: Destination): Promise<string | undefined> {
  return inScope(core, async (scope) => {
    if (to.kind === 'chat') return (await groupOfChat(scope, to.chat))?.rules.language ?? undefined
    return (await lockAccount(scope, to.account))?.learner.locale ?? undefined
  })
}
