import { z } from 'zod'
import { groupId, learnerId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import type { NewsKind } from '../learners/news.ts'
import { type NoticeKind, notify } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import type { Group } from './group.ts'
import type { Person } from './members.ts'

const names = z.array(z.string())

const schema = z.object({
  groupId,
  group: z.string(),
  matter: z.discriminatedUnion('about', [
    /** `unwarned` are below the minimum and stay, since no warning has reached them. */
    z.object({ about: z.literal('minimum'), removed: names, unwarned: names }),
    z.object({ about: z.literal('left-chat'), learnerId, name: z.string() }),
    z.object({ about: z.literal('report') }),
  ]),
})

export type LeaderUpdate = z.infer<typeof schema>

export const leaderNews: NewsKind<LeaderUpdate> = {
  name: 'group-leader',
  schema,
  topicOf: ({ groupId: id, matter }) => (matter.about === 'report' ? String(id) : undefined),
}

export const leaderNotice: NoticeKind<LeaderUpdate> = {
  name: 'group-leader',
  schema,
  expiresAfterMs: 7 * DAY_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
  unasked: 'warning',
  news: leaderNews,
}

/** For what a leader has to know or decide, so it does not depend on their taking the group's messages. */
export async function tellLeaders(
  scope: Scope,
  { id, name }: Group,
  leaders: readonly Person[],
  matter: LeaderUpdate['matter'],
  { key, at }: { key: string; at?: Date },
): Promise<void> {
  for (const leader of leaders) {
    const options = { key: `leader:${id}:${leader.learnerId}:${key}`, at, groupId: id }
    await notify(scope, { learnerId: leader.learnerId }, leaderNotice, { groupId: id, group: name, matter }, options)
  }
}
