import { listGroups, loadGroup, type MyGroup, may } from '../../../../core/groups/group.ts'
import { dayOf } from '../../../../core/learners/days.ts'
import { changeBreaks } from '../../../../core/quizzes/drills/breaks.ts'
import { findDrill, isOpen } from '../../../../core/quizzes/drills/drill.ts'
import { drillCall, drillPost } from '../../../../core/quizzes/drills/job-kinds.ts'
import { readBreak } from '../../../../core/quizzes/drills/read-break.ts'
import { takeDrill } from '../../../../core/quizzes/drills/round.ts'
import { scheduleTyped } from '../../../../core/quizzes/drills/schedules.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { type DrillId, drillId, type GroupId, groupId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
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
import { joinOnTap } from '../groups/join-on-tap.ts'
import { joinFirst } from '../groups/study.ts'
import { roundScreen } from '../round/screens.ts'
import { setUpForDrill } from '../setup/entries.ts'
import * as actions from './actions.ts'
import { breakRoutes } from './breaks.ts'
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
      asksAdmin: true,
      run: (context, typed) => (context.chat.kind === 'group' ? inChat(context, typed) : inPrivate(context, typed)),
    },
  ],
  actions: [
    onPress(actions.groupDrills, show),
    onPress(actions.take, joinAndTake, { inGroups: true }),
    ...schedulingRoutes,
    ...breakRoutes,
    ...resultRoutes,
  ],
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
async function inChat(context: DialogScope, typed: string): Promise<Reply> {
  const offer = await setUpForDrill(context, typed)
  if (offer) return offer
  return withGroupHere(context, async ({ id }) => {
    const body = await unlessRefused(loadGroup(context, id), (group) => runTyped(context, group, typed))
    if (isRefusal(body)) return joinFirst(body)
    return { screen: body, fresh: true, ...(isInPublic(context) && { audience: 'everyone' }) }
  })
}

async function inPrivate(context: DialogScope, typed: string): Promise<Reply> {
  const groups = await listGroups(context)
  const managed = groups.filter((group) => may(group, 'manage-drills'))
  const only = onlyOne(typed && managed.length > 0 ? managed : groups)
  if (!only) return typed && groups.length > 0 ? refuse('drill-which-group') : whichGroupScreen(context, groups)
  return runTyped(context, only, typed)
}

/** What follows the command: nothing, a pause or a schedule. */
async function runTyped(context: DialogScope, group: MyGroup, typed: string): Promise<Screen | Refusal> {
  if (!typed) return drillsScreen(context, group)
  const change = readBreak(typed, dayOf(context.now, group.rules.timeZone))
  if (isRefusal(change)) return change
  if (change) return unlessRefused(changeBreaks(context, group.id, change), () => drillsScreen(context, group))
  return unlessRefused(scheduleTyped(context, group.id, typed), () => scheduledScreen(context, group))
}

function onlyOne(groups: readonly MyGroup[]): MyGroup | undefined {
  return groups.length === 1 ? groups[0] : undefined
}

function show(context: DialogScope, id: GroupId): Promise<Reply> {
  return unlessRefused(loadGroup(context, id), (group) => drillsScreen(context, group))
}

/** Nobody is joined for a drill that they could not then take. */
async function joinAndTake(context: DialogScope, id: DrillId): Promise<Reply> {
  if (context.chat.kind === 'private') return take(context, id)
  const drill = await findDrill(context, id)
  if (!drill) return NOT_FOUND
  return isOpen(context, drill) ? joinOnTap(context, drill.groupId, `drill_${id}`) : refuse('drill-closed')
}

async function take(context: DialogScope, id: DrillId): Promise<Reply> {
  const position = await takeDrill(context, id)
  return isRefusal(position) ? joinFirst(position) : roundScreen(context, position)
}
