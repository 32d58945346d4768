import { findGroups, loadRoster } from '../../../../core/moderation/directory.ts'
import { pageOf } from '../../../../core/paging.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { bold, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { namedText } from './lines.ts'
import { type AdminContext, asOperator, backToAdmin, perform, SEARCH_CHARACTERS } from './operator.ts'

const MEMBERS_PER_PAGE = 10

export const groupRoutes: ActionRoute[] = [
  onPress(
    actions.showGroups,
    asOperator((context) => groupsScreen(context, '')),
  ),
  onForm(actions.findGroups, {
    open: asOperator(({ t }) => ({
      title: t('admin-groups-title'),
      fields: [{ name: 'text', label: t('admin-field-group'), maxLength: SEARCH_CHARACTERS }],
    })),
    submit: asOperator((context, values) => groupsScreen(context, values('text'))),
  }),
  onPress(actions.showRoster, asOperator(rosterReply)),
  onPress(
    actions.handOver,
    asOperator((context, groupId, learnerId) =>
      perform(context, { kind: 'hand-over', groupId, learnerId }, () => rosterReply(context, groupId, 0)),
    ),
  ),
]

async function groupsScreen(context: AdminContext, text: string): Promise<Screen> {
  const { t } = context
  const groups = await findGroups(context, text)
  return screen({
    lines: [bold(t('admin-groups-title')), t(text ? 'admin-found' : 'admin-groups-about', { count: groups.length })],
    menu: {
      placeholder: t('admin-menu-open'),
      options: groups.map((group) => ({ label: namedText(group), payload: actions.showRoster(group.id, 0) })),
    },
    buttons: [[backToAdmin(context), primary(t('button-search'), actions.findGroups())]],
  })
}

function rosterReply(context: AdminContext, id: GroupId, index: number): Promise<Reply> {
  const { t } = context
  return unlessRefused(loadRoster(context, id), async ({ group, members }) => {
    const owner = members.find(({ role }) => role === 'owner')
    const heirs = members.filter((member) => member !== owner)
    const page = pageOf(heirs, index, MEMBERS_PER_PAGE)
    return screen({
      lines: [
        bold(namedText(group)),
        t('admin-group-facts', { owner: owner?.name ?? t('admin-nobody'), count: members.length }),
        pageLine(t, page),
      ],
      menu: {
        placeholder: t('admin-menu-heir'),
        options: page.items.map(({ learnerId, name }) => ({
          label: t('admin-option-heir', { who: namedText({ id: learnerId, name }) }),
          payload: actions.handOver(id, learnerId),
        })),
      },
      buttons: [pager(t, page, (at) => actions.showRoster(id, at)), [backButton(context, actions.showGroups())]],
    })
  })
}
