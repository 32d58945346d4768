import { sql } from 'kysely'
import type { GroupId, LearnerId } from '../../db/ids.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { loadGroup, lockGroup, type MyGroup } from '../groups/group.ts'
import { GROUP_LIMITS } from '../groups/limits.ts'
import { record } from '../groups/log.ts'
import { findPerson, forEachLocked, isMember, membersOf } from '../groups/members.ts'
import { reportClosedNews } from '../groups/membership-news.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { addNews } from '../learners/news.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import type { Reason } from './acts.ts'
import { CONTENT, titleOf } from './content.ts'
import { alertLeaders, GROUP_CONTENT, mayJudge } from './leader-alerts.ts'
import { moderationNews } from './notices.ts'
import { recordOfReporter } from './reporting.ts'

export const CASE_KINDS = ['member', 'post', 'comment'] as const

export interface CaseKey {
  readonly kind: (typeof CASE_KINDS)[number]
  /** For a member, their learner id. */
  readonly id: number
}

/** One member, post or comment with its open reports. It names no reporter. */
export interface GroupCase extends CaseKey {
  readonly aboutId: LearnerId
  readonly aboutName: string
  readonly reasons: Reason[]
  /** What the reporters wrote about a member, or how a post or comment read when it was reported. */
  readonly texts: string[]
}

/** To the group's leaders. Nobody outranks its owner, who is reported to the operators by reporting the group. */
export async function reportMember(
  actor: LearnerScope,
  id: GroupId,
  { aboutId, reason, note }: { aboutId: LearnerId; reason: Reason; note: string },
): Promise<MyGroup | Refusal> {
  const { tx, now, learner } = actor
  const group = await loadGroup(actor, id, 'take-part')
  if (isRefusal(group)) return group
  const about = await findPerson(actor, id, aboutId)
  if (!isMember(about) || about.role === 'owner' || aboutId === learner.id) return NOT_FOUND
  if ((await recordOfReporter(actor, learner.id)).barredUntil) return refuse('reports-barred')
  const own = await tx.selectFrom('groupReports').selectAll().where('reporterId', '=', learner.id).execute()
  if (own.some((each) => each.groupId === id && each.aboutId === aboutId && !each.closedAt))
    return refuse('reported-already')
  const limit = GROUP_LIMITS.reportsPerDay
  if (own.filter(({ createdAt }) => createdAt > later(now, -DAY_MS)).length >= limit)
    return refuse('too-many-reports', { limit })

  const clipped = [...note].slice(0, GROUP_LIMITS.reportCharacters).join('')
  await tx
    .insertInto('groupReports')
    .values({ groupId: id, reporterId: learner.id, aboutId, reason, note: clipped, createdAt: now })
    .execute()
  await alertLeaders(actor, group, aboutId)
  return group
}

/** Those that this leader may judge, the oldest first. */
export async function casesFor(actor: LearnerScope, group: MyGroup): Promise<GroupCase[]> {
  const { rows } = await sql<GroupCase>`
    select kind, open.id, about_id, name as about_name, array_agg(distinct reason) as reasons,
      array_remove(array_agg(distinct text), '') as texts
    from (
      select 'member' as kind, about_id as id, about_id, reason, note as text, created_at from group_reports
      where group_id = ${group.id} and closed_at is null
      union all
      select reports.kind, content_id, author_id, reason, excerpt, created_at
      from reports join ${GROUP_CONTENT} as own on own.kind = reports.kind and own.id = content_id
      where group_id = ${group.id} and outcome is null
    ) as open join learners on learners.id = about_id
    group by kind, open.id, about_id, name
    order by min(open.created_at), kind, open.id`.execute(actor.tx)
  const members = await membersOf(actor, group.id)
  return rows.filter(({ aboutId }) => mayJudge(group, members, aboutId))
}

export async function loadGroupCase(
  actor: LearnerScope,
  id: GroupId,
  key: CaseKey,
): Promise<{ group: MyGroup; found: GroupCase; photoHash?: string } | Refusal> {
  const group = await loadGroup(actor, id, 'manage-members')
  if (isRefusal(group)) return group
  const found = (await casesFor(actor, group)).find((each) => each.kind === key.kind && each.id === key.id)
  if (!found) return NOT_FOUND
  const content = key.kind === 'member' ? undefined : await CONTENT[key.kind].find(actor, key.id)
  return { group, found, photoHash: content?.photoHash }
}

/** Closes the case's reports and tells those who made them. Only a post or comment can be hidden. */
export async function settleGroupCase(
  actor: LearnerScope,
  id: GroupId,
  key: CaseKey,
  verdict: 'hide' | 'close',
): Promise<MyGroup | Refusal> {
  const { tx, now } = actor
  await lockGroup(actor, id)
  const loaded = await loadGroupCase(actor, id, key)
  if (isRefusal(loaded)) return loaded
  const { group, found } = loaded
  const { kind: content, aboutId, texts, reasons } = found
  if (content === 'member' && verdict === 'hide') return NOT_FOUND
  if (content !== 'member' && verdict === 'hide') {
    await CONTENT[content].setHidden(actor, key.id, true)
    const news = { about: 'hide', content, title: titleOf(texts), reason: reasons[0] ?? 'other' } as const
    await forEachLocked(actor, [{ learnerId: aboutId }], (author) => addNews(author, moderationNews, news))
  }
  const closed = await (content === 'member'
    ? tx
        .updateTable('groupReports')
        .set({ closedAt: now })
        .where((report) => report.and({ groupId: id, aboutId }))
        .where('closedAt', 'is', null)
        .returning('reporterId')
        .execute()
    : tx
        .updateTable('reports')
        .set({ outcome: verdict === 'hide' ? 'upheld' : 'dismissed' })
        .where((report) => report.and({ kind: content, contentId: key.id }))
        .where('outcome', 'is', null)
        .returning('reporterId')
        .execute())
  await record(actor, id, { kind: verdict === 'hide' ? 'hid' : 'dismissed' }, aboutId)
  const reporters = closed.flatMap(({ reporterId }) => (reporterId ? { learnerId: reporterId } : []))
  await forEachLocked(actor, reporters, (reporter) => addNews(reporter, reportClosedNews, { group: group.name }))
  return group
}
