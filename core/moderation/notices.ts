import { z } from 'zod'
import { DAY_MS } from '../../lib/clock.ts'
import type { NewsKind } from '../learners/news.ts'
import type { NoticeKind } from '../learners/outbox.ts'
import { CONTENT_KINDS, ITEMS, REASONS } from './acts.ts'

const content = z.enum(CONTENT_KINDS)
const reason = z.enum(REASONS)

const news = z.union([
  z.object({ about: z.enum(['hide', 'delete', 'restore']), content, title: z.string(), reason }),
  z.object({ about: z.enum(['upheld', 'dismissed']), content }),
  z.object({ about: z.literal('nickname') }),
  z.object({ about: z.literal('warn'), reason }),
  z.object({ about: z.literal('bar-reports'), days: z.int() }),
  z.object({ about: z.literal('penalise'), xp: z.int() }),
  z.object({ about: z.literal('grant'), item: z.enum(ITEMS), count: z.int() }),
])

export const moderationNews: NewsKind<z.infer<typeof news>> = { name: 'moderation', schema: news }

/** A notice and not news, since a suspended learner sees no next screen. */
export const suspensionChanged: NoticeKind<'barred' | 'lifted'> = {
  name: 'standing-changed',
  schema: z.enum(['barred', 'lifted']),
  expiresAfterMs: 7 * DAY_MS,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

export const reportsWaiting: NoticeKind<null> = {
  name: 'reports-waiting',
  schema: z.null(),
  expiresAfterMs: 2 * DAY_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
  unasked: 'warning',
}
