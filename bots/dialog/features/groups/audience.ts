import { groupOfChat } from '../../../../core/groups/chats.ts'
import type { Group } from '../../../../core/groups/group.ts'
import { isRefusal, NOT_FOUND, refuse } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { type Translate, translator } from '../../i18n.ts'

/** Whether everyone in the chat will see the reply, whatever it is. */
export function isInPublic({ chat, abilities }: DialogScope): boolean {
  return chat.kind === 'group' && !abilities.privateReplies
}

export function translatorFor(context: DialogScope, { rules }: Group): Translate {
  return isInPublic(context) ? translator(rules.language) : context.t
}

/** For the sender alone where that can be done, and otherwise for the whole chat. */
export function withAudience(context: DialogScope, screen: Screen): Reply {
  return isInPublic(context) ? { screen, audience: 'everyone' } : screen
}

export async function isChatOf(context: DialogScope, id: GroupId): Promise<boolean> {
  return context.chat.kind === 'group' && (await groupOfChat(context, context.chat))?.id === id
}

/** For a route that may run in public, where it must show nothing of any group but that chat's own. */
export function groupRoute<Rest extends unknown[]>(
  handle: (context: DialogScope, id: GroupId, ...rest: Rest) => Promise<Reply>,
): (context: DialogScope, id: GroupId, ...rest: Rest) => Promise<Reply> {
  return async (context, id, ...rest) => {
    if (isInPublic(context) && !(await isChatOf(context, id))) return NOT_FOUND
    const reply = await handle(context, id, ...rest)
    return !isRefusal(reply) && 'lines' in reply ? withAudience(context, reply) : reply
  }
}

export async function withGroupHere(context: DialogScope, then: (group: Group) => Promise<Reply>): Promise<Reply> {
  const group = context.chat.kind === 'group' && (await groupOfChat(context, context.chat))
  return group ? then(group) : refuse('no-group-here')
}
