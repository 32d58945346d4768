import { zipSync } from 'fflate'
import { prepareMedia } from '../../decks/media-file.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import { isXmlDeeperThan, tooDeep } from '../nesting.ts'
import type { ReadOptions } from '../reading.ts'
import { FileRefused } from '../refused.ts'
import { isMarkup, openZip } from '../zip.ts'

export type Entries = Map<string, Uint8Array>

/** Libraries inflate and recurse without a bound, so an office file is proved small and shallow enough first. */
export function openOffice(bytes: Uint8Array, options: ReadOptions): Entries {
  const opened = openZip(bytes, options)
  if (!opened.ok) throw new FileRefused(opened.refusal)
  const { entries } = opened.zip
  if (textAt(entries, 'META-INF/manifest.xml').includes('encryption-data')) throw new FileRefused({ code: 'locked' })
  for (const [name, content] of entries)
    if (isMarkup(name) && isXmlDeeperThan(content, options.limits.nestingDepth)) throw tooDeep(options.limits)
  return entries
}

export function textAt(entries: Entries, path: string): string {
  return new TextDecoder().decode(entries.get(path))
}

/** The checked entries as an archive for a library, which then has nothing to inflate. */
export function repack(entries: Entries): Buffer {
  const packed = zipSync(Object.fromEntries(entries), { level: 0 })
  return Buffer.from(packed.buffer, packed.byteOffset, packed.length)
}

/** A library throws plain errors at a file that it cannot parse. */
export async function orDamaged<T>(parse: () => T | Promise<T>): Promise<T> {
  try {
    return await parse()
  } catch (error) {
    const isLocked = error instanceof Error && /password|encrypt/i.test(error.message)
    throw new FileRefused({ code: isLocked ? 'locked' : 'damaged' })
  }
}

/** The pictures that a chat can show, by the names under which the document has them. */
export async function preparePictures(sources: Iterable<string>, entries: Entries): Promise<Map<string, MediaFile>> {
  const pictures = new Map<string, MediaFile>()
  for (const source of new Set(sources)) {
    const bytes = entries.get(source)
    const file = bytes && (await prepareMedia(bytes))
    if (file) pictures.set(source, file)
  }
  return pictures
}
