import { unescape as unescapeUrl } from 'node:querystring'
import { z } from 'zod'
import { pictureSize, prepareMedia, withOverlay } from '../../decks/media-file.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import type { Zip } from '../zip.ts'
import { masksSvg, type Occlusion, occlusionIn } from './occlusion.ts'
import { messagesAt, numberAt, readMessage, textAt } from './protobuf.ts'
import { unzstd } from './unzstd.ts'

export type MediaFault = 'missing-media' | 'unsupported-media'

export interface PackageMedia {
  has(name: string): boolean
  load(source: string): Promise<MediaFile | MediaFault>
  /** The file that a person would look for, if the source cannot be loaded. */
  nameOf(source: string): string
  /** The sources that stand for a picture with masks. */
  readonly occlusions: Set<string>
}

const LIST_FIELD = { entries: 1 }
const ENTRY_FIELD = { name: 1, zipName: 255 }
const legacyList = z.record(z.string(), z.string())

/** Files are stored under numbers, and the entry `media` gives their names. Only those that cards use are unpacked. */
export function openMedia(zip: Zip, compressed: boolean): PackageMedia {
  const read = (entry: string): Uint8Array | undefined => {
    const bytes = zip.entries.get(entry)
    return bytes?.length && compressed ? unzstd(zip, bytes) : bytes
  }
  const listed = readList(read('media'), compressed)
  // Names that differ in case or Unicode form are one file on the systems where most decks are made.
  const entries = new Map([
    ...listed.map(([entry, name]) => [loosely(name), entry] as const),
    ...listed.map(([entry, name]) => [name, entry] as const),
  ])

  function find(source: string): Uint8Array | undefined {
    if (source.startsWith('data:')) return Buffer.from(source.slice(source.indexOf(',') + 1), 'base64')
    const names = [source, unescapeUrl(source)]
    const entry = [...names, ...names.map(loosely)].map((name) => entries.get(name)).find(Boolean)
    return entry === undefined ? undefined : read(entry)
  }

  async function loadFile(source: string): Promise<MediaFile | MediaFault> {
    const bytes = find(source)
    return bytes ? ((await prepareMedia(bytes)) ?? 'unsupported-media') : 'missing-media'
  }

  /** The cards of one picture follow each other. */
  let lastPicture: { name: string; file: MediaFile | MediaFault } | undefined

  /** A question without its masks would show the answer, so it is lost with them. An answer does without. */
  async function loadOcclusion({ picture, maskFile, shapes, isQuestion }: Occlusion): Promise<MediaFile | MediaFault> {
    if (lastPicture?.name !== picture) lastPicture = { name: picture, file: await loadFile(picture) }
    const { file } = lastPicture
    if (typeof file === 'string') return file
    const size = pictureSize(file)
    const svg = shapes && size && masksSvg(shapes, size)
    const masks = maskFile ? find(maskFile) : svg ? Buffer.from(svg) : undefined
    const drawn = masks && (await withOverlay(file, masks))
    if (!isQuestion) return drawn ?? file
    return drawn ? { ...drawn, masked: true } : maskFile && !masks ? 'missing-media' : 'unsupported-media'
  }

  const occlusions = new Set<string>()
  return {
    has: (name) => entries.has(name),
    occlusions,
    load(source) {
      const occlusion = occlusionIn(source, occlusions)
      return occlusion ? loadOcclusion(occlusion) : loadFile(source)
    },
    nameOf(source) {
      const { picture = source, maskFile } = occlusionIn(source, occlusions) ?? {}
      return (maskFile && find(picture) ? maskFile : picture).replace(/^(data:[^;,]*).*/s, '$1')
    },
  }
}

function readList(bytes: Uint8Array | undefined, compressed: boolean): [entry: string, name: string][] {
  if (!bytes?.length) return []
  if (!compressed) return Object.entries(legacyList.parse(JSON.parse(new TextDecoder().decode(bytes))))
  return messagesAt(readMessage(bytes), LIST_FIELD.entries).map((entry, index) => [
    String(numberAt(entry, ENTRY_FIELD.zipName) ?? index),
    textAt(entry, ENTRY_FIELD.name),
  ])
}

function loosely(name: string): string {
  return name.trim().normalize().toLowerCase()
}
