import { findFormulas } from './rich/formulas.ts'

/** Text with gaps in Anki's notation, `{{c1::answer::hint}}`. Gaps may nest, and may share a number. */
type Piece = string | { number: number; pieces: Piece[]; hint?: string }

const OPENER = /^\{\{c\d+::$/
const TOKEN = /(\{\{c\d+::|\}\})/

/** TeX has double braces of its own. Where they all pair up, those in `{{c1::\frac{1}{x^{2}}}}` close no gap. */
function tokensOf(text: string): string[] {
  const plain = text.split(TOKEN).filter(Boolean)
  if (!/\{\{c\d+::.*(?:\\[a-z]+|[_^])\{/is.test(text)) return plain
  const tokens = ['']
  const open: ('gap' | 'brace')[] = []
  const pieces = text.match(/\{\{c\d+::|\\.|[\s\S]/g) ?? []
  for (let at = 0; at < pieces.length; at++) {
    const piece = pieces[at] ?? ''
    const closed = piece === '}' ? open.pop() : undefined
    if (piece.startsWith('{')) open.push(piece === '{' ? 'brace' : 'gap')
    if (closed === 'gap' && pieces[++at] !== '}') return plain
    if (closed === 'gap' || piece.startsWith('{{')) tokens.push(closed ? '}}' : piece, '')
    else tokens[tokens.length - 1] += piece
  }
  return open.length > 0 ? plain : tokens.filter(Boolean)
}

function parse(text: string): Piece[] {
  const open: { token: string; pieces: Piece[] }[] = []
  let pieces: Piece[] = []
  for (const token of tokensOf(text)) {
    const outer = token === '}}' ? open.pop() : undefined
    if (outer) {
      outer.pieces.push(closeGap(Number.parseInt(outer.token.slice(3), 10), pieces))
      pieces = outer.pieces
    } else if (OPENER.test(token)) {
      open.push({ token, pieces })
      pieces = []
    } else pieces.push(token)
  }
  return [...open.flatMap((unclosed) => [...unclosed.pieces, unclosed.token]), ...pieces]
}

function closeGap(number: number, pieces: Piece[]): Piece {
  const last = pieces.at(-1)
  if (typeof last !== 'string' || !last.includes('::')) return { number, pieces }
  const at = last.indexOf('::')
  return { number, pieces: [...pieces.slice(0, -1), last.slice(0, at)], hint: last.slice(at + 2) }
}

function gapsIn(pieces: Piece[]): Exclude<Piece, string>[] {
  return pieces.flatMap((piece) => (typeof piece === 'string' ? [] : [piece, ...gapsIn(piece.pieces)]))
}

function write(pieces: Piece[], hidden?: number, blank = (hint: string) => `[${hint}]`): string {
  return pieces
    .map((piece) => {
      if (typeof piece === 'string') return piece
      return piece.number === hidden ? blank(piece.hint || '…') : write(piece.pieces, hidden, blank)
    })
    .join('')
}

export function gapNumbers(text: string): number[] {
  const numbers = gapsIn(parse(text)).map((gap) => gap.number)
  return [...new Set(numbers)].filter((number) => number > 0 && number < 1000).sort((a, b) => a - b)
}

/** The text with that gap hidden and every other filled in. */
export function hideGap(text: string, number: number): string {
  const inFormula = placesInFormulas(text, number)
  const blank = (hint: string): string =>
    inFormula.shift() ? `{\\text{[${hint.replace(/[\\{}$]/g, '')}]}}` : `[${hint}]`
  return write(parse(text), number, blank)
}

/** A gap inside a formula has a formula as its answer. */
export function gapAnswer(text: string, number: number): string {
  const inFormula = placesInFormulas(text, number)
  const answers = gapsIn(parse(text)).flatMap((gap) => (gap.number === number ? [write(gap.pieces)] : []))
  return [...new Set(answers.map((answer, at) => (inFormula[at] ? `\\(${answer}\\)` : answer)))].join(', ')
}

/** For each gap of that number, whether it stands inside a formula. */
function placesInFormulas(text: string, number: number): boolean[] {
  if (!/[$\\]/.test(text)) return []
  const marked = write(parse(text), number, () => 'x\ufdd5')
  const formulas = findFormulas(marked)
  return [...marked.matchAll(/\ufdd5/g)].map((gap) =>
    formulas.some(({ index, source }) => index < gap.index && gap.index < index + source.length),
  )
}

export function fillGaps(text: string): string {
  return write(parse(text))
}
