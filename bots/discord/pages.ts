import type { Logger } from 'pino'
import type { MissingFile } from '../dialog/contract/adapter.ts'
import { missingFile, sayingMissing, type Wording } from '../dialog/contract/missing.ts'
import type { Screen } from '../dialog/contract/screen.ts'
import { DiscordError, isRefusal } from './errors.ts'
import { type Page, renderScreen } from './render.ts'

export interface PageWriter {
  readonly log: Logger
  readonly words: Wording
  /** A reply is never sent again, so it gives up its files after any failure, and not only after a refusal. */
  readonly isReply?: boolean
}

/**
 * Hands `put` each page, and returns its last result. If a page with files fails, the screen goes on from there
 * without the files that are left, and with a line that names them.
 */
export async function putPages<Result>(
  { log, words, isReply }: PageWriter,
  screen: Screen,
  put: (page: Page, index: number, count: number) => Promise<Result>,
): Promise<{ last: Result; missing: readonly MissingFile[] }> {
  let pages: Page[] = renderScreen(screen)
  let missing: MissingFile[] = []
  for (let index = 0; ; ) {
    const page = pages[index] as Page
    try {
      const last = await put(page, index, pages.length)
      if (++index === pages.length) return { last, missing }
    } catch (error) {
      if (page.files.length === 0 || !(error instanceof DiscordError) || !(isReply || isRefusal(error))) throw error
      const sent = pages.slice(0, index)
      const unsent = screen.attachments?.slice(sent.flatMap(({ files }) => files).length) ?? []
      missing = unsent.map((file) => missingFile(log, file, error.message))
      // The first files go with the last page of text, so after them there is no text left to send.
      const isTextOut = sent.some(({ files }) => files.length > 0)
      const rest = { ...screen, lines: isTextOut ? [] : screen.lines, attachments: [] }
      pages = [...sent, ...renderScreen(await sayingMissing(rest, missing, words)).slice(isTextOut ? 0 : index)]
    }
  }
}
