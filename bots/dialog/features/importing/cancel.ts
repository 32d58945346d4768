import { cancelWaitingDraft } from '../../../../core/flows/cancel-draft.ts'
import { latestDraft } from '../../../../core/importing/drafts/draft.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { draftScreen } from './screens.ts'

/** Stops waiting for the file that is being read, if there is one. */
export async function cancelReading(context: DialogScope): Promise<Screen | undefined> {
  const draft = await latestDraft(context, 'waiting')
  if (!draft) return undefined
  await cancelWaitingDraft(context, draft)
  return draftScreen(context, draft)
}
