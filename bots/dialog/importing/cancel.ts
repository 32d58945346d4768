import { latestDraft } from '../../../core/importing/drafts/draft.ts'
import { backToRows } from '../../../core/importing/drafts/uploads.ts'
import type { Context } from '../feature.ts'
import type { Screen } from '../screen.ts'
import { draftScreen } from './screens.ts'

/** Stops waiting for the file that is being read, if there is one. */
export async function cancelReading(context: Context): Promise<Screen | undefined> {
  const draft = await latestDraft(context, 'waiting')
  if (!draft) return undefined
  await backToRows(context, draft)
  return draftScreen(context, draft)
}
