import { beginWithoutChat } from '../../../../core/flows/set-up-group.ts'
import { takeUpDecks } from '../../../../core/groups/assign.ts'
import { loadGroup } from '../../../../core/groups/group.ts'
import { inviteTo, readCode } from '../../../../core/groups/invites.ts'
import { acceptTerms, groupToJoin, joinGroup, setTakesMessages } from '../../../../core/groups/joining.ts'
import { leaveGroup } from '../../../../core/groups/leaving.ts'
import { isRefusal, NOT_FOUND, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { type GroupId, groupId } from '../../../../db/ids.ts'
import { type DialogScope, type Feature, onForm, onPress, orInvalid, type Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { stepScreen } from '../setup/steps.ts'
import * as actions from './actions.ts'
import { isInPublic } from './audience.ts'
import { chatReply, chatRoutes } from './chat.ts'
import { codeForm, nameForm } from './controls.ts'
import { chooseDeckScreen, deckRoutes } from './decks.ts'
import { directoryRoutes } from './directory.ts'
import { joinedReply, joinOnTap } from './join-on-tap.ts'
import { manageRoutes } from './manage.ts'
import { membershipNews, membershipNotices } from './membership-notices.ts'
import { groupNotices } from './notices.ts'
import { peopleRoutes } from './people.ts'
import { profileRoutes } from './profile.ts'
import { reportRoutes } from './reports.ts'
import { ruleRoutes } from './rules.ts'
import { chooseTime, scheduleRoutes } from './schedule.ts'
import { askLeaveScreen, groupScreen, groupsScreen, inviteScreen, previewScreen } from './screens.ts'
import { joinFirst, studyDecks } from './study.ts'
import { weekRoutes } from './week.ts'

export const groups: Feature = {
  ...groupNotices,
  news: [...(groupNotices.news ?? []), ...membershipNews],
  notices: [...(groupNotices.notices ?? []), ...membershipNotices],

  commands: [{ name: 'group', argument: 'code', inGroups: true, asksAdmin: true, run }],

  links: {
    join: preview,
    g: linkTo(open),
    gstudy: linkTo(study),
    gdeck: linkTo((context, id) =>
      unlessRefused(loadGroup(context, id, 'manage-decks'), (group) => chooseDeckScreen(context, group, 'setup')),
    ),
    gtime: linkTo((context, id, days) => chooseTime(context, id, 'setup', actions.days.safeParse(days).data ?? 0)),
  },

  actions: [
    onPress(actions.listGroups, groupsScreen),
    onPress(actions.openGroup, open),
    onPress(actions.study, (context, id) => joinOnTap(context, id, `gstudy_${id}`), { inGroups: true }),
    onForm(actions.newGroup, {
      open: (context) => nameForm(context),
      submit: (context, values, preset = 'friends') =>
        unlessRefused(beginWithoutChat(context, values('name'), preset), (group) => stepScreen(context, group)),
    }),
    onForm(actions.enterCode, {
      open: codeForm,
      submit: async (context, values) => orInvalid(context, await preview(context, values('code'))),
    }),
    onPress(actions.joinByCode, (context, code, id, terms) =>
      unlessRefused(joinGroup(context, { code }, { id, terms }), async (joined) =>
        joined.outcome === 'unread'
          ? headed([context.t('group-join-unread')], await previewScreen(context, joined.group, code))
          : joinedReply(context, joined),
      ),
    ),
    onPress(actions.acceptTerms, (context, id, terms) =>
      unlessRefused(acceptTerms(context, id, terms), (group) => groupScreen(context, group)),
    ),
    onPress(actions.invite, (context, id) =>
      unlessRefused(inviteTo(context, id), ({ group, invite }) => inviteScreen(context, group, invite)),
    ),
    onPress(
      actions.setMessages,
      (context, id, isOn) =>
        unlessRefused(setTakesMessages(context, id, isOn === 1), async (group) =>
          headed([context.t(isOn ? 'group-messages-on' : 'group-messages-off')], await groupScreen(context, group)),
        ),
      { whileSuspended: true },
    ),
    onPress(actions.askLeave, (context, id) =>
      unlessRefused(loadGroup(context, id, 'leave'), (group) => askLeaveScreen(context, group)),
    ),
    onPress(actions.leave, (context, id) =>
      unlessRefused(leaveGroup(context, id), async ({ name }) =>
        headed([context.t('group-left', { name })], await groupsScreen(context)),
      ),
    ),
    ...chatRoutes,
    ...deckRoutes,
    ...scheduleRoutes,
    ...weekRoutes,
    ...ruleRoutes,
    ...peopleRoutes,
    ...manageRoutes,
    ...reportRoutes,
    ...directoryRoutes,
    ...profileRoutes,
  ],
}

function run(context: DialogScope, code: string): Promise<Reply> | Reply {
  if (code) return isInPublic(context) ? refuse('private-only') : preview(context, code)
  return context.chat.kind === 'group' ? chatReply(context) : groupsScreen(context)
}

/** Reads a deep link's `ID` or `ID_NUMBER`. */
function linkTo(handle: (context: DialogScope, id: GroupId, more: number) => Promise<Reply>) {
  return (context: DialogScope, rest: string): Promise<Reply> | Reply => {
    const [first, more = 0] = rest.split('_').map(Number)
    const id = groupId.safeParse(first).data
    return id ? handle(context, id, more) : NOT_FOUND
  }
}

async function open(context: DialogScope, id: GroupId): Promise<Reply> {
  const group = await loadGroup(context, id)
  return isRefusal(group) ? joinFirst(group) : groupScreen(context, group)
}

async function study(context: DialogScope, id: GroupId): Promise<Reply> {
  const deckIds = await takeUpDecks(context, id)
  return isRefusal(deckIds) ? joinFirst(deckIds) : studyDecks(context, deckIds)
}

function preview(context: DialogScope, typed: string): Promise<Reply> {
  const code = readCode(typed)
  return unlessRefused(groupToJoin(context, { code }), async (group) => {
    const mine = await loadGroup(context, group.id)
    return isRefusal(mine) ? previewScreen(context, group, code) : groupScreen(context, mine)
  })
}
