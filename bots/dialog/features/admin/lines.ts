import type { Topic } from '../../../../core/catalog/topics.ts'
import type { EventPlan } from '../../../../core/moderation/acts.ts'
import type { AuditEntry } from '../../../../core/moderation/audit.ts'
import type { LearnerDetails, Named } from '../../../../core/moderation/directory.ts'
import { FIGURE_DAYS, type Figures } from '../../../../core/moderation/figures.ts'
import { type Case, reasonsOf } from '../../../../core/moderation/queue.ts'
import { isBan } from '../../../../core/moderation/sanctions.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Translate } from '../../i18n.ts'

// The command line prints these too, so that an operator reads the same words in both places.

const TITLE_CHARACTERS = 50

export function momentText(t: Translate, instant: Date, timeZone: string): string {
  return new Intl.DateTimeFormat(t.locale, { dateStyle: 'medium', timeStyle: 'short', timeZone }).format(instant)
}

export function namedText({ id, name }: Named<number>): string {
  return `${name} #${id}`.trim()
}

function whoText(t: Translate, id: number | null, name: string | null): string {
  return id === null ? t('admin-nobody') : namedText({ id, name: name ?? '' })
}

/** Ids are passed as text, so that they get no thousands separator. */
export function actText(t: Translate, { act, learnerId, learnerName }: AuditEntry): string {
  const facts = Object.entries(act).flatMap(([name, value]) =>
    value === null || value === undefined ? [] : [[name, value]],
  )
  return t(`act-${act.kind}`, {
    ...Object.fromEntries(facts),
    who: whoText(t, learnerId, learnerName),
    ...('content' in act && { what: t('admin-content', { content: act.content, id: String(act.id) }) }),
    ...('reason' in act && act.reason && { reason: t(`reason-${act.reason}`) }),
    ...('item' in act && { gift: t(`gift-${act.item}`, { count: act.count }) }),
    ...('groupId' in act && { groupId: String(act.groupId) }),
    ...('from' in act && { event: eventLine(t, act) }),
  })
}

export function auditLine(t: Translate, entry: AuditEntry, timeZone: string): string {
  const by = entry.isFromConsole ? t('admin-console') : (entry.operatorName ?? t('admin-nobody'))
  return `${momentText(t, entry.at, timeZone)} · ${by} · ${actText(t, entry)}`
}

export function caseTitle(t: Translate, { content, id, lines }: Case): string {
  return `${t('admin-content', { content, id: String(id) })} · ${clipLine(lines[0] ?? '', TITLE_CHARACTERS)}`
}

export function reasonsText(t: Translate, listed: Case): string {
  return reasonsOf(listed)
    .map(({ reason, count }) => `${t(`reason-${reason}`)} × ${count}`)
    .join(', ')
}

export function caseFacts(t: Translate, { found, authorId, authorName, reports }: Case): string[] {
  const state = !found ? 'gone' : found.isHidden ? 'hidden' : 'shown'
  return [
    t('admin-case-author', { who: whoText(t, authorId, authorName) }),
    t(`admin-case-${state}`),
    ...reports.map(({ reporterId, reporterName, reason }) =>
      t('admin-case-report', { who: whoText(t, reporterId, reporterName), reason: t(`reason-${reason}`) }),
    ),
  ]
}

export function learnerLines(t: Translate, details: LearnerDetails, timeZone: string): string[] {
  const { nickname, accounts, xp, warnings, openFlags, suspendedUntil, reporting } = details
  const until = (instant: Date) => ({ until: momentText(t, instant, timeZone) })
  return [
    accounts.join(', '),
    nickname && t('admin-person-nickname', { nickname }),
    t('admin-person-record', { xp, warnings, flags: openFlags }),
    t('admin-person-reports', { upheld: reporting.upheld, dismissed: reporting.dismissed }),
    reporting.barredUntil && t('admin-person-barred', until(reporting.barredUntil)),
    suspendedUntil &&
      (isBan(suspendedUntil) ? t('admin-person-banned') : t('admin-person-suspended', until(suspendedUntil))),
  ].filter((line) => typeof line === 'string')
}

export function eventLine(t: Translate, { name, title, from, to, multiplier, cards }: EventPlan): string {
  const effects = [multiplier > 1 && `XP × ${multiplier}`, cards !== null && t('admin-event-badge', { cards })]
  return `${name}  "${title}"  ${t('admin-event-days', { from, to })}  ${effects.filter(Boolean).join(', ')}`
}

/** The name or key by which an operator refers to the topic. */
export function topicHandle({ key, name }: Topic): string {
  return name ?? key
}

export function figureSections(t: Translate, figures: Figures): { title: string; lines: string[] }[] {
  const { active, retention, funnel, rounds, uses } = figures
  const share = (count: number, total: number): string =>
    t('figures-share', { count, total, percent: Math.round((100 * count) / Math.max(1, total)) })
  const step = (name: Exclude<keyof typeof funnel, 'joined'>, key: string): string =>
    t(`figures-${key}`, { share: share(funnel[name], funnel.joined), days: FIGURE_DAYS.streak })
  const [cohort, month] = [{ days: FIGURE_DAYS.cohort }, { days: FIGURE_DAYS.month }]
  return [
    { title: t('figures-active-title'), lines: [t('figures-active', active)] },
    {
      title: t('figures-newcomers-title', { ...cohort, count: funnel.joined }),
      lines: [
        step('answered', 'answered'),
        step('finishedRound', 'first-round'),
        step('keptStreak', 'streak'),
        ...retention.map(({ day, returned, cohort }) => t('figures-returned', { day, share: share(returned, cohort) })),
      ],
    },
    {
      title: t('figures-month-title', month),
      lines: [
        t('figures-rounds', rounds),
        rounds.count > 0 ? [t('figures-round-length', rounds)] : [],
        Object.entries(uses).map(([feature, count]) => t(`figures-use-${feature}`, { count })),
      ].flat(),
    },
  ]
}
