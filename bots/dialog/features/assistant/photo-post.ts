import { checkAssistant } from '../../../../core/flows/assistant/access.ts'
import { beginScenePost, topicsOf } from '../../../../core/flows/assistant/scenes.ts'
import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { ActionButton } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, screen } from '../../widgets/compose.ts'
import { backButton, commandText, go, homeButton } from '../../widgets/navigation.ts'
import { photoOf } from '../feed/post-screens.ts'
import { unsentScreen } from '../feed/writing-screens.ts'
import { withDraft } from '../importing/with-draft.ts'
import * as actions from './actions.ts'

export const photoPostRoutes: ActionRoute[] = [
  onPress(actions.postScene, withDraft(post)),
  onPress(actions.askPhoto, askPhoto),
]

/** For a draft that was made from the things in a photo. */
export async function postSceneButton(context: DialogScope, draft: Draft): Promise<ActionButton | undefined> {
  const isScene = draft.source.kind === 'file' && (await topicsOf(context, draft))
  return isScene ? button(context.t('button-post-scene'), actions.postScene(draft.id)) : undefined
}

/** In a new message, so that the words can still be saved from the old one. */
function post(context: DialogScope, draft: Draft): Promise<Reply> {
  return unlessRefused(beginScenePost(context, draft), async (unsent) => ({
    screen: { ...(await unsentScreen(context, unsent)), attachments: await photoOf(context, unsent.photoHash) },
    fresh: true,
  }))
}

async function askPhoto(context: DialogScope): Promise<Reply> {
  const { t, abilities } = context
  const refusal = await checkAssistant(context, { ability: 'vision' })
  if (refusal) return refusal
  return screen({
    lines: [
      bold(t('quest-photo')),
      t('photo-quest-how'),
      !abilities.typing && t('media-send-how', { command: commandText(context, 'import') }),
    ],
    buttons: [[backButton(context, go('quests')), homeButton(context)]],
  })
}
