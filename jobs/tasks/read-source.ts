import { prepareMedia } from '../../core/decks/media-file.ts'
import type { NoteContent } from '../../core/decks/note-content.ts'
import type { Draft, Source } from '../../core/importing/drafts/draft.ts'
import { type PagePreview, readPasted, settingsOf } from '../../core/importing/drafts/read-again.ts'
import { ocrLanguages } from '../../core/readers/ocr/languages.ts'
import type { Inspection, ReadResult } from '../../core/readers/reading.ts'
import { withoutControls } from '../../core/readers/tidy.ts'
import { type DownloadFailure, openUpload, type SourceOptions, type SourceReader } from '../reading/open-upload.ts'
import type { TaskContext } from './task.ts'

/** As many as one menu can list. */
const SECTIONS = { most: 25, titleCharacters: 100 }

export async function openSource(context: TaskContext, source: Source): Promise<SourceReader | DownloadFailure> {
  const { limits } = context.core.installation
  if (source.kind === 'text') return async ({ choice }) => readPasted(source.text, limits, choice)
  const isHere = source.kind === 'file' && source.upload.platform === context.adapter?.platform
  return isHere ? openUpload(context, source.upload) : { code: 'unavailable' }
}

/** Reads the draft's source as it was last read, but for these options. Gives nothing where the file is gone. */
export async function readAsBefore(
  context: TaskContext,
  draft: Draft,
  options?: SourceOptions,
): Promise<ReadResult | undefined> {
  const read = await openSource(context, draft.source)
  return typeof read === 'function' ? read({ ...settingsOf(draft), ...options }) : undefined
}

/** The words of a source that was refused for having no meanings. */
export async function wordsOf(context: TaskContext, draft: Draft): Promise<NoteContent[] | undefined> {
  const result = await readAsBefore(context, draft)
  return result?.ok === false && result.refusal.code === 'no-meanings' ? result.refusal.notes : undefined
}

export async function pagePreviewOf(
  context: TaskContext,
  inspection: Inspection | undefined,
  isDrawn: boolean,
): Promise<PagePreview> {
  const [drawn] = inspection?.pictures ?? []
  const picture = drawn && (await prepareMedia(drawn.png))
  // A word list is more often at the end of a book than at its start.
  const sections = inspection?.sections?.slice(-SECTIONS.most).map(({ title, pages }) => ({
    title: [...withoutControls(title)].slice(0, SECTIONS.titleCharacters).join(''),
    pages,
  }))
  const facts = {
    picture: picture && { hash: picture.hash, page: drawn.page },
    isDrawn: isDrawn || picture !== undefined,
    pageCount: inspection?.pageCount,
    sections: sections?.length ? sections : undefined,
    ocrLanguages: ocrLanguages(context.ocrDataDir),
  }
  return { facts, picture }
}
