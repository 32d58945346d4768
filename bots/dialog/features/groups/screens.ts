import { type Group, listGroups, loadGroup, type MyGroup, may } from '../../../../core/groups/group.ts'
import type { Invite } from '../../../../core/groups/invites.ts'
import type { Joined } from '../../../../core/groups/joining.ts'
import { countPeople, findPerson } from '../../../../core/groups/members.ts'
import { weekProgress } from '../../../../core/groups/milestones.ts'
import { successorOf } from '../../../../core/groups/roles.ts'
import { hasTerms } from '../../../../core/groups/rules.ts'
import { currentWeek } from '../../../../core/groups/week.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope, Reply } from '../../engine/feature.ts'
import { bold, button, code, danger, headed, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen, homeButton } from '../../widgets/navigation.ts'
import { whenText } from '../../widgets/time-text.ts'
import { groupChallenge } from '../challenges/actions.ts'
import { groupDrills } from '../drills/actions.ts'
import { showLeague } from '../leagues/actions.ts'
import * as actions from './actions.ts'
import { decksLine, joinLabel } from './card.ts'
import { ruleLines, ruleText, termLines } from './rule-text.ts'
import { milestoneLine } from './week.ts'

/** More than this can only be archived ones, which come last. */
const GROUPS_SHOWN = 25

export async function groupsScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const groups = (await listGroups(context)).slice(0, GROUPS_SHOWN)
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
      [button(t('group-button-new'), actions.newGroup()), button(t('group-button-code'), actions.enterCode())],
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
  return screen({
    lines: [
      bold(group.name),
      await decksLine(context, t, group),
      t('group-standing', { count: progress.rows.length, role: group.role }),
      rules.studyTime && ruleText(t, 'studyTime', rules.studyTime),
      '',
      isLive ? milestoneLine(t, progress) : t('refused-group-archived'),
      waiting > 0 && t('group-waiting', { count: waiting }),
      ...(hasNewTerms ? ['', `⚠️ ${t('group-new-terms')}`, ...termLines(t, rules)] : []),
    ],
    buttons: [
      isLive && [
        hasNewTerms
          ? primary(t('group-button-accept'), actions.acceptTerms(id, group.terms))
          : primary(t('group-button-study'), actions.study(id)),
        button(t('group-button-week'), actions.showWeek(id, 0)),
      ],
      isLive && [
        button(t('group-button-league'), showLeague(id)),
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
        may(group, 'manage-members') && button(t('group-button-manage'), actions.manage(id)),
        !isLive && may(group, 'archive') && primary(t('group-button-restore'), actions.restore(id)),
      ],
      [button(t('group-button-all'), actions.listGroups()), button(t('group-button-leave'), actions.askLeave(id))],
    ],
  })
}

export async function previewScreen(context: DialogScope, group: Group, inviteCode: string): Promise<Screen> {
  const { t } = context
  return screen({
    lines: [
      t('group-invited'),
      '',
      bold(group.name),
      await decksLine(context, t, group),
      '',
      ...ruleLines(t, group.rules),
    ],
    buttons: [
      [primary(joinLabel(t, group), actions.joinByCode(inviteCode, group.id, group.terms)), homeButton(context)],
    ],
  })
}

export async function joinedScreen(context: DialogScope, { group, outcome }: Joined): Promise<Reply> {
  const said = context.t(`group-join-${outcome}`, { name: group.name })
  if (outcome !== 'joined' && outcome !== 'already') return screen({ lines: [said], buttons: [[homeButton(context)]] })
  return unlessRefused(loadGroup(context, group.id), async (mine) => headed([said], await groupScreen(context, mine)))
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
