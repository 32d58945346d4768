import { type Case, loadCase, pageOfCases, type Queue } from '../../../../core/moderation/queue.ts'
import { verdictsOn } from '../../../../core/moderation/verdicts.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, onPress } from '../../engine/feature.ts'
import { bold, button, danger, italic, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton, confirmScreen } from '../../widgets/navigation.ts'
import { photoOf } from '../feed/post-screens.ts'
import * as actions from './actions.ts'
import { caseFacts, caseTitle, namedText, reasonsText } from './lines.ts'
import { type AdminContext, asOperator, backToAdmin, perform } from './operator.ts'

const SHOWN = { cases: 8, reports: 10, lineCharacters: 300 }

export const caseRoutes: ActionRoute[] = [
  onPress(actions.showQueue, asOperator(queueScreen)),
  onPress(
    actions.showCase,
    asOperator((context, content, id) =>
      unlessRefused(loadCase(context, { content, id }), (found) => caseScreen(context, found)),
    ),
  ),
  onPress(
    actions.askDelete,
    asOperator((context, content, id) =>
      unlessRefused(loadCase(context, { content, id }), (found) =>
        confirmScreen(
          context,
          [bold(caseTitle(context.t, found)), context.t('admin-delete-ask', { content })],
          danger(context.t('button-yes-delete'), actions.judge(content, id, 'delete')),
          actions.showCase(content, id),
        ),
      ),
    ),
  ),
  onPress(
    actions.judge,
    asOperator((context, content, id, kind) =>
      perform(context, { kind, content, id }, async () => {
        const judged = await loadCase(context, { content, id })
        // After a take-down the operator may want the author next, so the case stays on the screen.
        const stays = 'lines' in judged && (kind === 'hide' || kind === 'delete')
        return stays ? caseScreen(context, judged) : queueScreen(context, kind === 'restore' ? 'hidden' : 'reported', 0)
      }),
    ),
  ),
]

async function queueScreen(context: AdminContext, queue: Queue, index: number): Promise<Screen> {
  const { t } = context
  const page = await pageOfCases(context, queue, index, SHOWN.cases)
  return screen({
    lines: [
      bold(t(`admin-${queue}-title`)),
      page.total === 0 && t(`admin-${queue}-none`),
      ...page.items.flatMap((each) => [
        '',
        caseTitle(t, each),
        each.reports.length > 0 && italic(reasonsText(t, each)),
      ]),
      '',
      pageLine(t, page),
    ],
    menu: {
      placeholder: t('admin-menu-open'),
      options: page.items.map((each) => ({
        label: caseTitle(t, each),
        payload: actions.showCase(each.content, each.id),
      })),
    },
    buttons: [pager(t, page, (at) => actions.showQueue(queue, at)), [backToAdmin(context)]],
  })
}

async function caseScreen(context: AdminContext, shown: Case): Promise<Screen> {
  const { t } = context
  const { content, id, found, lines, authorId } = shown
  const reports = shown.reports.slice(0, SHOWN.reports)
  const reporters = reports.flatMap(({ reporterId, reporterName }) =>
    reporterId === null || reporterId === authorId ? [] : { id: reporterId, name: reporterName ?? '' },
  )
  return screen({
    lines: [
      bold(t('admin-content', { content, id: String(id) })),
      ...lines.map((line) => `│ ${clipLine(line, SHOWN.lineCharacters)}`),
      '',
      ...caseFacts(t, { ...shown, reports }),
    ],
    attachments: found?.photoHash ? await photoOf(context, found.photoHash) : [],
    menu: {
      placeholder: t('admin-menu-reporter'),
      options: reporters.map((reporter) => ({
        label: t('admin-option-reporter', { who: namedText(reporter) }),
        payload: actions.showPerson(reporter.id),
      })),
    },
    buttons: [
      verdictsOn(shown).map((verdict) =>
        button(
          t(`admin-button-${verdict}`),
          verdict === 'delete' ? actions.askDelete(content, id) : actions.judge(content, id, verdict),
        ),
      ),
      [
        backButton(context, actions.showQueue('reported', 0)),
        authorId !== null && button(t('admin-button-author'), actions.showPerson(authorId)),
      ],
    ],
  })
}
