import { z } from 'zod'
import { workId } from '../../db/tables/teaching.ts'
import { DAY_MS } from '../../lib/clock.ts'
import type { NewsKind } from '../learners/news.ts'
import type { NoticeKind, TaskKind } from '../learners/outbox.ts'

const aboutWork = z.object({ workId })
const call = aboutWork.extend({
  about: z.enum(['set', 'moved', 'nudge', 'ended']),
  group: z.string(),
  deckName: z.string(),
  tag: z.string().nullable(),
  day: z.iso.date(),
})

export type WorkCall = z.infer<typeof call>

const BULK = { expiresAfterMs: 2 * DAY_MS, whenUnsure: 'drop', urgency: 'bulk' } as const

export const workNews: NewsKind<WorkCall> = { name: 'work-call', schema: call, topicOf: (data) => String(data.workId) }

export const workNotice: NoticeKind<WorkCall> = {
  ...BULK,
  name: 'work-call',
  schema: call,
  unasked: 'update',
  news: workNews,
}

/** It is sent once, and to those who are likeliest to have ignored other messages, so it never thins out. */
export const nudgeNotice: NoticeKind<WorkCall> = { ...workNotice, name: 'work-nudge', unasked: 'warning' }

/** For the teacher, when the date has passed. */
export const workEnded: NoticeKind<WorkCall> = { ...BULK, name: 'work-ended', schema: call, unasked: 'update' }

export function postOf({ workId, day }: WorkCall): string {
  return `work:${workId}:${day}`
}

/** Sent as the work is set, and once more in its place when the date has passed. */
export const workPost: NoticeKind<WorkCall> = { ...BULK, name: 'work-post', schema: call, unasked: 'announcement' }

export const handOutTask: TaskKind<z.infer<typeof aboutWork>> = {
  name: 'hand-out-work',
  schema: aboutWork,
  lane: 'chores',
}

export function callOf(
  about: WorkCall['about'],
  group: { name: string },
  { id, deckName, tag, day }: Pick<WorkCall, 'deckName' | 'tag' | 'day'> & { id: WorkCall['workId'] },
): WorkCall {
  return { workId: id, about, group: group.name, deckName, tag, day }
}
