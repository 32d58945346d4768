/** Text with gaps in Anki's notation, `{{c1::answer::hint}}`. Gaps may nest, and may share a number. */
type Piece = string | { number: number; pieces: Piece[]; hint?: string }

const TOKEN = /(\{\{c\d+::|\}\})/

function parse(text: string): Piece[] {
  const open: { token: string; pieces: Piece[] }[] = []
  let pieces: Piece[] = []
  for (const token of text.split(TOKEN).filter(Boolean)) {
    const outer = token === '}}' ? open.pop() : undefined
    if (outer) {
      outer.pieces.push(closeGap(Number.parseInt(outer.token.slice(3), 10), pieces))
      pieces = outer.pieces
    } else if (token !== '}}' && TOKEN.test(token)) {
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

function write(pieces: Piece[], hidden?: number): string {
  return pieces
    .map((piece) => {
      if (typeof piece === 'string') return piece
      return piece.number === hidden ? `[${piece.hint || '…'}]` : write(piece.pieces, hidden)
    })
    .join('')
}

export function gapNumbers(text: string): number[] {
  const numbers = gapsIn(parse(text)).map((gap) => gap.number)
  return [...new Set(numbers)].filter((number) => number > 0 && number < 1000).sort((a, b) => a - b)
}

/** The text with that gap hidden and every other filled in. */
export function hideGap(text: string, number: number): string {
  return write(parse(text), number)
}

export function gapAnswer(text: string, number: number): string {
  const answers = gapsIn(parse(text)).flatMap((gap) => (gap.number === number ? [write(gap.pieces)] : []))
  return [...new Set(answers)].join(', ')
}

export function fillGaps(text: string): string {
  return write(parse(text))
}
