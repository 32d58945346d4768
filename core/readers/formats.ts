import type { Reader, ReadOptions, ReadRefusal } from './reading.ts'
import { refusalFrom } from './refused.ts'
import { type Document, plainTextOf } from './text/document.ts'
import { listZip } from './zip.ts'

interface Clues {
  /** The first bytes, one character each. */
  start: string
  /** The files inside, if it is a zip archive or a compound file. */
  names: string[]
}

const ZIP = /^PK\p{Cc}{2}/u
const PICTURE = /^(?:\x89PNG|\xff\xd8\xff|GIF8[79]a|RIFF.{4}WEBP|II\*\0|MM\0\*|BM.{4}\0{4})/s
/** Word and Excel before 2007, and the wrapping of a later file that has a password. */
const COMPOUND_FILE = '\xd0\xcf\x11\xe0'
const STREAMS = ['EncryptedPackage', 'WordDocument', 'Workbook', 'Book']

const refusing =
  (refusal: ReadRefusal): Reader =>
  async () => ({ ok: false, refusal })

type Loader = (bytes: Uint8Array, options: ReadOptions) => Promise<Document>

const asDocument =
  (load: Loader): Reader =>
  async (bytes, options) => {
    const document = await load(bytes, options)
    if (options.textOnly && !document.isTooLong)
      return { ok: true, reading: { rows: [], skipped: [], text: plainTextOf(document) } }
    return (await import('./text/read-document.ts')).readDocument(document, options)
  }

const workbook = async () => asDocument((await import('./office/workbook.ts')).loadWorkbook)

const holds = (name: RegExp) => (clues: Clues) => clues.names.some((entry) => name.test(entry))

/** The first that matches reads the file. Readers load on demand, since some of their libraries are large. */
const FORMATS: [matches: (clues: Clues) => boolean, load: () => Promise<Reader>][] = [
  [holds(/^collection\.anki2(1b?)?$/), async () => (await import('./anki/read-package.ts')).readAnkiPackage],
  [holds(/^xl\/workbook\.(?:xml|bin)$/), workbook],
  [holds(/^word\/document\d*\.xml$/), async () => asDocument((await import('./office/docx.ts')).loadDocx)],
  [holds(/^ppt\/presentation\.xml$/), async () => asDocument((await import('./office/pptx.ts')).loadPptx)],
  [
    (clues) => holds(/^content\.xml$/)(clues) && holds(/^META-INF\/manifest\.xml$/)(clues),
    async () => asDocument((await import('./office/open-document.ts')).loadOpenDocument),
  ],
  [holds(/^\/EncryptedPackage$/), async () => refusing({ code: 'locked' })],
  [holds(/^\/WordDocument$/), async () => asDocument((await import('./office/doc.ts')).loadDoc)],
  [holds(/^\/(?:Workbook|Book)$/i), workbook],
  // E-books, drawings and Apple's documents hold pictures, but are no picture decks.
  [holds(/^(\[Content_Types\]\.xml|mimetype|Index\/.*\.iwa)$/), async () => refusing({ code: 'unsupported' })],
  [({ start }) => ZIP.test(start), async () => (await import('./pictures/read-archive.ts')).readPictureArchive],
  [
    ({ start }) => /(?:^|[\r\n]|^\xef\xbb\xbf) *%PDF-\d/.test(start),
    async () => (await import('./pdf/read-pdf.ts')).readPdf,
  ],
  [({ start }) => PICTURE.test(start), async () => (await import('./ocr/read-photo.ts')).readPhoto],
  [({ start }) => start.startsWith(COMPOUND_FILE), async () => refusing({ code: 'unsupported' })],
  [({ start }) => start.startsWith('{\\rtf'), async () => asDocument((await import('./office/rtf.ts')).loadRtf)],
  [({ start }) => start.startsWith('SQLite format 3\0'), async () => (await import('./kindle.ts')).readKindleWords],
]

/** A compound file's directory has an entry every 128 bytes, which opens with the name of a stream in UTF-16. */
function listStreams(bytes: Uint8Array): string[] {
  const file = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
  const isListed = (name: string) => {
    const entry = Buffer.from(`${name}\0`, 'utf16le')
    let at = file.indexOf(entry)
    while (at > 0 && at % 128 !== 0) at = file.indexOf(entry, at + 1)
    return at > 0
  }
  return STREAMS.filter(isListed).map((name) => `/${name}`)
}

function namesIn(bytes: Uint8Array, start: string): string[] {
  if (start.startsWith(COMPOUND_FILE)) return listStreams(bytes)
  return ZIP.test(start) ? listZip(bytes) : []
}

/** Tells the format by content alone. Whatever has no signature is tried as text. */
export async function readerFor(bytes: Uint8Array): Promise<Reader> {
  const start = String.fromCharCode(...bytes.subarray(0, 1024))
  const clues = { start, names: namesIn(bytes, start) }
  const [, load] = FORMATS.find(([matches]) => matches(clues)) ?? []
  const read = await (load ? load() : import('./text/read-text-file.ts').then(({ readTextFile }) => readTextFile))
  return (file, options) => read(file, options).catch(refusalFrom)
}
