import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import { listWords, type WordList, wordsListed } from '../../../../core/importing/drafts/job-kinds.ts'
import { countImport } from '../../../../core/importing/drafts/uploads.ts'
import { loadExport } from '../../../../core/importing/export/files.ts'
import { CHAT_EXPORT_MB } from '../../../../core/importing/export/job-kinds.ts'
import { askerOf } from '../../../../core/learners/begin-action.ts'
import { startTask } from '../../../../core/learners/outbox.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, onNotice, onPress, type Reply } from '../../engine/feature.ts'
import { screen } from '../../widgets/compose.ts'
import { backButton, homeButton } from '../../widgets/navigation.ts'
import * as actions from './actions.ts'
import { draftScreen } from './screens.ts'
import { withDraft } from './with-draft.ts'

/** Exports words that have no meanings as a CSV to fill in. The learner sends it back as an ordinary upload. */
export const wordList = {
  actions: [onPress(actions.listWords, withDraft(requestList))],
  notices: [onNotice(wordsListed, listScreen)],
} satisfies Feature

async function requestList(context: DialogScope, draft: Draft): Promise<Reply> {
  if (draft.state !== 'refused' || draft.refusal?.code !== 'no-meanings') return draftScreen(context, draft)
  const tooMany = await countImport(context)
  if (tooMany) return tooMany
  await startTask(context, listWords, { draftId: draft.id, attempt: draft.attempt }, { asker: askerOf(context) })
  return screen({ lines: [`⏳ ${context.t('export-working')}`] })
}

async function listScreen(context: DialogScope, { draftId, result }: WordList): Promise<Screen> {
  const { t } = context
  const buttons = [[backButton(context, actions.showDraft(draftId)), homeButton(context)]]
  const file = typeof result === 'number' ? await loadExport(context, result) : undefined
  if (file)
    return screen({
      lines: [t('words-listed')],
      attachments: [{ kind: 'file', mimeType: 'text/csv', ...file }],
      buttons,
    })
  const cause = typeof result === 'number' ? 'failed' : result
  return screen({ lines: [`⚠️ ${t(`unread-${cause}`, { limitMb: CHAT_EXPORT_MB })}`], buttons })
}
