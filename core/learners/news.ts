import { sql } from 'kysely'
import type { z } from 'zod'
import { json } from '../../db/json.ts'
import type { Scope } from '../scope.ts'
import type { Learner, LearnerScope } from './learner.ts'

/** A typed fact that is not worth a message of its own: it heads the learner's next screen. */
export interface NewsKind<Data = unknown> {
  readonly name: string
  readonly schema: z.ZodType<Data>
}

/** Someone who stays away comes back to the latest few. */
const MAX_NEWS = 8

export async function addNews<Data>(actor: LearnerScope, { name }: NewsKind<Data>, ...items: Data[]): Promise<void> {
  if (items.length > 0) await saveNews(actor, appended(actor.learner, name, items))
}

/** `addNews` for many learners in one statement. */
export async function addNewsToMany<Data>(
  { tx }: Scope,
  { name }: NewsKind<Data>,
  items: readonly { actor: LearnerScope; data: Data }[],
): Promise<void> {
  for (const { actor, data } of items) actor.learner.news = appended(actor.learner, name, [data])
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

function appended({ news }: Learner, kind: string, items: readonly unknown[]): Learner['news'] {
  return [...news, ...items.map((data) => ({ kind, data }))].slice(-MAX_NEWS)
}

async function saveNews({ tx, learner }: LearnerScope, news: Learner['news']): Promise<void> {
  await tx
    .updateTable('learners')
    .set({ news: json(news) })
    .where('id', '=', learner.id)
    .execute()
  learner.news = news
}
