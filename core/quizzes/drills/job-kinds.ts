import { z } from 'zod'
import { type DrillId, drillId } from '../../../db/ids.ts'
import { HOUR_MS } from '../../../lib/clock.ts'
import type { NewsKind } from '../../learners/news.ts'
import type { NoticeKind } from '../../learners/outbox.ts'

const aboutDrill = z.object({ drillId })
const call = aboutDrill.extend({ group: z.string() })

const BULK = { expiresAfterMs: 12 * HOUR_MS, whenUnsure: 'drop', urgency: 'bulk', unasked: 'call' } as const

/** Sent as a drill opens, and once more in its place as it closes. */
export const drillPost: NoticeKind<z.infer<typeof aboutDrill>> = {
  ...BULK,
  name: 'drill-post',
  schema: aboutDrill,
}

const callNews: NewsKind<z.infer<typeof call>> = { name: 'drill-call', schema: call, topicOf: ({ group }) => group }
const callNotice: NoticeKind<z.infer<typeof call>> = { ...BULK, name: 'drill-call', schema: call, news: callNews }

/** For members who take messages. In a group that has no chat, it stands in for the post. */
export const drillCall = { notice: callNotice, news: callNews }

export function postOf(id: DrillId): string {
  return `drill:${id}`
}
