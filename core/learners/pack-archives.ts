import { promisify } from 'node:util'
import { deflateRaw } from 'node:zlib'
import { type AsyncZippable, zip } from 'fflate'

export interface ArchiveFile {
  readonly name: string
  readonly bytes: Uint8Array
  /** Pictures and sound gain nothing from it. */
  readonly compress: boolean
}

/** Room for an entry's two headers with its name, and for the two compressors to differ. */
const SLACK = { entryBytes: 512, share: 0.05 }

/**
 * Packs files into zips of at most `maxBytes`, each of which opens by itself. A file too large for one is cut into
 * `NAME.001`, `NAME.002` and so on. Compression runs off the main thread.
 */
export async function* packArchives(files: AsyncIterable<ArchiveFile>, maxBytes: number): AsyncGenerator<Uint8Array> {
  const room = Math.floor(maxBytes * (1 - SLACK.share))
  let entries: AsyncZippable = {}
  let used = 0
  for await (const file of files) {
    const size = await packedSize(file)
    for (const piece of size > room ? cut(file, room - SLACK.entryBytes) : [file]) {
      const pieceSize = piece === file ? size : await packedSize(piece)
      if (used > 0 && used + pieceSize > room) {
        yield await zipped(entries)
        entries = {}
        used = 0
      }
      entries[piece.name] = [piece.bytes, { level: piece.compress ? 6 : 0 }]
      used += pieceSize
    }
  }
  yield await zipped(entries)
}

async function packedSize({ bytes, compress }: ArchiveFile): Promise<number> {
  return (compress ? await promisify(deflateRaw)(bytes, { level: 1 }) : bytes).length + SLACK.entryBytes
}

function cut(file: ArchiveFile, pieceBytes: number): ArchiveFile[] {
  return Array.from({ length: Math.ceil(file.bytes.length / pieceBytes) }, (_, at) => ({
    ...file,
    name: `${file.name}.${String(at + 1).padStart(3, '0')}`,
    bytes: file.bytes.subarray(at * pieceBytes, (at + 1) * pieceBytes),
  }))
}

function zipped(entries: AsyncZippable): Promise<Uint8Array> {
  return new Promise((resolve, reject) => zip(entries, (error, bytes) => (error ? reject(error) : resolve(bytes))))
}
