import { type RawBuilder, sql } from 'kysely'
import { z } from 'zod'
import { learnerId } from '../../db/ids.ts'
import { recheckPublicDecks } from '../catalog/recheck.ts'
import { findTerm } from '../learners/blocked-terms.ts'
import { lockLearner } from '../learners/learner.ts'
import { addNews } from '../learners/news.ts'
import { dropNickname, nicknameIn, nicknameOf } from '../learners/nickname.ts'
import type { TaskKind } from '../learners/outbox.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import type { Target } from './acts.ts'
import { CONTENT, titleOf } from './content.ts'
import { moderationNews } from './notices.ts'

export const termBlocked: TaskKind<{ term: string }> = {
  name: 'enforce-blocked-term',
  schema: z.object({ term: z.string() }),
  lane: 'chores',
}

const ROWS_AT_ONCE = 1000

/** Each gives an `id` and its `texts`. */
const PUBLIC = {
  post: sql`
    select id, caption || array(select concat(word ->> 'front', ' - ', word ->> 'back') from jsonb_array_elements(words) word) as texts
    from posts where audience = 'everyone'`,
  comment: sql`
    select comments.id, array[body ->> 'text'] as texts
    from comments join posts on posts.id = post_id where audience = 'everyone' and body ? 'text'`,
  nickname: sql`select id, array[${nicknameIn('learners')}] as texts from learners where ${nicknameIn('learners')} is not null`,
}

/** Takes down what was public before the term was blocked. What is hidden can be restored as after any report. */
export async function enforceTerm(core: CoreDeps, term: string): Promise<void> {
  await inScope(core, recheckPublicDecks)
  for (const content of ['post', 'comment'] as const) {
    for await (const id of holders(core, PUBLIC[content], term))
      await inScope(core, (scope) => hide(scope, { content, id }))
  }
  for await (const id of holders(core, PUBLIC.nickname, term)) await inScope(core, (scope) => unname(scope, id, term))
}

async function* holders({ db }: CoreDeps, source: RawBuilder<unknown>, term: string): AsyncGenerator<number> {
  for (let after: number | undefined = 0; after !== undefined; ) {
    const page: RawBuilder<{ id: number; texts: string[] }> = sql`
      select * from (${source}) as shown where id > ${after} order by id limit ${ROWS_AT_ONCE}`
    const { rows } = await page.execute(db)
    for (const { id, texts } of rows) if (findTerm([term], texts)) yield id
    after = rows.at(-1)?.id
  }
}

async function hide(scope: Scope, { content, id }: Target): Promise<void> {
  const found = await CONTENT[content].find(scope, id)
  const author = found?.authorId && !found.isHidden && (await lockLearner(scope, found.authorId))
  if (!author) return
  await CONTENT[content].setHidden(scope, id, true)
  await addNews(author, moderationNews, { about: 'hide', content, title: titleOf(found.lines), reason: 'other' })
}

async function unname(scope: Scope, id: number, term: string): Promise<void> {
  const owner = await lockLearner(scope, learnerId.parse(id))
  if (!owner || !findTerm([term], [nicknameOf(owner) ?? ''])) return
  await dropNickname(owner)
  await addNews(owner, moderationNews, { about: 'nickname' })
}
