import { isDeepStrictEqual } from 'node:util'
import { sql } from 'kysely'
import type { z } from 'zod'
import { json } from '../../db/json.ts'
import type { Scope } from '../scope.ts'
import type { Learner, LearnerScope } from './learner.ts'

/** A typed fact that is not worth a message of its own: it heads the learner's next screen. */
export interface NewsKind<Data = unknown> {
  readonly name: string
  readonly schema: z.ZodType<Data>
  /** Of the items with one topic, only the latest is kept. */
  topicOf?(data: Data): string | undefined
}

/** Someone who stays away comes back to the latest few. */
const MAX_NEWS = 8

export async function addNews<Data>(actor: LearnerScope, kind: NewsKind<Data>, ...items: Data[]): Promise<void> {
  if (items.length > 0) await saveNews(actor, appended(actor.learner, kind, items))
}

/** `addNews` for many learners in one statement. */
export async function addNewsToMany<Data>(
  { tx }: Scope,
  kind: NewsKind<Data>,
  items: readonly { actor: LearnerScope; data: Data }[],
): Promise<void> {
  for (const { actor, data } of items) actor.learner.news = appended(actor.learner, kind, [data])
  const rows = items.map(({ actor: { learner } }) => ({ id: learner.id, news: learner.news }))
  await sql`
    update learners set news = item.news
    from jsonb_to_recordset(${json(rows)}) as item (id bigint, news jsonb) where learners.id = item.id`.execute(tx)
}

export async function takeNews(actor: LearnerScope): Promise<Learner['news']> {
  const { news } = actor.learner
  if (news.length > 0) await saveNews(actor, [])
  return news
}

export function isNewsWaiting<Data>({ learner }: LearnerScope, kind: NewsKind<Data>, data: Data): boolean {
  return placeOf(learner, kind, data) >= 0
}

/** Takes back an item that has reached the learner in another way, or an older one of its topic. */
export async function withdrawNews<Data>(actor: LearnerScope, kind: NewsKind<Data>, data: Data): Promise<void> {
  const { news } = actor.learner
  const topic = kind.topicOf?.(data)
  const at =
    topic === undefined
      ? placeOf(actor.learner, kind, data)
      : news.findIndex((item) => item.kind === kind.name && kind.topicOf?.(item.data as Data) === topic)
  if (at >= 0) await saveNews(actor, news.toSpliced(at, 1))
}

function placeOf({ news }: Learner, { name }: Pick<NewsKind, 'name'>, data: unknown): number {
  return news.findIndex((item) => item.kind === name && isDeepStrictEqual(item.data, data))
}

function appended<Data>({ news }: Learner, kind: NewsKind<Data>, items: readonly Data[]): Learner['news'] {
  const all = [...news, ...items.map((data) => ({ kind: kind.name, data }))]
  const topics = all.map((item) => (item.kind === kind.name ? kind.topicOf?.(item.data as Data) : undefined))
  return all.filter((_, at) => topics[at] === undefined || topics.lastIndexOf(topics[at]) === at).slice(-MAX_NEWS)
}

async function saveNews({ tx, learner }: LearnerScope, news: Learner['news']): Promise<void> {
  await tx
    .updateTable('learners')
    .set({ news: json(news) })
    .where('id', '=', learner.id)
    .execute()
  learner.news = news
}
