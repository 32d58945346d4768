import { photoSeen } from '../../../../core/assistant/job-kinds.ts'
import { LANGUAGES, usualLanguages } from '../../../../core/assistant/preferences.ts'
import { listDecks, owns } from '../../../../core/decks/decks.ts'
import { checkAssistant } from '../../../../core/flows/assistant/access.ts'
import { requestPhotoAnalysis, setTopic, tickThing, topicsOf } from '../../../../core/flows/assistant/scenes.ts'
import { type Draft, loadDraft, startDraft } from '../../../../core/importing/drafts/draft.ts'
import { isPhoto } from '../../../../core/importing/drafts/file-kinds.ts'
import { countImport } from '../../../../core/importing/drafts/uploads.ts'
import { setPreference } from '../../../../core/learners/preferences.ts'
import { isRefusal, NOT_FOUND } from '../../../../core/refusal.ts'
import type { RemoteFile } from '../../contract/port.ts'
import { type DialogScope, type Feature, onForm, onNotice, onPress, type Reply } from '../../engine/feature.ts'
import { draftScreen } from '../importing/screens.ts'
import { withDraft, withOpenDraft } from '../importing/with-draft.ts'
import * as actions from './actions.ts'
import { workingScreen } from './drafting.ts'
import { pairForm, readPair } from './language-pair.ts'
import { photoPostRoutes } from './photo-post.ts'
import { doubtScreen, sceneScreen, topicScreen } from './photo-screens.ts'

export const photos = {
  actions: [
    ...photoPostRoutes,
    onPress(actions.nameThings, withDraft(lookAgain)),
    onForm(actions.nameThingsIn, {
      open: withDraft(async (context) => pairForm(context, await usualLanguages(context))),
      async submit(context, values, id) {
        const languages = readPair(context, values)
        if ('invalid' in languages) return languages
        await setPreference(context, LANGUAGES, languages)
        return withDraft(lookAgain)(context, id)
      },
    }),
    onPress(actions.showScene, withDraft(sceneScreen)),
    onPress(
      actions.tickThing,
      withOpenDraft(async (context, draft, rowId: number, state: string) => {
        if (await topicsOf(context, draft)) await tickThing(context, draft, rowId, state === 'on')
        return sceneScreen(context, draft)
      }),
    ),
    onPress(actions.showTopic, withOpenDraft(topicScreen)),
    onPress(
      actions.setTopic,
      withOpenDraft(async (context, draft, at: number, state: string, rowId?: number) => {
        const topic = (await topicsOf(context, draft))?.[at]
        if (!topic) return NOT_FOUND
        await setTopic(context, draft, topic, state === 'on', rowId)
        return rowId ? topicScreen(context, draft, at) : sceneScreen(context, draft)
      }),
    ),
  ],

  notices: [
    onNotice(photoSeen, async (context, { draftId, refusal }) => {
      const draft = await loadDraft(context, draftId)
      if (isRefusal(draft)) return undefined
      return refusal && draft.state === 'refused' ? doubtScreen(context, draft, refusal) : sceneScreen(context, draft)
    }),
  ],
} satisfies Feature

/** Returns undefined when no vision model may be used, so that the importing feature handles the photo. */
export async function takePhoto(context: DialogScope, file: RemoteFile): Promise<Reply | undefined> {
  if (!isPhoto(file) || (await checkAssistant(context, { ability: 'vision' }))) return undefined
  const tooMany = await countImport(context)
  if (tooMany) return tooMany
  const upload = { platform: context.account.platform, handle: file.handle, name: file.name, mimeType: file.mimeType }
  const name = context.t('photo-deck-name')
  const { front } = await usualLanguages(context)
  const deck = (await listDecks(context)).find(
    (each) => owns(context, each) && each.name === name && each.frontLanguage === front,
  )
  return look(context, await startDraft(context, { name, deckId: deck?.id, source: { kind: 'file', upload } }), false)
}

function lookAgain(context: DialogScope, draft: Draft): Promise<Reply> {
  return draft.state === 'refused' && draft.source.kind === 'file'
    ? look(context, draft, true)
    : draftScreen(context, draft)
}

async function look(context: DialogScope, draft: Draft, isScene: boolean): Promise<Reply> {
  return (await requestPhotoAnalysis(context, draft, isScene)) ?? workingScreen(context, draft, 'photo-looking')
}
