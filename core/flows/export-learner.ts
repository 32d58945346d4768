import { z } from 'zod'
import { DAY_MS, later, MINUTE_MS } from '../../lib/clock.ts'
import { type AccountScope, askerOf } from '../learners/begin-action.ts'
import { type LearnerScope, lockLearner } from '../learners/learner.ts'
import { type NoticeKind, notify, type Recipient, startTask, type TaskKind } from '../learners/outbox.ts'
import { type ArchiveFile, packArchives } from '../learners/pack-archives.ts'
import { type Refusal, refuse } from '../refusal.ts'
import { type CoreDeps, inScope } from '../scope.ts'
import { LEARNER_DATA } from './learner-data.ts'
import { mediaOf } from './media-in-use.ts'

const EXPORT = {
  /** What every platform takes as one file. */
  archiveBytes: 10_000_000,
  rowsPerFile: 10_000,
  gapMinutes: 10,
  keptMs: DAY_MS,
}

export const packData: TaskKind<null> = { name: 'pack-data', schema: z.null(), lane: 'files' }

const archive = z.object({ id: z.int(), part: z.int(), parts: z.int() })

export const dataPacked: NoticeKind<z.infer<typeof archive>> = {
  name: 'data-packed',
  schema: archive,
  expiresAfterMs: EXPORT.keptMs,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

export const dataNotPacked: NoticeKind<null> = {
  name: 'data-not-packed',
  schema: z.null(),
  expiresAfterMs: EXPORT.keptMs,
  whenUnsure: 'repeat',
  urgency: 'reply',
}

export async function askForData(actor: AccountScope): Promise<Refusal | undefined> {
  const { tx, now, learner } = actor
  const recent = await tx
    .selectFrom('outbox')
    .select('id')
    .where((row) => row.and({ learnerId: learner.id, kind: packData.name }))
    .where('state', '<>', 'failed')
    .where('createdAt', '>', later(now, -EXPORT.gapMinutes * MINUTE_MS))
    .executeTakeFirst()
  if (recent) return refuse('data-just-sent', { minutes: EXPORT.gapMinutes })
  await startTask(actor, packData, null, { asker: askerOf(actor) })
  return undefined
}

/** Packs all that is kept about a learner, and sends it to the private chat of the account that asked. */
export async function exportLearner(core: CoreDeps, { learnerId, accountId }: Recipient): Promise<void> {
  const asLearner = <T>(act: (actor: LearnerScope) => Promise<T>): Promise<T | undefined> =>
    inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      return actor && act(actor)
    })

  const kept = await asLearner(async (actor) => ({ records: await recordsOf(actor), media: await mediaOf(actor) }))
  if (!kept) return
  const ids: number[] = []
  for await (const bytes of packArchives(filesOf(core, kept.records, kept.media), EXPORT.archiveBytes)) {
    const id = await asLearner((actor) => storeArchive(actor, bytes))
    if (id === undefined) return
    ids.push(id)
  }
  await asLearner(async (actor) => {
    for (const [at, id] of ids.entries()) {
      await notify(actor, { learnerId, accountId }, dataPacked, { id, part: at + 1, parts: ids.length })
    }
  })
}

export async function loadArchive({ tx, learner }: LearnerScope, id: number): Promise<Uint8Array | undefined> {
  const stored = await tx
    .selectFrom('dataArchives')
    .select('bytes')
    .where((row) => row.and({ id, learnerId: learner.id }))
    .executeTakeFirst()
  return stored?.bytes
}

async function storeArchive({ tx, now, learner }: LearnerScope, bytes: Uint8Array): Promise<number> {
  const { id } = await tx
    .insertInto('dataArchives')
    .values({ learnerId: learner.id, bytes, expiresAt: later(now, EXPORT.keptMs) })
    .returning('id')
    .executeTakeFirstOrThrow()
  return id
}

async function recordsOf(actor: LearnerScope): Promise<[name: string, record: unknown][]> {
  const records: [string, unknown][] = []
  for (const subject of LEARNER_DATA.toReversed()) records.push(...Object.entries(await subject.export(actor)))
  return records
}

/** Media is read a file at a time, since all of it together may not fit in memory. */
async function* filesOf({ db }: CoreDeps, records: [string, unknown][], media: string[]): AsyncGenerator<ArchiveFile> {
  for (const [name, record] of records) {
    for (const [at, chunk] of chunksOf(record).entries()) {
      const bytes = Buffer.from(JSON.stringify(chunk, null, 2))
      yield { name: at === 0 ? `${name}.json` : `${name}-${at + 1}.json`, bytes, compress: true }
    }
  }
  for (const hash of media) {
    const file = await db.selectFrom('media').select(['mimeType', 'bytes']).where('hash', '=', hash).executeTakeFirst()
    if (!file) continue
    const extension = file.mimeType === 'audio/mpeg' ? 'mp3' : /\/(?:x-)?(\w+)/.exec(file.mimeType)?.[1]
    yield { name: `media/${hash}.${extension}`, bytes: file.bytes, compress: false }
  }
}

/** An empty record makes no file. */
function chunksOf(record: unknown): unknown[] {
  if (!Array.isArray(record)) return record === undefined || record === null ? [] : [record]
  const size = EXPORT.rowsPerFile
  return Array.from({ length: Math.ceil(record.length / size) }, (_, at) => record.slice(at * size, (at + 1) * size))
}
