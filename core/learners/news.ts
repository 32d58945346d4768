import type { z } from 'zod'
import { json } from '../../db/json.ts'
import type { Learner, LearnerScope } from './learner.ts'

/** A typed fact that is not worth a message of its own: it heads the learner's next screen. */
export interface NewsKind<Data = unknown> {
  readonly name: string
  readonly schema: z.ZodType<Data>
}

/** Someone who stays away comes back to the latest few. */
const MAX_NEWS = 8

export async function addNews<Data>(actor: LearnerScope, { name }: NewsKind<Data>, ...items: Data[]): Promise<void> {
  const added = items.map((data) => ({ kind: name, data }))
  if (added.length > 0) await saveNews(actor, [...actor.learner.news, ...added].slice(-MAX_NEWS))
}

export async function takeNews(actor: LearnerScope): Promise<Learner['news']> {
  const { news } = actor.learner
  if (news.length > 0) await saveNews(actor, [])
  return news
}

async function saveNews({ tx, learner }: LearnerScope, news: Learner['news']): Promise<void> {
  await tx
    .updateTable('learners')
    .set({ news: json(news) })
    .where('id', '=', learner.id)
    .execute()
  learner.news = news
}
