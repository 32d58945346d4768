import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { loadPage, type Page } from '../paging.ts'
import { NOT_FOUND, type NotFound } from '../refusal.ts'
import type { Reason, Target } from './acts.ts'
import { CONTENT, type Content } from './content.ts'
import type { OperatorScope } from './operator-scope.ts'

export const QUEUES = ['reported', 'hidden'] as const
export type Queue = (typeof QUEUES)[number]

export interface OpenReport {
  readonly reporterId: LearnerId | null
  readonly reporterName: string | null
  readonly reason: Reason
}

/** One deck, post, comment or group, with all that is said against it. */
export interface Case extends Target {
  /** None once it has been deleted. */
  readonly found: Content | undefined
  /** As it reads, or as it did when it was last reported. */
  readonly lines: string[]
  readonly authorId: LearnerId | null
  readonly authorName: string | null
  readonly reports: OpenReport[]
}

const TARGETS = {
  reported: sql<Target>`
    select kind as content, content_id as id from reports where outcome is null
    group by kind, content_id order by count(*) desc, min(reports.id)`,
  hidden: sql<Target>`
    select content, id from (
      select 'deck', id, hidden_at from listings join decks on id = deck_id where deleted_at is null
      union all select 'post', id, hidden_at from posts
      union all select 'comment', id, hidden_at from comments
      union all select 'group', id, delisted_at from groups
    ) as shared (content, id, hidden_at)
    where hidden_at is not null order by hidden_at desc, id`,
}

export async function countCases({ tx }: OperatorScope, queue: Queue): Promise<number> {
  const { rows } = await sql<{ count: number }>`select count(*) from (${TARGETS[queue]}) as listed`.execute(tx)
  return rows[0]?.count ?? 0
}

/** The most reported come first, and of the hidden, the latest. */
export async function pageOfCases(
  operatorScope: OperatorScope,
  queue: Queue,
  index: number,
  size: number,
): Promise<Page<Case>> {
  return loadPage({ index, size, total: await countCases(operatorScope, queue) }, async (offset, limit) => {
    const { rows } = await sql<Target>`${TARGETS[queue]} offset ${offset} limit ${limit}`.execute(operatorScope.tx)
    const cases: Case[] = []
    for (const target of rows) cases.push((await gather(operatorScope, target)).gathered)
    return cases
  })
}

/** What was shared with a few is no operator's business until one of them reports it. */
export async function loadCase(operatorScope: OperatorScope, target: Target): Promise<Case | NotFound> {
  const { gathered, wasReported } = await gather(operatorScope, target)
  return wasReported || gathered.found?.isPublic || gathered.found?.isHidden ? gathered : NOT_FOUND
}

/** The commonest first. */
export function reasonsOf({ reports }: Case): { reason: Reason; count: number }[] {
  return [...new Set(reports.map(({ reason }) => reason))]
    .map((reason) => ({ reason, count: reports.filter((report) => report.reason === reason).length }))
    .sort((a, b) => b.count - a.count)
}

async function gather(
  operatorScope: OperatorScope,
  { content, id }: Target,
): Promise<{ gathered: Case; wasReported: boolean }> {
  const found = await CONTENT[content].find(operatorScope, id)
  const all = await operatorScope.tx
    .selectFrom('reports')
    .leftJoin('learners', 'learners.id', 'reporterId')
    .select(['reporterId', 'name as reporterName', 'reason', 'authorId', 'excerpt', 'outcome'])
    .where((report) => report.and({ kind: content, contentId: id }))
    .orderBy('reports.id')
    .execute()
  const last = all.at(-1)
  const authorId = found?.authorId ?? last?.authorId ?? null
  const author = await operatorScope.tx
    .selectFrom('learners')
    .select('name')
    .where('id', '=', authorId)
    .executeTakeFirst()
  const lines = found?.lines ?? last?.excerpt.split('\n') ?? []
  const reports = all.filter(({ outcome }) => outcome === null)
  const gathered = { content, id, found, lines, authorId, authorName: author?.name ?? null, reports }
  return { gathered, wasReported: last !== undefined }
}
