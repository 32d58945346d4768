import { listGroups, loadGroup, type MyGroup, may } from '../../../../core/groups/group.ts'
import { drillCall, drillPost } from '../../../../core/quizzes/drills/job-kinds.ts'
import { takeDrill } from '../../../../core/quizzes/drills/round.ts'
import { scheduleTyped } from '../../../../core/quizzes/drills/schedules.ts'
import { isRefusal, NOT_FOUND, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { type DrillId, drillId, type GroupId, groupId } from '../../../../db/ids.ts'
import {
  type DialogScope,
  type Feature,
  onChatNotice,
  onNews,
  onNotice,
  onPress,
  type Reply,
} from '../../engine/feature.ts'
import { commandText } from '../../widgets/navigation.ts'
import { isInPublic, withGroupHere } from '../groups/audience.ts'
import { joinFirst } from '../groups/study.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { drillCallScreen, drillPostScreen } from './posts.ts'
import { resultRoutes } from './results.ts'
import { scheduledScreen, schedulingRoutes } from './scheduling.ts'
import { drillsScreen, whichGroupScreen } from './screens.ts'

export const drills: Feature = {
  commands: [
    {
      name: 'drills',
      argument: 'schedule',
      inGroups: true,
      run: (context, typed) => (context.chat.kind === 'group' ? inChat(context, typed) : inPrivate(context, typed)),
    },
  ],
  actions: [onPress(actions.groupDrills, show), onPress(actions.take, take), ...schedulingRoutes, ...resultRoutes],
  links: {
    drill(context, rest) {
      const id = drillId.safeParse(Number(rest)).data
      return id ? take(context, id) : NOT_FOUND
    },
    drills(context, rest) {
      const id = groupId.safeParse(Number(rest)).data
      return id ? show(context, id) : NOT_FOUND
    },
  },
  chatNotices: [onChatNotice(drillPost, (context, data) => drillPostScreen(context, data.drillId))],
  notices: [onNotice(drillCall.notice, (context, data) => drillCallScreen(context, data.drillId, data.group))],
  news: [
    onNews(drillCall.news, (context, { group }) =>
      context.t('drill-news', { group, command: commandText(context, 'drills') }),
    ),
  ],
}

/** The screen is a new message, since the button that led here may be on the group's card. */
function inChat(context: DialogScope, typed: string): Promise<Reply> {
  return withGroupHere(context, async ({ id }) => {
    const group = await (typed ? scheduleTyped(context, id, typed) : loadGroup(context, id))
    if (isRefusal(group)) return joinFirst(group)
    const body = await (typed ? scheduledScreen : drillsScreen)(context, group)
    return { screen: body, fresh: true, ...(isInPublic(context) && { audience: 'everyone' }) }
  })
}

async function inPrivate(context: DialogScope, typed: string): Promise<Reply> {
  const groups = await listGroups(context)
  const managed = groups.filter((group) => may(group, 'manage-drills'))
  const only = onlyOne(typed && managed.length > 0 ? managed : groups)
  if (!only) return typed && groups.length > 0 ? refuse('drill-which-group') : whichGroupScreen(context, groups)
  if (!typed) return drillsScreen(context, only)
  return unlessRefused(scheduleTyped(context, only.id, typed), (group) => scheduledScreen(context, group))
}

function onlyOne(groups: readonly MyGroup[]): MyGroup | undefined {
  return groups.length === 1 ? groups[0] : undefined
}

function show(context: DialogScope, id: GroupId): Promise<Reply> {
  return unlessRefused(loadGroup(context, id), (group) => drillsScreen(context, group))
}

async function take(context: DialogScope, id: DrillId): Promise<Reply> {
  const position = await takeDrill(context, id)
  return isRefusal(position) ? joinFirst(position) : roundScreen(context, position)
}
