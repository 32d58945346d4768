import { z } from 'zod'
import { challengeId } from '../../../db/ids.ts'
import { DAY_MS } from '../../../lib/clock.ts'
import type { NewsKind } from '../../learners/news.ts'
import type { NoticeKind } from '../../learners/outbox.ts'

const postSchema = z.object({ challengeId })

const newsSchema = z.object({
  about: z.enum(['started', 'won', 'missed', 'cancelled']),
  deck: z.string(),
  coins: z.int(),
})

/** The challenge as it stands when it is sent, for a group's chats. */
export const challengePost: NoticeKind<z.infer<typeof postSchema>> = {
  name: 'challenge-post',
  schema: postSchema,
  expiresAfterMs: DAY_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
  unasked: 'update',
}

export const challengeNews: NewsKind<z.infer<typeof newsSchema>> = { name: 'challenge', schema: newsSchema }
