import { prepareMedia } from '../../decks/media-file.ts'
import type { MediaFile } from '../../decks/note-content.ts'
import type { NoteRow, Reader, Skipped } from '../reading.ts'
import { openZip, type Zip } from '../zip.ts'
import { legacyNameReader } from './legacy-names.ts'

interface Entry {
  path: string
  folders: string[]
  stem: string
  bytes: Uint8Array
}

const SYSTEM_FILE = /(?:^|\/)(?:__MACOSX\/|\.[^./]|(?:Thumbs\.db|desktop\.ini|ComicInfo\.xml)$)/i
const NUMBERING = /^\d+[\s._)-]+(?=.*\p{L})(?!\d)/u
const CAMERA_NAME = /^(?:(?:img|dscn?|pxl|image|photo|page|scan|screenshot)[\s-]*\d[\d\s.-]*|\d{3,})$/i
/** Unless this share of the names start with a number, the number is part of the name, as in "7 wonders". */
const NUMBERED_SHARE = 0.8

/** Each picture or clip becomes a question whose answer is the file's name. */
export const readPictureArchive: Reader = async (bytes, options) => {
  const opened = openZip(bytes, options)
  if (!opened.ok) return opened
  const entries = listEntries(opened.zip)
  const limit = options.limits.notesPerDeck
  if (entries.length === 0) return { ok: false, refusal: { code: 'empty' } }
  if (entries.length > limit) return { ok: false, refusal: { code: 'too-many-notes', limit } }

  const rows: NoteRow[] = []
  const skipped: Skipped[] = []
  const media = new Map<string, MediaFile>()
  const found: { entry: Entry; file: MediaFile }[] = []
  for (const [index, entry] of entries.entries()) {
    const file = await prepareMedia(entry.bytes)
    if (file) found.push({ entry, file })
    else skipped.push({ text: entry.path, reason: 'unsupported-media' })
    options.onProgress?.(index + 1, entries.length)
  }
  if (found.length === 0) return { ok: false, refusal: { code: 'no-cards' } }

  const shared = sharedFolders(found.map(({ entry }) => entry.folders))
  const numbered = found.filter(({ entry }) => NUMBERING.test(entry.stem)).length >= found.length * NUMBERED_SHARE
  for (const { entry, file } of found) {
    const back = tidy(numbered || entry.stem.startsWith('0') ? entry.stem.replace(NUMBERING, '') : entry.stem)
    const tags = entry.folders.slice(shared.length).map(tidy).filter(Boolean)
    if (!back) {
      skipped.push({ text: entry.path, reason: 'one-side' })
      continue
    }
    const note = { front: '', back, frontMedia: [{ hash: file.hash, kind: file.kind }] }
    rows.push({
      note: tags.length > 0 ? { ...note, tags } : note,
      ...(CAMERA_NAME.test(back) && { doubt: 'unusual-script' }),
    })
    media.set(file.hash, file)
  }
  const title = tidy(shared.at(-1) ?? '')
  return { ok: true, reading: { ...(title && { title }), rows, skipped, media: [...media.values()] } }
}

function listEntries({ entries, legacyNames }: Zip): Entry[] {
  const readLegacy = legacyNameReader([...legacyNames])
  const order = new Intl.Collator('en', { numeric: true })
  return [...entries]
    .map(([name, bytes]) => {
      // macOS stores accents apart from their letters.
      const path = (legacyNames.has(name) ? readLegacy(name) : name).normalize()
      const folders = path.split('/').filter((part) => !/^\.{0,2}$/.test(part))
      const stem = (folders.pop() ?? '').replace(/(?:\.(?:jpe?g|png|gif|webp))?\.[a-z]\w{1,3}$/i, '')
      return { path, folders, stem, bytes }
    })
    .filter(({ path }) => !SYSTEM_FILE.test(path))
    .sort((a, b) => order.compare(a.path, b.path))
}

function sharedFolders([first = [], ...others]: string[][]): string[] {
  const parting = first.findIndex((folder, depth) => others.some((other) => other[depth] !== folder))
  return parting < 0 ? first : first.slice(0, parting)
}

function tidy(name: string): string {
  return name
    .replace(/(?:[_\s]|%20)+/g, ' ')
    .replace(/(?<=\p{L}) ?\(\d{1,2}\)$/u, '')
    .trim()
}
