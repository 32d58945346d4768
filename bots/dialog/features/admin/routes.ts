import { isPublicSharingOn } from '../../../../core/catalog/operator-controls.ts'
import { isSuspended, zoneOf } from '../../../../core/learners/learner.ts'
import { pageOfAudit } from '../../../../core/moderation/audit.ts'
import { productFigures } from '../../../../core/moderation/figures.ts'
import { moderationNews, reportsWaiting, suspensionChanged } from '../../../../core/moderation/notices.ts'
import { requireOperator } from '../../../../core/moderation/operator-scope.ts'
import { countCases } from '../../../../core/moderation/queue.ts'
import { isRefusal } from '../../../../core/refusal.ts'
import type { LearnerId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type Feature, onNews, onNotice, onPress, warning } from '../../engine/feature.ts'
import { bold, button, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { caseRoutes } from './cases.ts'
import { economyRoutes } from './economy.ts'
import { groupRoutes } from './groups.ts'
import { auditLine, figureSections } from './lines.ts'
import { listRoutes } from './lists.ts'
import { type AdminContext, asOperator, backToAdmin, perform } from './operator.ts'
import { peopleRoutes } from './people.ts'
import { suspension } from './suspension.ts'

const ENTRIES_PER_PAGE = 10

export const admin: Feature = {
  commands: [{ name: 'admin', isListed: () => false, run: asOperator(adminScreen) }],

  actions: [
    onPress(
      actions.setSharing,
      asOperator((context, state) => perform(context, { kind: 'sharing', state }, () => adminScreen(context))),
    ),
    onPress(actions.showFigures, asOperator(figuresScreen)),
    onPress(actions.showAudit, asOperator(auditScreen)),
    ...caseRoutes,
    ...peopleRoutes,
    ...groupRoutes,
    ...listRoutes,
    ...economyRoutes,
  ],

  news: [
    onNews(moderationNews, ({ t }, news) =>
      t(`moderation-news-${news.about}`, {
        ...news,
        ...('reason' in news && { reason: t(`reason-${news.reason}`) }),
        ...('item' in news && { gift: t(`gift-${news.item}`, { count: news.count }) }),
      }),
    ),
  ],

  notices: [
    onNotice(suspensionChanged, (context, change) => {
      const { t } = context
      if (isSuspended(context) !== (change === 'barred')) return undefined
      if (change === 'lifted') return screen({ lines: [t('standing-lifted')], buttons: [[homeButton(context)]] })
      const { refused, facts } = suspension(context)
      return screen({
        lines: [warning(context, { refused, facts }), t('standing-barred')],
        buttons: [[button(t('button-privacy'), go('privacy'))]],
      })
    }),
    onNotice(reportsWaiting, async (context) => {
      const { t } = context
      const operatorScope = await requireOperator(context)
      const count = isRefusal(operatorScope) ? 0 : await countCases(operatorScope, 'reported')
      if (count === 0) return undefined
      const open = primary(t('admin-reported-title'), actions.showQueue('reported', 0))
      return screen({ lines: [`🚩 ${t('admin-waiting', { count })}`], buttons: [[open]] })
    }),
  ],
}

async function adminScreen(context: AdminContext): Promise<Screen> {
  const { t } = context
  const count = await countCases(context, 'reported')
  const isPublicOn = await isPublicSharingOn(context)
  const section = (name: string, payload: string) => button(t(`admin-${name}-title`), payload)
  return screen({
    lines: [
      bold(t('admin-title')),
      t('admin-waiting', { count }),
      t('act-sharing', { state: isPublicOn ? 'on' : 'off' }),
    ],
    buttons: [
      [
        primary(t('admin-reported-title'), actions.showQueue('reported', 0)),
        section('hidden', actions.showQueue('hidden', 0)),
        section('terms', actions.showTerms()),
      ],
      [
        section('people', actions.showPeople()),
        section('flags', actions.showFlags()),
        section('groups', actions.showGroups()),
      ],
      [section('topics', actions.showTopics()), section('economy', actions.showEconomy())],
      [section('figures', actions.showFigures()), section('log', actions.showAudit(0))],
      [
        button(
          t(isPublicOn ? 'admin-button-sharing-off' : 'admin-button-sharing-on'),
          actions.setSharing(isPublicOn ? 'off' : 'on'),
        ),
        homeButton(context),
      ],
    ],
  })
}

async function figuresScreen(context: AdminContext): Promise<Screen> {
  const { t } = context
  const sections = figureSections(t, await productFigures(context))
  return screen({
    lines: [...sections.flatMap(({ title, lines }) => [bold(title), ...lines, '']), italic(t('figures-note'))],
    buttons: [[backToAdmin(context)]],
  })
}

async function auditScreen(context: AdminContext, index: number, learnerId?: LearnerId): Promise<Screen> {
  const { t } = context
  const page = await pageOfAudit(context, { index, size: ENTRIES_PER_PAGE, learnerId })
  return screen({
    lines: [
      bold(t('admin-log-title')),
      page.total === 0 && t('admin-log-none'),
      ...page.items.flatMap((entry) => ['', auditLine(t, entry, zoneOf(context))]),
      '',
      pageLine(t, page),
    ],
    buttons: [
      pager(t, page, (at) => actions.showAudit(at, learnerId)),
      [learnerId ? backButton(context, actions.showPerson(learnerId)) : backToAdmin(context)],
    ],
  })
}
