import { loadGroup, may } from '../../../../core/groups/group.ts'
import { postedAt } from '../../../../core/quizzes/posts.ts'
import { isRefusal, NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import {
  nudgeNotice,
  postOf,
  type WorkCall,
  workEnded,
  workNews,
  workNotice,
  workPost,
} from '../../../../core/teaching/job-kinds.ts'
import { ownWork } from '../../../../core/teaching/own-work.ts'
import { statusOf } from '../../../../core/teaching/report.ts'
import { findWork, isOpen, loadWork } from '../../../../core/teaching/work.ts'
import { type GroupId, groupId } from '../../../../db/ids.ts'
import { type WorkId, workId } from '../../../../db/tables/teaching.ts'
import type { Screen } from '../../contract/screen.ts'
import {
  type ChatScope,
  type DialogScope,
  type Feature,
  onChatNotice,
  onNews,
  onNotice,
  onPress,
  type Reply,
} from '../../engine/feature.ts'
import { bold, primary, screen } from '../../widgets/compose.ts'
import { joinOnTap } from '../groups/join-on-tap.ts'
import { ifStillBound } from '../groups/notices.ts'
import * as actions from './actions.ts'
import { workListScreen } from './list.ts'
import { ownWorkRoutes, showOwnWork, startOwnWork } from './own-work.ts'
import { reportRoutes, showReport } from './report.ts'
import { settingRoutes } from './setting.ts'
import { callText, workFacts } from './text.ts'

export const teaching: Feature = {
  actions: [
    onPress(actions.showWork, list),
    onPress(actions.openWork, (context, id) => byRole(context, id, showOwnWork)),
    onPress(actions.start, start, { inGroups: true }),
    ...settingRoutes,
    ...reportRoutes,
    ...ownWorkRoutes,
  ],
  links: {
    work(context, rest) {
      const id = groupId.safeParse(Number(rest)).data
      return id ? list(context, id) : NOT_FOUND
    },
    wstart(context, rest) {
      const id = workId.safeParse(Number(rest)).data
      return id ? byRole(context, id, startOwnWork) : NOT_FOUND
    },
  },
  news: [onNews(workNews, ({ t }, call) => callText(t, call))],
  notices: [onNotice(workNotice, noticeScreen), onNotice(nudgeNotice, noticeScreen), onNotice(workEnded, endedScreen)],
  chatNotices: [onChatNotice(workPost, postScreen)],
}

function list(context: DialogScope, id: GroupId, page?: number): Promise<Reply> {
  return unlessRefused(loadGroup(context, id), (group) => workListScreen(context, group, page))
}

/** The teacher gets the report, whichever button a member would have used. */
function byRole(
  context: DialogScope,
  id: WorkId,
  forMember: (context: DialogScope, id: WorkId) => Promise<Reply>,
): Promise<Reply> {
  return unlessRefused(loadWork(context, id), ({ group }) =>
    may(group, 'see-results') ? showReport(context, id) : forMember(context, id),
  )
}

async function start(context: DialogScope, id: WorkId): Promise<Reply> {
  if (context.chat.kind === 'private') return byRole(context, id, startOwnWork)
  const work = await findWork(context, id)
  return work ? joinOnTap(context, work.groupId, `wstart_${id}`) : NOT_FOUND
}

/** Nothing once the work is over or moved again, nor a nudge for someone who has caught up meanwhile. */
async function noticeScreen(context: DialogScope, call: WorkCall): Promise<Screen | undefined> {
  const { t } = context
  const own = await ownWork(context, call.workId)
  if (isRefusal(own) || !isOpen(context, own.work)) return undefined
  if (call.about === 'nudge' ? statusOf(own.standing) === 'on-course' : own.work.day !== call.day) return undefined
  return screen({
    lines: [callText(t, { ...call, day: own.work.day })],
    buttons: [[primary(t('work-button-start'), actions.start(call.workId))]],
  })
}

async function endedScreen(context: DialogScope, call: WorkCall): Promise<Screen | undefined> {
  const { t } = context
  const found = await loadWork(context, call.workId, 'see-results')
  if (isRefusal(found) || found.work.day !== call.day) return undefined
  return screen({
    lines: [callText(t, call)],
    buttons: [[primary(t('work-button-report'), actions.openWork(call.workId))]],
  })
}

async function postScreen(context: ChatScope, call: WorkCall): Promise<Screen | undefined> {
  const work = await findWork(context, call.workId)
  if (work?.day !== call.day) return undefined
  // A chat that never saw the work is not told that it is over.
  if (!isOpen(context, work) && !(await postedAt(context, context.chat.id, postOf(call)))) return undefined
  return ifStillBound(context, work.groupId, (_group, t) => {
    if (!isOpen(context, work)) return screen({ lines: [bold(t('work-due', workFacts(t, work))), t('work-is-over')] })
    return screen({
      lines: [bold(callText(t, call)), t('work-post-how')],
      buttons: [[primary(t('work-button-start'), actions.start(work.id))]],
    })
  })
}
