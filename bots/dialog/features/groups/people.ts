import type { z } from 'zod'
import { loadGroup, type MyGroup, may, outranks, ROLES } from '../../../../core/groups/group.ts'
import { answerApplicant } from '../../../../core/groups/joining.ts'
import { ban, removeMember, unban } from '../../../../core/groups/leaving.ts'
import { loadShownPerson, peopleShownTo, type ShownPerson } from '../../../../core/groups/member-list.ts'
import { findPerson, isMember, type Person } from '../../../../core/groups/members.ts'
import { appoint, handOver } from '../../../../core/groups/roles.ts'
import { pageOf } from '../../../../core/paging.ts'
import { isRefusal, NOT_FOUND, type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import type { GroupId, LearnerId } from '../../../../db/ids.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, danger, headed, inRows, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton, confirmScreen } from '../../widgets/navigation.ts'
import { askBlock, askReport } from '../feed/actions.ts'
import * as actions from './actions.ts'

type List = z.infer<typeof actions.list>
type MemberAction = z.infer<typeof actions.memberAction>

const PEOPLE_A_PAGE = 8

/** Each in the order it is shown. */
const LISTS: Record<List, readonly Person['role'][]> = {
  members: ROLES.toReversed(),
  applicants: ['applicant'],
  banned: ['banned'],
}

const MEMBER_ACTIONS: Record<
  MemberAction,
  (context: DialogScope, id: GroupId, learnerId: LearnerId) => Promise<MyGroup | Refusal>
> = {
  approve: (...args) => answerApplicant(...args, 'approved'),
  decline: (...args) => answerApplicant(...args, 'declined'),
  promote: (...args) => appoint(...args, 'moderator'),
  demote: (...args) => appoint(...args, 'member'),
  'hand-over': handOver,
  remove: removeMember,
  ban,
  unban,
}

export const peopleRoutes: ActionRoute[] = [
  onPress(actions.showPeople, (context, id, list, page) =>
    unlessRefused(loadGroup(context, id, list === 'members' ? 'view' : 'see-people'), (group) =>
      peopleScreen(context, group, list, page),
    ),
  ),
  onPress(actions.showPerson, (context, id, learnerId) =>
    unlessRefused(loadShownPerson(context, id, learnerId), ({ group, person }) =>
      personScreen(context, group, named(context, person)),
    ),
  ),
  onPress(actions.confirmMemberAction, (context, id, learnerId, memberAction) =>
    withPerson(context, id, learnerId, (_group, { name }) =>
      confirmScreen(
        context,
        [context.t(`group-ask-${memberAction}`, { name })],
        danger(context.t(`group-button-${memberAction}`), actions.runMemberAction(id, learnerId, memberAction)),
        actions.showPerson(id, learnerId),
      ),
    ),
  ),
  onPress(actions.runMemberAction, (context, id, learnerId, memberAction) =>
    withPerson(context, id, learnerId, (_group, person) =>
      unlessRefused(MEMBER_ACTIONS[memberAction](context, id, learnerId), async (group) =>
        headed(
          [context.t(`group-done-${memberAction}`, { name: person.name })],
          await peopleScreen(context, group, listOf(person), 0),
        ),
      ),
    ),
  ),
]

async function withPerson(
  context: DialogScope,
  id: GroupId,
  learnerId: LearnerId,
  then: (group: MyGroup, person: Person) => Promise<Reply> | Reply,
): Promise<Reply> {
  const group = await loadGroup(context, id, 'manage-members')
  if (isRefusal(group)) return group
  const person = await findPerson(context, id, learnerId)
  return person ? then(group, named(context, person)) : NOT_FOUND
}

/** The name may be empty: a ban remains after someone deletes their account. */
function named<Who extends Person>({ t }: DialogScope, person: Who): Who {
  return { ...person, name: person.name || t('group-someone') }
}

function listOf({ role }: Person): List {
  return actions.list.options.find((list) => LISTS[list].includes(role)) ?? 'members'
}

/** Only what would be allowed is offered; core checks it again. */
function memberActionsFor(group: MyGroup, { role }: Person): MemberAction[] {
  if (!may(group, 'manage-members')) return []
  if (role === 'applicant') return ['approve', 'decline', 'ban']
  if (role === 'banned') return ['unban']
  if (!outranks(group.role, role)) return []
  return may(group, 'appoint')
    ? [role === 'member' ? 'promote' : 'demote', 'hand-over', 'remove', 'ban']
    : ['remove', 'ban']
}

async function peopleScreen(context: DialogScope, group: MyGroup, list: List, index: number): Promise<Screen> {
  const { t } = context
  const { id } = group
  const roles = LISTS[list]
  const people = (await peopleShownTo(context, group, roles))
    .map((person) => named(context, person))
    .sort((a, b) => roles.indexOf(a.role) - roles.indexOf(b.role) || a.name.localeCompare(b.name, t.locale))
  const page = pageOf(people, index, PEOPLE_A_PAGE)
  const numbered = page.items.map((person, at) => ({ person, number: page.offset + at + 1 }))
  return screen({
    lines: [
      bold(t(`group-people-${list}`, { name: group.name })),
      people.length === 0 && t('group-people-none'),
      ...numbered.map(({ person: { name, role }, number }) => `${number}. ${t('groups-row', { name, role })}`),
      pageLine(t, page),
    ],
    menu: {
      placeholder: t('group-menu-person'),
      options: numbered.map(({ person, number }) => ({
        label: `${number}. ${person.name}`,
        payload: actions.showPerson(id, person.learnerId),
      })),
    },
    buttons: [
      pager(t, page, (at) => actions.showPeople(id, list, at)),
      [backButton(context, list === 'members' ? actions.openGroup(id) : actions.manage(id))],
    ],
  })
}

function personScreen(context: DialogScope, group: MyGroup, person: ShownPerson): Screen {
  const { t } = context
  const { groupId, learnerId } = person
  const date = new Intl.DateTimeFormat(t.locale, { dateStyle: 'long', timeZone: group.rules.timeZone }).format(
    person.since,
  )
  const buttons = memberActionsFor(group, person).map((memberAction) => {
    const destructiveAction = actions.destructiveAction.safeParse(memberAction).data
    return button(
      t(`group-button-${memberAction}`),
      destructiveAction
        ? actions.confirmMemberAction(groupId, learnerId, destructiveAction)
        : actions.runMemberAction(groupId, learnerId, memberAction),
    )
  })
  return screen({
    lines: [bold(person.name), person.about, t('group-person-since', { role: person.role, name: group.name, date })],
    buttons: [
      ...inRows(buttons, 2),
      mateButtons(context, group, person),
      [backButton(context, actions.showPeople(groupId, listOf(person), 0))],
    ],
  })
}

/** What any member can do about another. A report about the owner goes to the operators. */
function mateButtons({ t, learner }: DialogScope, group: MyGroup, person: ShownPerson): ActionButton[] {
  const { groupId, learnerId, role, isBlocked } = person
  if (learnerId === learner.id) return [button(t('profile-button-edit'), actions.editProfile())]
  if (!isMember(person) || !may(group, 'take-part')) return []
  const report = role === 'owner' ? askReport('group', groupId) : actions.askReport(groupId, learnerId)
  return [
    group.role !== 'owner' && button(t('group-button-report'), report),
    !isBlocked && group.rules.table !== 'anonymous' && button(t('block-button'), askBlock('person', learnerId)),
  ].filter((each) => each !== false)
}
