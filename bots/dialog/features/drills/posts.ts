import { formatTimeOfDay, timeOfDayAt } from '../../../../core/learners/days.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import { findDrill, isOpen } from '../../../../core/quizzes/drills/drill.ts'
import { postOf } from '../../../../core/quizzes/drills/job-kinds.ts'
import { postedAt } from '../../../../core/quizzes/posts.ts'
import type { DrillId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import type { ChatScope, DialogScope } from '../../engine/feature.ts'
import { bold, primary, screen } from '../../widgets/compose.ts'
import { stopMessagesButton } from '../groups/controls.ts'
import { ifStillBound } from '../groups/notices.ts'
import * as actions from './actions.ts'

export async function drillPostScreen(context: ChatScope, id: DrillId): Promise<Screen | undefined> {
  const drill = await findDrill(context, id)
  // A chat that never saw the drill is not told that it has closed.
  if (!drill || !(isOpen(context, drill) || (await postedAt(context, context.chat.id, postOf(id))))) return undefined
  return ifStillBound(context, drill.groupId, ({ rules: { timeZone } }, t) => {
    const title = bold(t('drill-title', { deck: drill.deckName }))
    if (!isOpen(context, drill)) return screen({ lines: [title, t('drill-post-closed', { takers: drill.takers })] })
    return screen({
      lines: [
        title,
        t('drill-post', {
          count: drill.cards.length,
          time: formatTimeOfDay(timeOfDayAt(drill.closesAt, timeZone)),
          place: placeName(timeZone),
        }),
      ],
      buttons: [[primary(t('drill-button-take'), actions.take(id))]],
    })
  })
}

export async function drillCallScreen(context: DialogScope, id: DrillId, group: string): Promise<Screen | undefined> {
  const { t } = context
  const drill = await findDrill(context, id)
  if (!drill || !isOpen(context, drill)) return undefined
  return screen({
    lines: [bold(t('drill-title', { deck: drill.deckName })), t('drill-call', { group, count: drill.cards.length })],
    buttons: [[primary(t('drill-button-take'), actions.take(id))], [stopMessagesButton(t, drill.groupId)]],
  })
}
