import { BYTES_PER_MB } from '../../core/limits.ts'
import { formatPageRanges, parsePageRanges } from '../../core/readers/pdf/page-range.ts'
import type { Choice, Example } from '../../core/readers/reading.ts'
import { loadFile } from './import-files.ts'
import type { Failure } from './import-wording.ts'

export interface ChoiceFlags {
  encoding?: string
  layout?: string
  pages?: string
  sheets?: string
  examples?: string
}

const EXAMPLES = { most: 20, maxBytes: BYTES_PER_MB }

/** The code pages take a while to load, and most runs need none. */
const decoder = () => import('../../core/readers/text/decode.ts')

export async function choiceOf(flags: ChoiceFlags): Promise<Choice | Failure> {
  const { encoding, layout } = flags
  if (encoding && !(await decoder()).isKnownEncoding(encoding)) {
    return { code: 'unknown-encoding', message: `There is no encoding called ${encoding}. Try utf-8 or windows-1252.` }
  }
  const ranges = parsePageRanges(flags.pages ?? '')
  const pages = ranges && formatPageRanges(ranges)
  if (flags.pages !== undefined && !pages) {
    return { code: 'bad-pages', message: `"${flags.pages}" names no pages. Count from 1, as in --pages 3,180-190.` }
  }
  const sheets = flags.sheets?.split(/(?<!\\),/).flatMap((name) => name.replaceAll('\\,', ',').trim() || [])
  if (sheets?.length === 0) return { code: 'bad-sheets', message: 'Name the sheets, as in --sheets Nouns,Verbs.' }
  const examples = flags.examples === undefined ? undefined : await loadExamples(flags.examples)
  if (examples && 'code' in examples) return examples
  return { encoding, layout, pages, sheets, examples }
}

async function loadExamples(file: string): Promise<Example[] | Failure> {
  const bad = (cause: string): Failure => ({
    code: 'bad-examples',
    message: `${file} ${cause}. Each line needs a front, a tab and a back.`,
  })
  const bytes = await loadFile(file, EXAMPLES.maxBytes)
  if ('code' in bytes) {
    return bytes.code === 'empty' ? bad('is empty') : bytes.code === 'too-large' ? bad('is too large') : bytes
  }
  const { decode, isBinary, likelyEncodings } = await decoder()
  const text = decode(bytes, likelyEncodings(bytes)[0] ?? 'utf-8')
  if (isBinary(text)) return bad('is not a text file')

  const examples: Example[] = []
  for (const [at, line] of text.split(/\r\n|[\r\n]/).entries()) {
    const sides = line.split('\t').flatMap((side) => side.normalize('NFC').trim() || [])
    const [front, back] = sides
    if (!front) continue
    if (!back || sides.length > 2) return bad(`has ${back ? `${sides.length} fields` : 'one field'} on line ${at + 1}`)
    examples.push({ front, back })
  }
  if (examples.length === 0) return bad('is empty')
  return examples.length > EXAMPLES.most ? bad(`has more than ${EXAMPLES.most} cards, and two are enough`) : examples
}
