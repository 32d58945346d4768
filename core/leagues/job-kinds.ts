import { z } from 'zod'
import { groupId, learnerId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import { rulesSchema } from '../groups/rules.ts'
import type { NewsKind } from '../learners/news.ts'
import type { NoticeKind, TaskKind } from '../learners/outbox.ts'

const reportSchema = z.object({
  /** None for the open league. */
  group: z.object({ id: groupId, name: z.string() }).nullable(),
  /** Reports of earlier releases have none. */
  monday: z.iso.date().optional(),
  /** The one that they played in. */
  tier: z.int(),
  result: z.object({
    xp: z.int(),
    place: z.int(),
    of: z.int(),
    move: z.literal([-1, 0, 1]),
    coins: z.int(),
    gems: z.int(),
  }),
})

const groupWeek = z.object({ groupId, monday: z.iso.date() })

const summarySchema = groupWeek.extend({
  /** With the table rule that it was drawn under, and those whose names it could not show in full. */
  picture: z.object({ hash: z.string(), table: rulesSchema.shape.table, unspelt: z.array(learnerId) }).optional(),
})

export type Report = z.infer<typeof reportSchema>
export type GroupWeek = z.infer<typeof groupWeek>
export type SummaryPost = z.infer<typeof summarySchema>

const BULK = { expiresAfterMs: 3 * DAY_MS, whenUnsure: 'drop', urgency: 'bulk', unasked: 'update' } as const

export const resultNews: NewsKind<Report> = {
  name: 'league-result',
  schema: reportSchema,
  topicOf: ({ group }) => String(group?.id),
}
export const resultNotice: NoticeKind<Report> = {
  name: 'league-result',
  schema: reportSchema,
  ...BULK,
  news: resultNews,
}

export const drawSummary: TaskKind<GroupWeek> = { name: 'draw-league-summary', schema: groupWeek, lane: 'chores' }
export const summaryNotice: NoticeKind<SummaryPost> = { name: 'league-summary', schema: summarySchema, ...BULK }
