import { createHash } from 'node:crypto'
import { sql } from 'kysely'
import type { Database } from '../../db/connect.ts'
import type { TxScope } from '../../db/transact.ts'
import type { Download } from '../dialog/contract/adapter.ts'
import type { Attachment } from '../dialog/contract/screen.ts'
import { WEB_LIMITS } from './limits.ts'
import { nextRevision } from './messages.ts'
import type { StoredFile } from './wire.ts'

/** Types that a browser shows but never runs. SVG is not among them, since it can hold scripts. */
const PASSIVE_TYPE =
  /^(image\/(png|jpeg|gif|webp|avif|bmp)|(audio|video)\/(x-)?(mpeg|mp3|mp4|m4a|aac|ogg|opus|wav|flac|webm))$/
const OPAQUE_TYPE = 'application/octet-stream'

const sizeBytes = sql<number>`octet_length(bytes)`

/** Stores a file under its hash, and evicts the least recently sent files above the size limit. */
export async function storeFile(
  { tx }: TxScope,
  { name, bytes, description, ...file }: Attachment,
): Promise<StoredFile> {
  const hash = createHash('sha256').update(bytes).digest('hex')
  const bareType = file.mimeType.replace(/;.*/s, '').toLowerCase()
  const isPassive = PASSIVE_TYPE.test(bareType)
  const mimeType = isPassive ? bareType : OPAQUE_TYPE
  await tx
    .insertInto('webFiles')
    .values({ hash, mimeType, bytes })
    .onConflict((conflict) =>
      conflict.column('hash').doUpdateSet({ revision: nextRevision, ...(isPassive && { mimeType }) }),
    )
    .execute()
  await sql`
    delete from web_files where hash in (
      select hash from (select hash, sum(${sizeBytes}) over (order by revision desc) as total from web_files) as files
      where total > ${WEB_LIMITS.storedFileBytes}
    )`.execute(tx)
  return { kind: isPassive ? file.kind : 'file', name, description, hash, sizeBytes: bytes.length }
}

export async function download(db: Database, hash: string, maxBytes: number): Promise<Download> {
  const file = await db
    .selectFrom('webFiles')
    .select(sql<Uint8Array | null>`case when ${sizeBytes} <= ${maxBytes}::float8 then bytes end`.as('bytes'))
    .where('hash', '=', hash)
    .executeTakeFirst()
  if (!file) return { ok: false, cause: 'unavailable' }
  return file.bytes ? { ok: true, bytes: file.bytes } : { ok: false, cause: 'too-large' }
}

/** Honours a byte range, without which browsers cannot seek in audio and video, and Safari will not play them. */
export async function fileResponse(db: Database, hash: string, range = ''): Promise<Response | undefined> {
  const file = await db.selectFrom('webFiles').select(['mimeType', 'bytes']).where('hash', '=', hash).executeTakeFirst()
  if (!file) return undefined
  const { mimeType, bytes } = file
  const headers = {
    'Content-Type': mimeType,
    'Content-Disposition': mimeType === OPAQUE_TYPE ? 'attachment' : 'inline',
    'Content-Security-Policy': "default-src 'none'; sandbox",
    'Cache-Control': 'private, max-age=86400, immutable',
    'Accept-Ranges': 'bytes',
  }
  const [, from, to] = /^bytes=(\d+)-(\d*)$/.exec(range) ?? []
  const [first, last] = [Number(from), Math.min(to ? Number(to) : Infinity, bytes.length - 1)]
  if (from === undefined || first > last) return new Response(bytes, { headers })
  return new Response(bytes.subarray(first, last + 1), {
    status: 206,
    headers: { ...headers, 'Content-Range': `bytes ${first}-${last}/${bytes.length}` },
  })
}
