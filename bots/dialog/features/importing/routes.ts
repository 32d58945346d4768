import { type Draft, latestDraft, loadDraft, updateDraft } from '../../../../core/importing/drafts/draft.ts'
import { draftChanged, draftProgress } from '../../../../core/importing/drafts/job-kinds.ts'
import { requestSaveOrUndo } from '../../../../core/importing/drafts/save-step.ts'
import { backToRows, receiveFile } from '../../../../core/importing/drafts/uploads.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import { type DialogScope, type Feature, onNotice, onPress, type Reply } from '../../engine/feature.ts'
import * as actions from './actions.ts'
import { ocrRoutes } from './ocr.ts'
import { optionRoutes } from './option-routes.ts'
import { canRetry } from './refused.ts'
import { rowRoutes } from './row-routes.ts'
import {
  changedScreen,
  confirmUndoScreen,
  draftScreen,
  invitationScreen,
  readAgainReply,
  readingScreen,
} from './screens.ts'
import { sheetRoutes } from './sheets.ts'
import { withDraft } from './with-draft.ts'
import { wordList } from './word-list.ts'

export const importing: Feature = {
  commands: [
    {
      name: 'import',
      takesFile: true,
      run: async (context) => invitationScreen(context, await latestDraft(context, 'open')),
    },
  ],

  file(context, { handle, name, mimeType, sizeBytes }) {
    const upload = { platform: context.account.platform, handle, name, mimeType }
    return unlessRefused(receiveFile(context, upload, sizeBytes), (draft) => draftScreen(context, draft))
  },

  actions: [
    onPress(actions.showDraft, withDraft(draftScreen)),
    onPress(actions.saveDraft, withDraft(save)),
    onPress(actions.discardDraft, withDraft(discard)),
    onPress(
      actions.backToRows,
      withDraft(async (context, draft) => {
        await backToRows(context, draft)
        return draftScreen(context, draft)
      }),
    ),
    onPress(actions.retryReading, withDraft(retry)),
    onPress(
      actions.askUndo,
      withDraft((context, draft) => (draft.state === 'saved' ? confirmUndoScreen : draftScreen)(context, draft)),
    ),
    onPress(actions.undoImport, withDraft(undo)),
    ...ocrRoutes,
    ...rowRoutes,
    ...optionRoutes,
    ...sheetRoutes,
    ...wordList.actions,
  ],

  notices: [
    ...wordList.notices,
    onNotice(draftChanged, async (context, { draftId, ...change }) => {
      const draft = await loadDraft(context, draftId)
      return isRefusal(draft) ? undefined : changedScreen(context, draft, change)
    }),
    onNotice(draftProgress, async (context, { draftId, ...progress }) => {
      const draft = await loadDraft(context, draftId)
      return isRefusal(draft) || draft.state !== 'waiting' ? undefined : readingScreen(context, draft, progress)
    }),
  ],
}

async function save(context: DialogScope, draft: Draft): Promise<Reply> {
  return changedScreen(context, draft, { refusal: await requestSaveOrUndo(context, draft, 'saving') })
}

async function undo(context: DialogScope, draft: Draft): Promise<Reply> {
  return (await requestSaveOrUndo(context, draft, 'undoing')) ?? changedScreen(context, draft, { event: 'undone' })
}

async function discard(context: DialogScope, draft: Draft): Promise<Reply> {
  if (draft.state === 'open') await updateDraft(context, draft, { state: 'discarded' })
  return draftScreen(context, draft)
}

function retry(context: DialogScope, draft: Draft): Promise<Reply> {
  return canRetry(draft) ? readAgainReply(context, draft, {}) : draftScreen(context, draft)
}
