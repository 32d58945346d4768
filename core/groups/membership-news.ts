import { z } from 'zod'
import { groupId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import type { NewsKind } from '../learners/news.ts'
import type { NoticeKind } from '../learners/outbox.ts'

const named = z.object({ group: z.string() })

/** `isAsked`: the owner would like to see their results, and they have not agreed. */
export const joinedNews: NewsKind<{ group: string; isAsked: boolean }> = {
  name: 'group-joined',
  schema: named.extend({ isAsked: z.boolean() }),
}

export const leftChatNews: NewsKind<{ group: string }> = { name: 'group-left-chat', schema: named }

export const reportClosedNews: NewsKind<{ group: string }> = {
  name: 'group-report-closed',
  schema: named,
  topicOf: ({ group }) => group,
}

const warningSchema = named.extend({ groupId, xp: z.int(), minimum: z.int(), weeksLeft: z.int() })

export type MinimumWarning = z.infer<typeof warningSchema>

export const warningNews: NewsKind<MinimumWarning> = {
  name: 'group-warning',
  schema: warningSchema,
  topicOf: (warning) => String(warning.groupId),
}

export const warningNotice: NoticeKind<MinimumWarning> = {
  name: 'group-warning',
  schema: warningSchema,
  expiresAfterMs: 5 * DAY_MS,
  whenUnsure: 'repeat',
  urgency: 'bulk',
  unasked: 'warning',
  news: warningNews,
}
