import type { LearnerId } from '../../db/ids.ts'
import { DAY_MS, later } from '../../lib/clock.ts'
import { wrote } from '../community/post.ts'
import { dayOf } from '../learners/days.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { notify } from '../learners/outbox.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import type { Reason, Target } from './acts.ts'
import { CONTENT, type Content } from './content.ts'
import { alertLeadersOf } from './leader-alerts.ts'
import { reportsWaiting } from './notices.ts'

/** Someone with this many more reports dismissed than upheld lately gets the smaller allowance. */
const REPORTING = { perDay: 10, perDayIfUnfounded: 1, unfoundedAt: 3, recordDays: 30 }
const EXCERPT_CHARACTERS = 1000
const KEEP_CLOSED_DAYS = 180

export interface ReporterRecord {
  readonly today: number
  readonly upheld: number
  readonly dismissed: number
  readonly barredUntil: Date | undefined
}

export async function recordOfReporter({ tx, now }: Scope, learnerId: LearnerId): Promise<ReporterRecord> {
  const recent = await tx
    .selectFrom('reports')
    .select(['outcome', 'createdAt'])
    .where('reporterId', '=', learnerId)
    .where('createdAt', '>', later(now, -REPORTING.recordDays * DAY_MS))
    .execute()
  const bars = tx.selectFrom('reportBars').select('until').where('learnerId', '=', learnerId)
  return {
    today: recent.filter(({ createdAt }) => createdAt > later(now, -DAY_MS)).length,
    upheld: recent.filter(({ outcome }) => outcome === 'upheld').length,
    dismissed: recent.filter(({ outcome }) => outcome === 'dismissed').length,
    barredUntil: (await bars.where('until', '>', now).executeTakeFirst())?.until,
  }
}

/** What the learner may report: something of another's that they can see, once. */
export async function loadReportable(actor: LearnerScope, { content, id }: Target): Promise<Content | Refusal> {
  const { tx, learner } = actor
  const found = !isRefusal(await CONTENT[content].load(actor, id)) && (await CONTENT[content].find(actor, id))
  if (!found) return NOT_FOUND
  if (wrote(actor, found)) return refuse('report-own')
  const earlier = await tx
    .selectFrom('reports')
    .select('id')
    .where((report) => report.and({ reporterId: learner.id, kind: content, contentId: id }))
    .executeTakeFirst()
  if (earlier) return refuse('reported-already')

  const { today, upheld, dismissed, barredUntil } = await recordOfReporter(actor, learner.id)
  if (barredUntil) return refuse('reports-barred')
  const limit = dismissed - upheld >= REPORTING.unfoundedAt ? REPORTING.perDayIfUnfounded : REPORTING.perDay
  return today >= limit ? refuse('too-many-reports', { limit }) : found
}

/** No number of reports hides anything by itself, or a few accounts could silence anyone. */
export async function report(actor: LearnerScope, target: Target, reason: Reason): Promise<Refusal | undefined> {
  const { tx, now, learner } = actor
  const found = await loadReportable(actor, target)
  if (isRefusal(found)) return found
  const excerpt = [...found.lines.join('\n')].slice(0, EXCERPT_CHARACTERS).join('')
  const about = { kind: target.content, contentId: target.id, authorId: found.authorId, excerpt }
  await tx
    .insertInto('reports')
    .values({ ...about, reporterId: learner.id, reason, createdAt: now })
    .execute()
  await alertOperators(actor)
  await alertLeadersOf(actor, target, found.authorId)
  return undefined
}

export async function dropOldReports({ tx, now }: Scope): Promise<void> {
  const before = later(now, -KEEP_CLOSED_DAYS * DAY_MS)
  await tx.deleteFrom('reports').where('outcome', 'is not', null).where('createdAt', '<', before).execute()
  await tx.deleteFrom('groupReports').where('closedAt', '<', before).execute()
  await tx.deleteFrom('reportBars').where('until', '<=', now).execute()
}

/** Once a day at most. */
async function alertOperators(scope: Scope): Promise<void> {
  const { operators, timeZone } = scope.installation
  const accounts = await scope.tx
    .selectFrom('accounts')
    .select('learnerId')
    .where((account) => account.or(operators.map((key) => account.and({ ...key }))))
    .execute()
  for (const to of accounts) {
    await notify(scope, to, reportsWaiting, null, { key: `reports:${to.learnerId}:${dayOf(scope.now, timeZone)}` })
  }
}
