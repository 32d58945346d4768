import { hasDirectory } from '../../../../core/community/group-directory.ts'
import { type Group, listGroups, type MyGroup, may } from '../../../../core/groups/group.ts'
import type { Invite } from '../../../../core/groups/invites.ts'
import { countPeople, findPerson } from '../../../../core/groups/members.ts'
import { weekProgress } from '../../../../core/groups/milestones.ts'
import { successorOf } from '../../../../core/groups/roles.ts'
import { hasTerms } from '../../../../core/groups/rules.ts'
import { currentWeek } from '../../../../core/groups/week.ts'
import { pageOf } from '../../../../core/paging.ts'
import { openWork } from '../../../../core/teaching/work.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, code, danger, italic, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen, homeButton } from '../../widgets/navigation.ts'
import { whenText } from '../../widgets/time-text.ts'
import { groupChallenge } from '../challenges/actions.ts'
import { groupDrills } from '../drills/actions.ts'
import { showLeague } from '../leagues/actions.ts'
import { askPreset, showSetup } from '../setup/actions.ts'
import { newWork, showWork } from '../teaching/actions.ts'
import * as actions from './actions.ts'
import { decksLine, drillLines, joinLabel, summaryLines } from './card.ts'
import { ruleText, termLines } from './rule-text.ts'
import { milestoneLine } from './week.ts'

const GROUPS_A_PAGE = 6

export async function groupsScreen(context: DialogScope, index = 0): Promise<Screen> {
  const { t } = context
  const page = pageOf(await listGroups(context), index, GROUPS_A_PAGE)
  const groups = page.items
  return screen({
    lines: [
      bold(t('groups-title')),
      groups.length === 0 && t('groups-none'),
      ...groups.map(({ name, role, archivedAt }) => t('groups-row', { name, role: archivedAt ? 'archived' : role })),
      '',
      italic(t('groups-hint', { command: commandText(context, 'group') })),
    ],
    menu: {
      placeholder: t('group-menu-group'),
      options: groups.map(({ id, name }) => ({ label: name, payload: actions.openGroup(id) })),
    },
    buttons: [
      pager(t, page, actions.listGroups),
      [button(t('group-button-new'), askPreset()), button(t('group-button-code'), actions.enterCode())],
      [
        (await hasDirectory(context)) && button(t('directory-button-find'), actions.showDirectory(0)),
        button(t('profile-button-open'), actions.showProfile()),
      ],
      [homeButton(context)],
    ],
  })
}

export async function groupScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  const { t } = context
  const { id, rules } = group
  const me = await findPerson(context, id, context.learner.id)
  const progress = await weekProgress(context, group, await currentWeek(context, group))
  const waiting = may(group, 'manage-members') ? await countPeople(context, id, ['applicant']) : 0
  const isLive = may(group, 'take-part')
  const hasNewTerms = isLive && hasTerms(rules) && me?.acceptedTerms !== group.terms
  // Sharing results with a class's owner is optional, so it does not stand in the way of studying.
  const mayDecline = rules.preset !== null && rules.houseRules === ''
  const accept = primary(t('group-button-accept'), actions.acceptTerms(id, group.terms))
  const hasWork = (await openWork(context, id)).length > 0
  const setsFirstWork = rules.preset === 'class' && !hasWork && may(group, 'set-work')
  return screen({
    lines: [
      bold(group.name),
      group.description !== '' && group.description,
      await decksLine(context, t, group),
      t('group-standing', { count: progress.rows.length, role: group.role }),
      rules.studyTime && ruleText(t, 'studyTime', rules.studyTime),
      ...(await drillLines(context, t, group)),
      '',
      isLive ? milestoneLine(t, progress, rules) : t('refused-group-archived'),
      waiting > 0 && t('group-waiting', { count: waiting }),
      ...(hasNewTerms
        ? ['', mayDecline ? t('group-optional-terms') : `⚠️ ${t('group-new-terms')}`, ...termLines(t, rules)]
        : []),
    ],
    buttons: [
      isLive && [
        hasNewTerms && !mayDecline ? accept : primary(t('group-button-study'), actions.study(id)),
        button(t('group-button-week'), actions.showWeek(id, 0)),
        setsFirstWork
          ? button(t('work-button-new'), newWork(id))
          : (hasWork || rules.preset === 'class') && button(t('work-button-list'), showWork(id)),
      ],
      isLive && [
        rules.ranking && button(t('group-button-league'), showLeague(id)),
        button(t('group-button-drills'), groupDrills(id)),
        button(t('group-button-challenge'), groupChallenge(id)),
      ],
      [
        button(t('group-button-members'), actions.showPeople(id, 'members', 0)),
        button(t('group-button-rules'), actions.showRules(id)),
        may(group, 'invite') && button(t('group-button-invite'), actions.invite(id)),
      ],
      [
        isLive &&
          button(
            t('group-button-messages', { state: t(me?.takesMessages ? 'on' : 'off') }),
            actions.setMessages(id, me?.takesMessages ? 0 : 1),
          ),
        hasNewTerms && mayDecline && { ...accept, tone: undefined },
        may(group, 'manage-members') && button(t('group-button-manage'), actions.manage(id)),
        group.setup && may(group, 'change-rules') && primary(t('setup-button-continue'), showSetup(id, 0)),
        !isLive && may(group, 'archive') && primary(t('group-button-restore'), actions.restore(id)),
      ],
      [button(t('group-button-all'), actions.listGroups()), button(t('group-button-leave'), actions.askLeave(id))],
    ],
  })
}

export async function previewScreen(context: DialogScope, group: Group, inviteCode: string): Promise<Screen> {
  const { t } = context
  return screen({
    lines: [t('group-invited'), '', ...(await summaryLines(context, t, group))],
    buttons: [
      [primary(joinLabel(t, group), actions.joinByCode(inviteCode, group.id, group.terms)), homeButton(context)],
    ],
  })
}

export function inviteScreen(context: DialogScope, group: Group, invite: Invite): Screen {
  const { t, abilities } = context
  return screen({
    lines: [
      bold(t('group-invite-title', { name: group.name })),
      t('group-invite-body'),
      code(invite.code),
      '',
      t('group-invite-how', { command: commandText(context, 'group'), code: invite.code }),
      abilities.deepLink && t('group-invite-link', { link: abilities.deepLink(`join_${invite.code}`) }),
      '',
      italic(t('group-invite-ends', { when: whenText(context, invite.expiresAt) })),
    ],
    buttons: [[backButton(context, actions.openGroup(group.id))]],
  })
}

export async function askLeaveScreen(context: DialogScope, { id, name, role }: MyGroup): Promise<Screen> {
  const { t } = context
  const heir = role === 'owner' && (await successorOf(context, id))
  return confirmScreen(
    context,
    [
      bold(t('group-leave-title', { name })),
      t('group-leave-body'),
      role === 'owner' && (heir ? t('group-leave-heir', { name: heir.name }) : t('group-leave-last')),
    ],
    danger(t('group-button-leave'), actions.leave(id)),
    actions.openGroup(id),
  )
}
