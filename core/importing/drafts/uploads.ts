import { sql } from 'kysely'
import { draftId } from '../../../db/ids.ts'
import { type AccountScope, askerOf } from '../../learners/begin-action.ts'
import { type LearnerScope, todayOf } from '../../learners/learner.ts'
import { type Recipient, startTask } from '../../learners/outbox.ts'
import { BYTES_PER_MB } from '../../limits.ts'
import { sizeRefusal } from '../../readers/read-file.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../../refusal.ts'
import { type Draft, loadDraft, loadOpenDraft, startDraft, storable, type Upload, updateDraft } from './draft.ts'
import { type ReadingRequest, readDraft } from './job-kinds.ts'
import { hasRows } from './rows.ts'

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

/** Starts the task that reads the file: into a new draft, or into the draft whose edited CSV it is. */
export async function receiveFile(actor: AccountScope, upload: Upload, sizeBytes?: number): Promise<Draft | Refusal> {
  const maxBytes = actor.installation.limits.uploadMb * BYTES_PER_MB
  const refusal = sizeBytes === undefined ? undefined : sizeRefusal(sizeBytes, maxBytes)
  const tooMany = refusal ? undefined : await countImport(actor)
  if (tooMany) return tooMany

  const id = draftId.safeParse(Number(DRAFT_FILE.exec(upload.name)?.[1])).data
  const edited = id && !refusal ? await loadOpenDraft(actor, id) : NOT_FOUND
  if (!isRefusal(edited)) {
    await requestReading(actor, askerOf(actor), edited, { edited: upload })
    return edited
  }
  const draft = await startDraft(actor, { name: deckNameOf(upload.name), source: { kind: 'file', upload } })
  if (refusal) await updateDraft(actor, draft, { state: 'refused', refusal: storable(refusal) })
  else await requestReading(actor, askerOf(actor), draft)
  return draft
}

/** The draft that still waits for this reading, if it has not been cancelled or asked for again. */
export async function awaitedDraft(actor: LearnerScope, request: ReadingRequest): Promise<Draft | undefined> {
  const draft = await loadDraft(actor, request.draftId)
  return !isRefusal(draft) && draft.state === 'waiting' && draft.attempt === request.attempt ? draft : undefined
}

/** Returns a waiting, refused or discarded draft to its rows. A draft with no rows is discarded. */
export async function backToRows(actor: LearnerScope, draft: Draft): Promise<void> {
  if (draft.state === 'waiting') await stopWaiting(actor, draft)
  else if (draft.state === 'refused' || draft.state === 'discarded') await reopen(actor, draft)
}

/** Puts the draft back as it was before a reading was asked for. */
export async function stopWaiting(actor: LearnerScope, draft: Draft): Promise<void> {
  if (draft.refusal) await updateDraft(actor, draft, { state: 'refused' })
  else await reopen(actor, draft)
}

async function reopen(actor: LearnerScope, draft: Draft): Promise<void> {
  await updateDraft(actor, draft, { state: (await hasRows(actor, draft)) ? 'open' : 'discarded', refusal: null })
}

/** Starts the reading task. An earlier refusal stays on the draft, so that Cancel can return to it. */
export async function requestReading(
  actor: LearnerScope,
  asker: Recipient,
  draft: Draft,
  how: Omit<ReadingRequest, 'draftId' | 'attempt'> = {},
): Promise<void> {
  const attempt = draft.attempt + 1
  await updateDraft(actor, draft, { state: 'waiting', attempt })
  await startTask(actor, readDraft, { ...how, draftId: draft.id, attempt }, { asker })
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
