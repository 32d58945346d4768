import { sql } from 'kysely'
import { draftId } from '../../../db/ids.ts'
import type { AccountScope } from '../../learners/begin-action.ts'
import { type LearnerScope, todayOf } from '../../learners/learner.ts'
import { type Recipient, startTask } from '../../learners/outbox.ts'
import { BYTES_PER_MB } from '../../limits.ts'
import { sizeRefusal } from '../../readers/read-file.ts'
import type { Choice, Reading } from '../../readers/reading.ts'
import { readText } from '../../readers/text/read-text.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import {
  type Draft,
  type DraftRefusal,
  loadDraft,
  loadOpenDraft,
  startDraft,
  type Upload,
  updateDraft,
} from './draft.ts'
import { fillDraft, refillDraft } from './fill.ts'
import { type ReadingRequest, readDraft } from './job-kinds.ts'
import { countRows } from './rows.ts'

/** Browsers add `(1)` to a name, and Discord turns its spaces into underscores. */
const DRAFT_FILE = /[ _.]draft-(\d{1,15})(?!\d)/

/** A draft's CSV file is known by its name when it comes back. */
export function draftFileName({ id, name }: Draft): string {
  return `${[...name].slice(0, 40).join('')} draft-${id}`
}

export function deckNameOf(fileName: string): string {
  const name = fileName.replace(/\.\w{1,6}$/, '').replace(DRAFT_FILE, '')
  return name.replace(/[_\s]+/g, ' ').trim() || fileName
}

export function askerOf({ learner, account }: AccountScope): Recipient {
  return { learnerId: learner.id, accountId: account.id }
}

/** Has a job read the file: into a new draft, or into the draft whose CSV it is. */
export async function receiveFile(actor: AccountScope, upload: Upload, sizeBytes?: number): Promise<Draft | Refusal> {
  const maxBytes = actor.installation.limits.uploadMb * BYTES_PER_MB
  const refusal = sizeBytes === undefined ? undefined : sizeRefusal(sizeBytes, maxBytes)
  const tooMany = refusal ? undefined : await countImport(actor)
  if (tooMany) return tooMany

  const id = draftId.safeParse(Number(DRAFT_FILE.exec(upload.name)?.[1])).data
  const edited = id && !refusal ? await loadOpenDraft(actor, id) : NOT_FOUND
  if (!isRefusal(edited)) {
    await requestReading(actor, edited, upload)
    return edited
  }
  const draft = await startDraft(actor, { name: deckNameOf(upload.name), source: { kind: 'file', upload } })
  if (refusal) await updateDraft(actor, draft, { state: 'refused', refusal })
  else await requestReading(actor, draft)
  return draft
}

/** Reads the draft's source once more: by OCR, or in another of the ways that it can be read. */
export async function readAgain(
  actor: AccountScope,
  draft: Draft,
  how: { choice?: Choice; ocrLanguages?: string[] },
): Promise<Refusal | undefined> {
  const { source } = draft
  if (source.kind !== 'file' && source.kind !== 'text') return NOT_FOUND
  if (source.kind === 'text') {
    const result = readText(source.text, actor.installation.limits, how.choice)
    if (!result.ok) return NOT_FOUND
    await updateDraft(actor, draft, { source: { ...source, choice: how.choice }, attempt: draft.attempt + 1 })
    await fillDraft(actor, draft, result.reading)
    return undefined
  }
  const tooMany = await countImport(actor)
  if (tooMany) return tooMany
  await updateDraft(actor, draft, { source: { ...source, ...how } })
  await requestReading(actor, draft)
  return undefined
}

/** The draft that still waits for this reading, if it has not been cancelled or asked for again. */
export async function awaitedDraft(actor: LearnerScope, request: ReadingRequest): Promise<Draft | undefined> {
  const draft = await loadDraft(actor, request.draftId)
  return !isRefusal(draft) && draft.state === 'waiting' && draft.attempt === request.attempt ? draft : undefined
}

/** Says whether the result was still awaited. */
export async function finishReading(
  actor: LearnerScope,
  request: ReadingRequest,
  result: { reading: Reading } | { refusal: DraftRefusal },
): Promise<boolean> {
  const draft = await awaitedDraft(actor, request)
  if (!draft) return false
  if ('refusal' in result) await updateDraft(actor, draft, { state: 'refused', refusal: result.refusal })
  else await (request.edited ? refillDraft : fillDraft)(actor, draft, result.reading)
  return true
}

/** Goes back to the rows that the draft has: from a reading, a refusal or the bin. With none, it is discarded. */
export async function backToRows(actor: LearnerScope, draft: Draft): Promise<void> {
  if (draft.state !== 'waiting' && draft.state !== 'refused' && draft.state !== 'discarded') return
  const { kept, leftOut } = await countRows(actor, draft)
  await updateDraft(actor, draft, { state: kept + leftOut > 0 ? 'open' : 'discarded', refusal: null })
}

async function requestReading(actor: AccountScope, draft: Draft, edited?: Upload): Promise<void> {
  const attempt = draft.attempt + 1
  await updateDraft(actor, draft, { state: 'waiting', refusal: null, attempt })
  await startTask(actor, readDraft, { draftId: draft.id, attempt, edited }, { asker: askerOf(actor) })
}

export async function countImport(actor: LearnerScope): Promise<Refusal | undefined> {
  const day = todayOf(actor)
  const { count } = await actor.tx
    .insertInto('importTallies')
    .values({ learnerId: actor.learner.id, day, count: 1 })
    .onConflict((conflict) =>
      conflict.column('learnerId').doUpdateSet({
        day,
        count: sql`case when import_tallies.day = excluded.day then import_tallies.count + 1 else 1 end`,
      }),
    )
    .returning('count')
    .executeTakeFirstOrThrow()
  const limit = actor.installation.limits.importsPerDay
  return count > limit ? refuse('too-many-imports', { limit }) : undefined
}
