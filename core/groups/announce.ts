import type { GroupId } from '../../db/ids.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { chatsOf } from './chats.ts'
import { lockGroupFor, type MyGroup } from './group.ts'
import { GROUP_LIMITS } from './limits.ts'
import { countEvents, record } from './log.ts'
import { membersOf } from './members.ts'
import { notifyChats, notifyMembers } from './notices.ts'

/** Goes to every bound chat. Where the group has none that the bot can write to, each member is told instead. */
export async function announce(
  actor: LearnerScope,
  id: GroupId,
  text: string,
): Promise<{ group: MyGroup; chats: number } | Refusal> {
  const { announcementCharacters, announcementsPerDay } = GROUP_LIMITS
  const group = await lockGroupFor(actor, id, 'announce')
  if (isRefusal(group)) return group
  if (!text.trim() || text.length > announcementCharacters)
    return refuse('announcement-length', { limit: announcementCharacters })
  const sent = await countEvents(actor, id, { kind: 'announced' }, { since: later(actor.now, -DAY_MS) })
  if (sent >= announcementsPerDay) return refuse('announcement-rate', { limit: announcementsPerDay })

  const chats = (await chatsOf(actor, id)).filter((chat) => !chat.pausedAt).length
  if (chats > 0) await notifyChats(actor, group, { about: 'announcement', text })
  else await notifyMembers(actor, group, await membersOf(actor, id), { about: 'announcement', text })
  await record(actor, id, { kind: 'announced' })
  return { group, chats }
}
