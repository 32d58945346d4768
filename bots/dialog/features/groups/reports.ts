import { loadGroup, type MyGroup } from '../../../../core/groups/group.ts'
import { GROUP_LIMITS } from '../../../../core/groups/limits.ts'
import { loadShownPerson } from '../../../../core/groups/member-list.ts'
import { findPerson } from '../../../../core/groups/members.ts'
import { REASONS } from '../../../../core/moderation/acts.ts'
import {
  casesFor,
  type GroupCase,
  loadGroupCase,
  reportMember,
  settleGroupCase,
} from '../../../../core/moderation/group-reports.ts'
import { pageOf } from '../../../../core/paging.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, danger, headed, italic, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { photoOf } from '../feed/post-screens.ts'
import * as actions from './actions.ts'

const SHOWN = { cases: 6, texts: 3, textCharacters: 300 }

export const reportRoutes: ActionRoute[] = [
  onPress(actions.askReport, (context, id, learnerId) =>
    unlessRefused(loadShownPerson(context, id, learnerId), ({ person }) => {
      const { t } = context
      return screen({
        lines: [bold(person.name), t('group-report-about')],
        menu: {
          placeholder: t('reason-menu'),
          options: REASONS.map((reason) => ({
            label: t(`reason-${reason}`),
            payload: actions.report(id, learnerId, reason),
          })),
        },
        buttons: [[backButton(context, actions.showPerson(id, learnerId))]],
      })
    }),
  ),
  onForm(actions.report, {
    open: ({ t }) => ({
      title: t('group-button-report'),
      submitLabel: t('group-button-send'),
      fields: [
        {
          name: 'note',
          label: t('group-field-report'),
          optional: true,
          multiline: true,
          maxLength: GROUP_LIMITS.reportCharacters,
        },
      ],
    }),
    submit: (context, values, id, aboutId, reason) =>
      unlessRefused(reportMember(context, id, { aboutId, reason, note: values('note') }), () =>
        screen({
          lines: [`✓ ${context.t('group-report-done')}`],
          buttons: [[backButton(context, actions.showPerson(id, aboutId))]],
        }),
      ),
  }),

  onPress(actions.showReports, (context, id, page) =>
    unlessRefused(loadGroup(context, id, 'manage-members'), (group) => reportsScreen(context, group, page)),
  ),
  onPress(actions.showCase, (context, id, kind, reportedId) =>
    unlessRefused(loadGroupCase(context, id, { kind, id: reportedId }), async ({ found, photoHash }) => {
      const { t } = context
      const isInGroup = (await findPerson(context, id, found.aboutId)) !== undefined
      return screen({
        lines: [
          bold(caseTitle(t, found)),
          italic(reasonsText(t, found)),
          ...found.texts.slice(0, SHOWN.texts).map((text) => `│ ${clipLine(text, SHOWN.textCharacters)}`),
        ],
        attachments: photoHash ? await photoOf(context, photoHash) : [],
        buttons: [
          [
            kind !== 'member' && danger(t('admin-button-hide'), actions.settleCase(id, kind, reportedId, 'hide')),
            button(t('group-button-close-report'), actions.settleCase(id, kind, reportedId, 'close')),
          ],
          [isInGroup && button(t('group-button-reported'), actions.showPerson(id, found.aboutId))],
          [backButton(context, actions.showReports(id, 0))],
        ],
      })
    }),
  ),
  onPress(actions.settleCase, (context, id, kind, reportedId, verdict) =>
    unlessRefused(settleGroupCase(context, id, { kind, id: reportedId }, verdict), async (group) =>
      headed([`✓ ${context.t('group-report-settled')}`], await reportsScreen(context, group, 0)),
    ),
  ),
]

function caseTitle(t: Translate, { kind, aboutName }: GroupCase): string {
  return t('group-case', { kind, name: aboutName || t('group-someone') })
}

function reasonsText(t: Translate, { reasons }: GroupCase): string {
  return reasons.map((reason) => t(`reason-${reason}`)).join(', ')
}

async function reportsScreen(context: DialogScope, group: MyGroup, index: number): Promise<Screen> {
  const { t } = context
  const { id, name } = group
  const page = pageOf(await casesFor(context, group), index, SHOWN.cases)
  return screen({
    lines: [
      bold(t('group-reports-title', { name })),
      page.total === 0 && t('group-reports-none'),
      ...page.items.map((each) => [caseTitle(t, each), ' · ', italic(reasonsText(t, each))]),
      pageLine(t, page),
    ],
    menu: {
      placeholder: t('group-button-open'),
      options: page.items.map((each) => ({
        label: caseTitle(t, each),
        payload: actions.showCase(id, each.kind, each.id),
      })),
    },
    buttons: [pager(t, page, (at) => actions.showReports(id, at)), [backButton(context, actions.manage(id))]],
  })
}
