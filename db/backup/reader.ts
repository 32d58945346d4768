import { pipeline, type Readable } from 'node:stream'
import { createGunzip } from 'node:zlib'
import { causeOf } from '../../lib/errors.ts'
import {
  BackupError,
  END_OF_ROWS,
  FORMAT,
  type Header,
  headerSchema,
  type Section,
  sectionSchema,
  stampSchema,
} from './format.ts'

export interface BackupReader {
  readonly header: Header
  section(): Promise<Section>
  /** Those of the table that `section` has just named. */
  rows(): AsyncGenerator<Buffer>
  /** gzip's checksum comes last, so nothing read is to be trusted until this has resolved. */
  end(): Promise<void>
}

const NEWLINE = 0x0a
const GZIP_MAGIC_FAULT = 'incorrect header check'
const OPENING = Buffer.from(`{"format":"${FORMAT.name}"`)

const notABackup = () => new BackupError('This file is not a Deckhand backup.')
const damaged = (cause?: unknown) => new BackupError('This backup is cut short or damaged.', { cause })

/** Throws a `BackupError` for anything but a whole backup in a format that this release knows. */
export async function openBackup(source: Readable): Promise<BackupReader> {
  const blocks = wholeLines(unzip(source))
  let block: Buffer = Buffer.alloc(0)

  async function hasMore(): Promise<boolean> {
    if (block.length === 0) block = (await blocks.next()).value ?? block
    return block.length > 0
  }

  function take(length: number): Buffer {
    const taken = block.subarray(0, length)
    block = block.subarray(length)
    return taken
  }

  async function jsonLine(): Promise<unknown> {
    if (!(await hasMore())) throw damaged()
    try {
      return JSON.parse(take(block.indexOf(NEWLINE) + 1).toString())
    } catch (cause) {
      throw damaged(cause)
    }
  }

  return {
    header: parseHeader(await jsonLine()),
    async section() {
      const { data, error } = sectionSchema.safeParse(await jsonLine())
      if (error) throw damaged(error)
      return data
    },
    async *rows() {
      while (await hasMore()) {
        if (block.toString('latin1', 0, END_OF_ROWS.length) === END_OF_ROWS) return void take(END_OF_ROWS.length)
        const lastNewline = block.indexOf(`\n${END_OF_ROWS}`)
        yield take(lastNewline < 0 ? block.length : lastNewline + 1)
      }
      throw damaged()
    },
    async end() {
      if (await hasMore()) throw damaged()
    },
  }
}

function parseHeader(line: unknown): Header {
  const stamp = stampSchema.safeParse(line).data
  if (stamp && stamp.version > FORMAT.version) throw madeLater(stamp)
  const { data, error } = headerSchema.safeParse(line)
  if (error) throw damaged(error)
  return data
}

export function madeLater({ release }: Pick<Header, 'release'>): BackupError {
  return new BackupError(`This backup was made by a newer Deckhand (${release}). Upgrade, then restore it.`)
}

async function* unzip(source: Readable): AsyncGenerator<Buffer> {
  try {
    // A fault in the source reaches the last stream too, and is thrown from there.
    yield* pipeline(source, createGunzip(), () => {})
  } catch (error) {
    if (!(error instanceof Error && 'code' in error && String(error.code).startsWith('Z_'))) throw error
    throw causeOf(error) === GZIP_MAGIC_FAULT ? notABackup() : damaged(error)
  }
}

/**
 * Yields blocks that each end with a newline. Another kind of file is rejected before a whole line of it is buffered.
 */
async function* wholeLines(chunks: AsyncIterable<Buffer>): AsyncGenerator<Buffer, undefined> {
  let begun: Buffer[] = []
  let opening = OPENING
  for await (const chunk of chunks) {
    if (!chunk.subarray(0, opening.length).equals(opening.subarray(0, chunk.length))) throw notABackup()
    opening = opening.subarray(chunk.length)
    const end = chunk.lastIndexOf(NEWLINE) + 1
    if (end > 0) {
      yield Buffer.concat([...begun, chunk.subarray(0, end)])
      begun = []
    }
    if (end < chunk.length) begun.push(chunk.subarray(end))
  }
  if (begun.length > 0) throw damaged()
}
