import { isDeepStrictEqual } from 'node:util'
import { z } from 'zod'
import type { LearnerId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { lockLearner } from '../learners/learner.ts'
import { addNews, type NewsKind } from '../learners/news.ts'

/** It names nobody, so that it cannot outlive a block or an erasure. `word` tells the author which post is meant. */
const schema = z.union([
  z.object({ about: z.enum(['asked', 'accepted']) }),
  z.object({ about: z.enum(['liked', 'commented']), word: z.string() }),
  z.object({ about: z.literal('taken'), word: z.string(), xp: z.int() }),
])

type FeedNews = z.infer<typeof schema>

export const feedNews: NewsKind<FeedNews> = { name: 'feed', schema }

/** News that is waiting already is not added again, so a popular post cannot crowd out the rest. */
export async function addFeedNews(actor: LearnerScope, data: FeedNews): Promise<void> {
  const isWaiting = actor.learner.news.some((news) => isDeepStrictEqual(news, { kind: feedNews.name, data }))
  if (!isWaiting) await addNews(actor, feedNews, data)
}

export async function addFeedNewsFor(actor: LearnerScope, otherId: LearnerId, data: FeedNews): Promise<void> {
  const other = await lockLearner(actor, otherId)
  if (other) await addFeedNews(other, data)
}

export function leadWord({ words }: { words: readonly { front: string }[] }): string {
  return words[0]?.front ?? ''
}
