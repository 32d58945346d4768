import { storeMedia } from '../../decks/media-store.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { Recipient } from '../../learners/outbox.ts'
import type { Limits } from '../../limits.ts'
import type { Choice, Reading, ReadResult, Sheet } from '../../readers/reading.ts'
import { readText } from '../../readers/text/read-text.ts'
import { NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { type Draft, type PageFacts, type ReadSettings, type SourceRefusal, storable, updateDraft } from './draft.ts'
import { isAboutExample, quoted, readByExamples, type Splits } from './examples.ts'
import { fillDraft, refillDraft } from './fill.ts'
import type { Change } from './job-kinds.ts'
import { countRows, hasRows } from './rows.ts'
import { readList } from './typed.ts'
import { countImport, requestReading, stopWaiting } from './uploads.ts'

/** The page count, sections and page picture of a PDF or a photo. */
export interface PagePreview {
  readonly facts: PageFacts
  readonly picture?: MediaFile
}

export type ReadOutcome = ({ reading: Reading } | { refusal: SourceRefusal; sheets?: Sheet[] }) & {
  readonly settings?: ReadSettings
  readonly pagePreview?: PagePreview
  /** Where OCR might help a refused file, the languages that it knows. */
  readonly ocrLanguages?: string[]
}

/** How the source was last read. After a refusal that is what was tried, so that the next try builds on it. */
export function settingsOf({ source, refusal }: Draft): ReadSettings {
  if (refusal?.tried) return refusal.tried
  if (source.kind === 'file') return { choice: source.choice, ocrLanguages: source.ocrLanguages }
  return source.kind === 'text' ? { choice: source.choice } : {}
}

export function readPasted(text: string, limits: Limits, choice?: Choice): ReadResult {
  return Object.values(choice ?? {}).some(Boolean) ? readText(text, limits, choice) : readList(text, limits)
}

/**
 * Reads the draft's source once more: a pasted text at once, and a file by a job. Until that succeeds, the draft keeps
 * its rows and its settings.
 */
export async function readAgain(
  actor: LearnerScope,
  asker: Recipient,
  draft: Draft,
  { examples = [], ...changes }: ReadSettings & { examples?: Splits[] },
): Promise<Change | Refusal> {
  const { source } = draft
  const settings = { ...settingsOf(draft), ...changes }
  if (source.kind === 'text') {
    const { limits } = actor.installation
    const { result, choice } = await readByExamples(settings.choice, examples, (each) =>
      readPasted(source.text, limits, each),
    )
    await updateDraft(actor, draft, { attempt: draft.attempt + 1 })
    return applyOutcome(actor, draft, { ...result, settings: { choice } })
  }
  if (source.kind !== 'file') return NOT_FOUND
  const tooMany = await countImport(actor)
  if (tooMany) return tooMany
  await requestReading(actor, asker, draft, { settings, examples })
  return {}
}

/** Reads the source again by the learner's examples, which override any layout that was picked before. */
export function teach(
  actor: LearnerScope,
  asker: Recipient,
  draft: Draft,
  examples: Splits[],
): Promise<Change | Refusal> {
  return readAgain(actor, asker, draft, { choice: { ...settingsOf(draft).choice, layout: undefined }, examples })
}

export async function applyOutcome(actor: LearnerScope, draft: Draft, outcome: ReadOutcome): Promise<Change> {
  const { settings, pagePreview, ocrLanguages } = outcome
  if ('reading' in outcome) {
    await updateDraft(actor, draft, { source: { ...draft.source, ...settings } })
    await fillDraft(actor, draft, outcome.reading)
    await storePagePreview(actor, draft, pagePreview)
    return { keptEdits: (await countRows(actor, draft)).edited || undefined }
  }
  const { refusal } = outcome
  if (isAboutExample(refusal)) {
    await stopWaiting(actor, draft)
    return { event: 'not-taught', refusal: refuse(refusal.code, { text: quoted(refusal.text) }) }
  }
  await updateDraft(actor, draft, {
    state: 'refused',
    refusal: { ...storable(refusal), ocrLanguages, tried: settings },
  })
  // If the draft still has rows to go back to, keep the picture that shows them and the sheets that they are from.
  if (await hasRows(actor, draft)) return {}
  if (outcome.sheets) await updateDraft(actor, draft, { sheets: outcome.sheets })
  await storePagePreview(actor, draft, pagePreview)
  return {}
}

/** The draft's own CSV, edited and sent back. */
export async function applyEditedFile(actor: LearnerScope, draft: Draft, outcome: ReadOutcome): Promise<Change> {
  if ('reading' in outcome) await refillDraft(actor, draft, outcome.reading)
  else await updateDraft(actor, draft, { state: 'refused', refusal: storable(outcome.refusal) })
  return {}
}

/** The page count and the sections hold for every reading of the file, and a picture only for one. */
export async function storePagePreview(
  actor: LearnerScope,
  draft: Draft,
  pagePreview: PagePreview | undefined,
): Promise<void> {
  if (!pagePreview) return
  const { facts, picture } = pagePreview
  await storeMedia(actor, picture ? [picture] : [])
  const { pageCount = draft.inspection?.pageCount, sections = draft.inspection?.sections } = facts
  await updateDraft(actor, draft, { inspection: { ...facts, pageCount, sections } })
}
