import type { TxScope } from '../../db/transact.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import { storeFile } from './files.ts'
import type { Content, StoredFile } from './wire.ts'

/** The page draws a screen as it is, so only the attachments change: they are stored, and named by hash. */
export async function render(work: TxScope, { attachments = [], ...screen }: Screen): Promise<Content> {
  const files: StoredFile[] = []
  for (const attachment of attachments) files.push(await storeFile(work, attachment))
  return { ...screen, files }
}
