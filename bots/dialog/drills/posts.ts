import { type Drill, findDrill, isOpen } from '../../../core/quizzes/drills/drill.ts'
import { postOf } from '../../../core/quizzes/drills/errands.ts'
import { postedAt } from '../../../core/quizzes/posts.ts'
import type { DrillId } from '../../../db/ids.ts'
import { bold, primary, screen } from '../compose.ts'
import type { ChatContext, Context } from '../feature.ts'
import { joinButton, personalButton, stopMessagesButton } from '../groups/buttons.ts'
import { ifStillBound } from '../groups/notices.ts'
import type { Abilities } from '../port.ts'
import type { Button, Screen } from '../screen.ts'
import * as actions from './actions.ts'

export async function drillPostScreen(context: ChatContext, id: DrillId): Promise<Screen | undefined> {
  const drill = await findDrill(context, id)
  // A chat that never saw the drill is not told that it has closed.
  if (!drill || !(isOpen(context, drill) || (await postedAt(context, context.chat.id, postOf(id))))) return undefined
  return ifStillBound(context, drill.groupId, (_group, t) => {
    const title = bold(t('drill-title', { deck: drill.deckName }))
    if (!isOpen(context, drill)) return screen({ lines: [title, t('drill-post-closed', { takers: drill.takers })] })
    return screen({
      lines: [title, t('drill-post', { count: drill.cards.length })],
      buttons: [[takeButton(t('drill-button-take'), context.abilities, drill), joinButton(t)]],
    })
  })
}

export async function drillCallScreen(context: Context, id: DrillId, group: string): Promise<Screen | undefined> {
  const { t } = context
  const drill = await findDrill(context, id)
  if (!drill || !isOpen(context, drill)) return undefined
  return screen({
    lines: [bold(t('drill-title', { deck: drill.deckName })), t('drill-call', { group, count: drill.cards.length })],
    buttons: [[primary(t('drill-button-take'), actions.take(id))], [stopMessagesButton(t, drill.groupId)]],
  })
}

/** For a screen that the whole chat may see. */
export function takeButton(label: string, abilities: Abilities, { id }: Drill): Button {
  return personalButton(abilities, primary(label, actions.take(id)), `drill_${id}`)
}
