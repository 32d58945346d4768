import { createHash } from 'node:crypto'
import type { Platform } from '../../../core/learners/identity.ts'
import { DAY_MS, later } from '../../../lib/clock.ts'
import type { AdapterDeps } from './adapter.ts'

const LIMITS = { inMemory: 5000, storedForMs: 180 * DAY_MS }

/** What the platform calls each file that was uploaded. A database fault costs another upload, and never a message. */
export interface UploadCache {
  get(key: string): Promise<string | undefined>
  set(key: string, reference: string): Promise<void>
}

/** `scope` is whatever else limits the reuse of an upload, such as the bot or the workspace. */
export function uploadKey(bytes: Uint8Array, ...scope: string[]): string {
  return createHash('sha256').update(JSON.stringify(scope)).update(bytes).digest('base64')
}

/** The database is asked only where an upload would otherwise follow. */
export function createUploadCache(
  platform: Platform,
  { db, clock, log }: Pick<AdapterDeps, 'db' | 'clock' | 'log'>,
): UploadCache {
  const recent = new Map<string, string>()

  function keep(key: string, reference: string): void {
    // A Map keeps the order of insertion, so its first key is the one that has gone unused the longest.
    recent.delete(key)
    const [oldest] = recent.set(key, reference).keys()
    if (oldest && recent.size > LIMITS.inMemory) recent.delete(oldest)
  }

  async function load(key: string): Promise<string | undefined> {
    const row = await db
      .selectFrom('uploadedFiles')
      .select('reference')
      .where((file) => file.and({ platform, key }))
      .executeTakeFirst()
    return row?.reference
  }

  /** Most charts are shown once, so each new row also clears out the old ones. */
  async function store(key: string, reference: string): Promise<void> {
    const uploadedAt = clock.now()
    await db
      .with('expired', (tables) =>
        tables
          .deleteFrom('uploadedFiles')
          .where('uploadedAt', '<', later(uploadedAt, -LIMITS.storedForMs))
          .where('key', '!=', key),
      )
      .insertInto('uploadedFiles')
      .values({ platform, key, reference, uploadedAt })
      .onConflict((conflict) => conflict.columns(['platform', 'key']).doUpdateSet({ reference, uploadedAt }))
      .execute()
  }

  const warn = (err: unknown): undefined => void log.debug({ err, platform }, 'Uploads are remembered only in memory')
  return {
    async get(key) {
      const reference = recent.get(key) ?? (await load(key).catch(warn))
      if (reference) keep(key, reference)
      return reference
    },
    async set(key, reference) {
      const isKnown = recent.get(key) === reference
      keep(key, reference)
      if (!isKnown) await store(key, reference).catch(warn)
    },
  }
}
