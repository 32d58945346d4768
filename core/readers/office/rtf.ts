import { Readable } from 'node:stream'
import { Tokenize } from 'rtf-stream-parser'
import type { Limits } from '../../limits.ts'
import { tooDeep } from '../nesting.ts'
import type { ReadOptions } from '../reading.ts'
import { FileRefused } from '../refused.ts'
import { decode, isKnownEncoding } from '../text/decode.ts'
import type { Document } from '../text/document.ts'
import { documentFromHtml } from './html-document.ts'
import { createRtfPage } from './rtf-page.ts'

interface Token {
  type: number
  word?: string
  param?: number
  data?: Buffer
}

/** What a group passes on to those within it. */
interface State {
  isHidden: boolean
  isBold: boolean
  font: number
  /** How many characters follow each `\u` for readers that know no Unicode. */
  fallbackLength: number
}

const TOKEN = { groupStart: 0, groupEnd: 1, text: 3 }
const UNSEEN = /^(?:\*|fonttbl|colortbl|stylesheet|info|pict|object|fldinst|footnote|(?:header|footer)[lrf]?)$/
const CHARACTERS = new Map(
  Object.entries({
    tab: '\t',
    line: '\n',
    emdash: '—',
    endash: '–',
    bullet: '•',
    lquote: '‘',
    rquote: '’',
    ldblquote: '“',
    rdblquote: '”',
    emspace: ' ',
    enspace: ' ',
    '~': ' ',
    _: '-',
    '\\': '\\',
    '{': '{',
    '}': '}',
  }),
)
/** Code pages by a font's `\fcharset`. */
const CHARSETS: Record<number, number> = {
  128: 932,
  129: 949,
  134: 936,
  136: 950,
  161: 1253,
  162: 1254,
  163: 1258,
  177: 1255,
  178: 1256,
  186: 1257,
  204: 1251,
  222: 874,
  238: 1250,
}

/** The library parts the file into tokens. None that runs on Node 20 also reads its tables. */
function createInterpreter(limits: Limits) {
  const page = createRtfPage()
  const outer: State[] = []
  const codePages = new Map<number, number | undefined>()
  let state: State = { isHidden: false, isBold: false, font: 0, fallbackLength: 1 }
  let usualCodePage = 1252
  let toSkip = 0
  let pending: Buffer[] = []

  /** A letter of a double-byte code page comes as two tokens, so bytes are gathered before they are decoded. */
  function flush(): void {
    if (pending.length === 0) return
    const encoding = `cp${codePages.get(state.font) ?? usualCodePage}`
    page.write(decode(Buffer.concat(pending), isKnownEncoding(encoding) ? encoding : 'cp1252'), state.isBold)
    pending = []
  }

  function control(word: string, param: number | undefined): void {
    if (UNSEEN.test(word)) state.isHidden = true
    else if (word === 'ansicpg') usualCodePage = param ?? usualCodePage
    else if (word === 'f') state.font = param ?? 0
    else if (word === 'fcharset') codePages.set(state.font, CHARSETS[param ?? 0])
    else if (word === 'uc') state.fallbackLength = param ?? 1
    else if (word === 'b' || word === 'plain') state.isBold = word === 'b' && param !== 0
    else if (word === 'u') {
      if (!state.isHidden) page.write(String.fromCharCode(param ?? 0), state.isBold)
      toSkip = state.fallbackLength
    } else if (!state.isHidden) {
      const character = CHARACTERS.get(word)
      if (character) page.write(character, state.isBold)
      else page.control(word)
    }
  }

  return {
    take({ type, word = '', param, data }: Token): void {
      if (data && (type === TOKEN.text || word === "'")) {
        if (!state.isHidden) pending.push(data.subarray(Math.max(toSkip, 0)))
        toSkip -= data.length
        return
      }
      flush()
      toSkip = 0
      if (type === TOKEN.groupEnd) state = outer.pop() ?? state
      else if (type !== TOKEN.groupStart) control(word, param)
      else if (outer.push({ ...state }) > limits.nestingDepth) throw tooDeep(limits)
    },
    finish(): string {
      if (outer.length > 0) throw new FileRefused({ code: 'damaged' })
      return page.html()
    },
  }
}

const CHUNK_BYTES = 16_384

export async function loadRtf(bytes: Uint8Array, { limits }: ReadOptions): Promise<Document> {
  const interpreter = createInterpreter(limits)
  const chunks = Array.from({ length: Math.ceil(bytes.length / CHUNK_BYTES) }, (_, at) =>
    Buffer.from(bytes.subarray(at * CHUNK_BYTES, (at + 1) * CHUNK_BYTES)),
  )
  for await (const token of Readable.from(chunks).pipe(new Tokenize())) interpreter.take(token)
  return documentFromHtml(interpreter.finish(), limits)
}
