import type { LearnerScope } from '../../learners/learner.ts'
import type { ExportFormat } from './job-kinds.ts'

export interface ExportFile {
  readonly name: string
  readonly bytes: Uint8Array
}

/** A file name holds 255 bytes, and a character may take four. */
const NAME_CHARACTERS = 60

/** A name that is valid on every file system, with no path separators. */
export function exportFileName(deckName: string, format: ExportFormat): string {
  const safe = deckName.replace(/[\\/:*?"<>|\p{Cc}\s]+/gu, ' ').replace(/^[ .-]+/, '')
  return `${[...safe].slice(0, NAME_CHARACTERS).join('').trim() || 'deck'}.${format}`
}

export async function storeExport({ tx, learner, now }: LearnerScope, file: ExportFile): Promise<number> {
  const { id } = await tx
    .insertInto('exports')
    .values({ ...file, learnerId: learner.id, createdAt: now })
    .returning('id')
    .executeTakeFirstOrThrow()
  return id
}

export function loadExport({ tx, learner }: LearnerScope, id: number): Promise<ExportFile | undefined> {
  return tx
    .selectFrom('exports')
    .select(['name', 'bytes'])
    .where((where) => where.and({ id, learnerId: learner.id }))
    .executeTakeFirst()
}
