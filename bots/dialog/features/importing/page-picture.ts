import type { Draft } from '../../../../core/importing/drafts/draft.ts'
import type { Attachment, Span } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { italic } from '../../widgets/compose.ts'

/** A page of the draft's file as it was read, and a line that says what its tints mean. */
export async function pagePicture(
  context: DialogScope,
  { inspection, state, swapped }: Draft,
): Promise<{ attachments: Attachment[]; legend: Span } | undefined> {
  if (!inspection?.picture) return undefined
  const { hash, page } = inspection.picture
  const [file] = await attachmentsOf(context, [{ hash, kind: 'picture' }])
  const key = state !== 'open' ? 'page-plain' : swapped ? 'page-tinted-swapped' : 'page-tinted'
  const description = context.t(key, { page })
  return file && { attachments: [{ ...file, description }], legend: italic(description) }
}
