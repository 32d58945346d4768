import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import { addNews } from '../learners/news.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import type { Reason } from './acts.ts'
import { type ContentAct, VERDICTS } from './acts.ts'
import { CONTENT, titleOf } from './content.ts'
import { moderationNews } from './notices.ts'
import { lockAsOperator, type OperatorScope } from './operator-scope.ts'
import { type Case, loadCase, reasonsOf } from './queue.ts'

/** Those that would change something. */
export function verdictsOn({ found, reports, authorId }: Case): ContentAct['kind'][] {
  const isOpen = {
    hide: found?.canHide && !found.isHidden,
    restore: found?.isHidden,
    delete: found !== undefined && authorId !== null,
    dismiss: reports.length > 0,
  }
  return VERDICTS.filter((verdict) => isOpen[verdict])
}

/** Closes the open reports, and tells the author and each reporter. The author never learns who they were. */
export async function decideCase(
  operatorScope: OperatorScope,
  act: ContentAct,
): Promise<{ authorId: LearnerId | null; reason?: Reason } | Refusal> {
  const { kind, content, id } = act
  // Of two operators who judge at once, the second finds it done.
  await sql`select pg_advisory_xact_lock(hashtextextended(${`verdict:${content}:${id}`}, 0))`.execute(operatorScope.tx)
  const judged = await loadCase(operatorScope, act)
  if (isRefusal(judged)) return judged
  if (!verdictsOn(judged).includes(kind)) return refuse('nothing-to-do')

  const { authorId, found, lines } = judged
  const reason = act.reason ?? reasonsOf(judged)[0]?.reason ?? 'other'
  const author = await lockAsOperator(operatorScope, authorId)
  if (kind !== 'dismiss') {
    await CONTENT[content].setHidden(operatorScope, id, kind !== 'restore')
    if (author && kind === 'delete') await CONTENT[content].remove(author, id)
    if (author) await addNews(author, moderationNews, { about: kind, content, title: titleOf(lines), reason })
  }
  const isTakenDown = kind === 'hide' || kind === 'delete'
  // A report is not unfounded because what it was about has gone meanwhile.
  const isUpheld = isTakenDown || (kind === 'dismiss' && (!found || found.isHidden))
  await closeReports(operatorScope, act, isUpheld ? 'upheld' : 'dismissed')
  return { authorId, reason: isTakenDown ? reason : undefined }
}

async function closeReports(
  operatorScope: OperatorScope,
  { content, id }: ContentAct,
  outcome: 'upheld' | 'dismissed',
): Promise<void> {
  const closed = await operatorScope.tx
    .updateTable('reports')
    .set({ outcome })
    .where((report) => report.and({ kind: content, contentId: id }))
    .where('outcome', 'is', null)
    .returning('reporterId')
    .execute()
  for (const reporterId of closed.flatMap((report) => report.reporterId ?? []).sort((a, b) => a - b)) {
    const reporter = await lockAsOperator(operatorScope, reporterId)
    if (reporter) await addNews(reporter, moderationNews, { about: outcome, content })
  }
}
