import type { Reader, ReadRefusal } from './reading.ts'
import { listZip } from './zip.ts'

interface Clues {
  /** The first bytes, one character each. */
  start: string
  /** The files inside, if it is a zip archive. */
  names: string[]
}

const ZIP = /^PK\p{Cc}{2}/u
const PICTURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|BM.{4}\0{4})/s
/** Word and Excel before 2007, and the wrapping of a later file that has a password. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0'

const refusing =
  (refusal: ReadRefusal): Reader =>
  async () => ({ ok: false, refusal })

const refuseCompoundFile: Reader = async (bytes) => {
  const isLocked = Buffer.from(bytes).includes('EncryptedPackage', 0, 'utf16le')
  return { ok: false, refusal: { code: isLocked ? 'locked' : 'unsupported' } }
}

const holds = (name: RegExp) => (clues: Clues) => clues.names.some((entry) => name.test(entry))

/** The first that matches reads the file. Readers load on demand, since some of their libraries are large. */
const FORMATS: [matches: (clues: Clues) => boolean, load: () => Promise<Reader>][] = [
  [holds(/^collection\.anki2(1b?)?$/), async () => (await import('./anki/read-package.ts')).readAnkiPackage],
  [holds(/^xl\/workbook\.xml$/), async () => (await import('./office/read-xlsx.ts')).readXlsx],
  [holds(/^word\/document\d*\.xml$/), async () => (await import('./office/read-docx.ts')).readDocx],
  // Slides, e-books and OpenDocument files hold pictures, but are no picture decks.
  [holds(/^(\[Content_Types\]\.xml|mimetype|Index\/.*\.iwa)$/), async () => refusing({ code: 'unsupported' })],
  [({ start }) => ZIP.test(start), async () => (await import('./pictures/read-archive.ts')).readPictureArchive],
  [
    ({ start }) => /(?:^|[\r\n]|^\xef\xbb\xbf) *%PDF-\d/.test(start),
    async () => (await import('./pdf/read-pdf.ts')).readPdf,
  ],
  [({ start }) => PICTURE.test(start), async () => (await import('./ocr/read-photo.ts')).readPhoto],
  [({ start }) => start.startsWith(COMPOUND_FILE), async () => refuseCompoundFile],
]

/** Tells the format by content alone. Whatever has no signature is tried as text. */
export async function readerFor(bytes: Uint8Array): Promise<Reader> {
  const start = String.fromCharCode(...bytes.subarray(0, 1024))
  const clues = { start, names: ZIP.test(start) ? listZip(bytes) : [] }
  const [, load] = FORMATS.find(([matches]) => matches(clues)) ?? []
  return load ? load() : (await import('./text/read-text-file.ts')).readTextFile
}
