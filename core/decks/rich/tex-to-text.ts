import { ACCENTS, FRACTIONS, SUBSCRIPTS, SUPERSCRIPTS, SYMBOLS, type SymbolClass, TYPEFACES } from './tex-symbols.ts'

export interface FormulaText {
  readonly text: string
  /** False where the text only spells the formula out in a line, as `(a + b)/2` does. */
  readonly isFaithful: boolean
}

interface Atom {
  text: string
  kind: SymbolClass | 'space' | 'root'
}

interface Reader {
  readonly tokens: string[]
  at: number
  depth: number
  isFaithful: boolean
  isUnknown: boolean
}

const TOKEN = /\\[a-zA-Z]+|\\[\s\S]|\s+|[\s\S]/gu
const DEEPEST = 40
const IGNORED = /^(?:[bB]igg?[lrm]?|left|right|middle|displaystyle|textstyle|limits|nolimits|!)$/
const SPACE = /^(?:q?quad|[,;:\s])$/
const TEXT = /^(?:text(?:rm|it|bf|sf|tt|normal)?|mbox)$/
const UPRIGHT = /^math(?:rm|it|sf|tt)$/
const CHARACTERS: Record<string, Atom> = {
  '-': { text: '−', kind: 'binary' },
  "'": { text: '′', kind: 'plain' },
  '~': { text: ' ', kind: 'space' },
}
const CLASSES: [RegExp, Atom['kind']][] = [
  [/[=<>:]/, 'relation'],
  [/[+*]/, 'binary'],
  [/[,;]/, 'punctuation'],
  [/[([]/, 'open'],
]

/** A formula as one line of Unicode. Undefined for TeX that is malformed or has a command that is not known here. */
export function texToText(tex: string): FormulaText | undefined {
  const reader: Reader = { tokens: tex.match(TOKEN) ?? [], at: 0, depth: 0, isFaithful: true, isUnknown: false }
  const text = spaced(readUntil(reader, undefined))
  return reader.isUnknown || !text ? undefined : { text, isFaithful: reader.isFaithful }
}

function next(reader: Reader): string | undefined {
  while (reader.tokens[reader.at]?.trim() === '') reader.at++
  return reader.tokens[reader.at++]
}

function peek(reader: Reader): string | undefined {
  const token = next(reader)
  reader.at--
  return token
}

function giveUp(reader: Reader): Atom[] {
  reader.isUnknown = true
  return []
}

function linear(reader: Reader, text: string, kind: Atom['kind'] = 'plain'): Atom[] {
  reader.isFaithful = false
  return [{ text, kind }]
}

function readUntil(reader: Reader, end: string | undefined): Atom[] {
  const atoms: Atom[] = []
  for (let token = next(reader); token !== end && !reader.isUnknown; token = next(reader)) {
    const last = atoms.at(-1)
    if (token === '^' || token === '_') {
      const text = script(reader, token)
      // Limits belong over and under their operator, and after a root a power would seem to be inside it.
      if (
        last?.kind === 'large' ||
        last?.kind === 'root' ||
        (token === '_' && /^(?:lim|min|max)/.test(last?.text ?? ''))
      )
        reader.isFaithful = false
      if (last) last.text += text
      else atoms.push({ text, kind: 'open' })
      continue
    }
    const read = readToken(reader, token)
    if (last?.kind === 'root' && /^[\p{L}\d(]/u.test(read[0]?.text ?? '')) {
      atoms.push(...linear(reader, '·'))
    }
    atoms.push(...read)
  }
  return atoms
}

function argument(reader: Reader): Atom[] {
  return readToken(reader, next(reader))
}

function readToken(reader: Reader, token: string | undefined): Atom[] {
  if (token === undefined || /^[}^_#%$]$/.test(token) || reader.depth >= DEEPEST) return giveUp(reader)
  if (token === '&') return linear(reader, ' ', 'space')
  if (token !== '{' && !token.startsWith('\\')) {
    const kind = CLASSES.find(([pattern]) => pattern.test(token))?.[1] ?? 'plain'
    return [{ text: token, kind, ...CHARACTERS[token] }]
  }
  reader.depth++
  const atoms = token === '{' ? readUntil(reader, '}') : readCommand(reader, token.slice(1))
  reader.depth--
  // `3{,}14` is how a decimal comma is written.
  return token === '{' && atoms[0]?.text === ',' && atoms.length === 1 ? [{ text: ',', kind: 'plain' }] : atoms
}

function script(reader: Reader, mark: '^' | '_'): string {
  const text = argument(reader)
    .map((atom) => atom.text)
    .join('')
  const shifted = changed(text, mark === '^' ? SUPERSCRIPTS : SUBSCRIPTS)
  if (shifted !== undefined) return shifted
  reader.isFaithful = false
  return mark + ([...text].length > 1 ? `(${text})` : text)
}

function changed(text: string, table: Map<string, string>): string | undefined {
  const characters = [...text].map((character) => table.get(character))
  return characters.includes(undefined) ? undefined : characters.join('')
}

function readCommand(reader: Reader, name: string): Atom[] {
  const symbol = SYMBOLS.get(name)
  const [typeface, accent] = [TYPEFACES.get(name), ACCENTS.get(name)]
  const operand = (): string => spaced(argument(reader))
  if (symbol) return [{ ...symbol }]
  if (IGNORED.test(name)) {
    if (/^(?:left|right)$/.test(name) && peek(reader) === '.') next(reader)
    return []
  }
  if (SPACE.test(name)) return [{ text: ' ', kind: 'space' }]
  if (TEXT.test(name)) return [{ text: readWords(reader), kind: 'plain' }]
  if (UPRIGHT.test(name)) return argument(reader)
  if (name === 'operatorname') return [{ text: operand(), kind: 'name' }]
  if (name === 'pmod') return [{ text: ` (mod ${operand()})`, kind: 'plain' }]
  if (typeface) {
    const text = operand()
    const styled = changed(text, typeface)
    return styled === undefined ? linear(reader, text) : [{ text: styled, kind: 'plain' }]
  }
  if (accent) {
    const text = operand()
    if (text === '=' && name.endsWith('hat')) return [{ text: '≙', kind: 'relation' }]
    if (!/^\p{L}$/u.test(text)) return linear(reader, `${name}(${text})`)
    // Few fonts can put an arrow over a letter.
    return name === 'vec' ? linear(reader, text + accent) : [{ text: text + accent, kind: 'plain' }]
  }
  if (name === 'not') {
    const struck = `${operand()}\u0338`.normalize()
    return struck.length === 1 ? [{ text: struck, kind: 'relation' }] : giveUp(reader)
  }
  return readLayout(reader, name, operand)
}

/** Commands that arrange their parts in two dimensions. */
function readLayout(reader: Reader, name: string, operand: () => string): Atom[] {
  const grouped = (text: string): string => (/^(?:[\d.]+|\S\p{M}?[\p{Lm}\p{No}]*)$/u.test(text) ? text : `(${text})`)
  if (/^[dtc]?frac$/.test(name)) {
    const text = `${grouped(operand())}/${grouped(operand())}`
    const fraction = FRACTIONS.get(text)
    if (fraction) return [{ text: fraction, kind: 'plain' }]
    return linear(
      reader,
      /^(?:[\w(^{]|\\(?!right|cdot|times|quad|end|\W))/.test(peek(reader) ?? '') ? `(${text})` : text,
    )
  }
  if (name === 'sqrt') {
    const degree = peek(reader) === '[' && next(reader) ? spaced(readUntil(reader, ']')) : ''
    const radicand = operand()
    const text = `${changed(degree, SUPERSCRIPTS) ?? `(${degree})`}√${grouped(radicand)}`
    return /^√(?:[\d.]+|\p{L})$/u.test(text) ? [{ text, kind: 'root' }] : linear(reader, text)
  }
  if (/^[dt]?binom$/.test(name)) return linear(reader, `C(${operand()}, ${operand()})`)
  if (/^(?:under|over)brace$|^boxed$|^underline$/.test(name)) return linear(reader, `(${operand()})`)
  if (/^(?:stackrel|overset|underset)$/.test(name)) {
    const label = operand()
    return linear(reader, `${operand()}[${label}]`, 'relation')
  }
  if (name === '\\') return linear(reader, '; ', 'punctuation')
  if (name !== 'begin') return giveUp(reader)

  const environment = readWords(reader)
  if (environment === 'array') readWords(reader)
  const body = spaced(readUntil(reader, '\\end')).replace(/;$/, '')
  if (readWords(reader) !== environment) return giveUp(reader)
  const [open = '', close = ''] = { pmatrix: '()', bmatrix: '[]', vmatrix: '||', cases: '{}' }[environment] ?? ''
  return linear(reader, open + body + close)
}

/** An argument in text mode, where spaces count. */
function readWords(reader: Reader): string {
  const end = next(reader) === '{' ? reader.tokens.indexOf('}', reader.at) : -1
  const words = reader.tokens.slice(reader.at, end).join('')
  if (end < 0 || /[{$]|\\[^%&# ]/.test(words)) giveUp(reader)
  else reader.at = end + 1
  return words.replace(/\\(.)/g, '$1').replaceAll('~', ' ')
}

function spaced(atoms: readonly Atom[]): string {
  const pieces = atoms.map(({ text, kind }, at) => {
    const [before, after] = [atoms[at - 1], atoms[at + 1]]
    const followsOperand = before?.kind === 'plain' || before?.kind === 'root' || before?.kind === 'space'
    if (kind === 'binary') return followsOperand ? ` ${text} ` : text
    if (kind === 'relation') return `${before?.kind === kind ? '' : ' '}${text}${after?.kind === kind ? '' : ' '}`
    if (kind === 'punctuation')
      return /\d$/.test(before?.text ?? '') && /^\d/.test(after?.text ?? '') ? text : `${text} `
    if (kind !== 'name' && kind !== 'large') return text
    return `${followsOperand ? ' ' : ''}${text}${after?.kind === 'open' ? '' : ' '}`
  })
  return pieces.join('').replace(/\s+/g, ' ').trim()
}
