import type { Scope } from '../scope.ts'
import type { MediaFile, MediaRef } from './note-content.ts'

/** Media is kept once however many notes show it. Who may see it follows from who may read those notes. */
export async function storeMedia({ tx, now }: Scope, files: readonly MediaFile[]): Promise<void> {
  for (const { hash, kind, mimeType, bytes } of files) {
    await tx
      .insertInto('media')
      .values({ hash, kind, mimeType, bytes, createdAt: now })
      .onConflict((conflict) => conflict.column('hash').doUpdateSet({ createdAt: now }))
      .execute()
  }
}

export async function loadMedia({ tx }: Scope, refs: readonly MediaRef[]): Promise<MediaFile[]> {
  if (refs.length === 0) return []
  const hashes = [...new Set(refs.map((ref) => ref.hash))]
  const files = await tx
    .selectFrom('media')
    .select(['hash', 'kind', 'mimeType', 'bytes'])
    .where((where) => where('hash', '=', where.fn.any(where.val(hashes))))
    .execute()
  const byHash = new Map(files.map((file) => [file.hash, file]))
  return hashes.flatMap((hash) => byHash.get(hash) ?? [])
}
