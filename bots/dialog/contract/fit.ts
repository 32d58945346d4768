import type { Line, Span } from './screen.ts'

const graphemes = new Intl.Segmenter()

/** At most `maxLength` UTF-16 units, cut between whole characters, with an ellipsis where something was cut. */
export function clip(text: string, maxLength: number): string {
  if (text.length <= maxLength) return text
  return `${text.slice(0, graphemes.segment(text.slice(0, maxLength + 8)).containing(maxLength - 1)?.index)}…`
}

/** For labels and list rows. */
export function clipLine(text: string, maxLength: number): string {
  return clip(text.replace(/\s+/g, ' ').trim(), maxLength)
}

/**
 * Spreads lines over as few pages as `fits` allows, breaking between lines where it can and losing no character.
 * `fits` is the platform's own test, so it can count escapes and entities. There is always at least one page.
 */
export function paginate(lines: readonly Line[], fits: (page: readonly Line[]) => boolean): Line[][] {
  if (fits(lines)) return [[...lines]]
  const pages: Line[][] = []
  let page: Line[] = []
  for (const piece of lines.flatMap((line) => breakLine(line, fits))) {
    if (page.length > 0 && !fits([...page, piece])) {
      pages.push(page)
      page = []
    }
    page.push(piece)
  }
  return [...pages, page]
}

function breakLine(line: Line, fits: (page: readonly Line[]) => boolean): Line[] {
  const text = line.map((span) => span.text).join('')
  const pieces: Line[] = []
  let start = 0
  while (!fits([slice(line, start, text.length)])) {
    let [low, high] = [start + 1, text.length]
    while (high - low > 1) {
      const middle = (low + high) >> 1
      if (fits([slice(line, start, middle)])) low = middle
      else high = middle
    }
    const end = breakBefore(text, start, low)
    pieces.push(slice(line, start, end))
    start = end
  }
  return [...pieces, slice(line, start, text.length)]
}

/** After a line break or a space if there is one near, else between characters, else between code points. */
function breakBefore(text: string, start: number, limit: number): number {
  const afterLine = text.lastIndexOf('\n', limit - 1) + 1
  if (afterLine > (start + limit) / 2) return afterLine
  const afterSpace = text.lastIndexOf(' ', limit - 1) + 1
  if (afterSpace > (start + limit) / 2) return afterSpace
  const boundary = graphemes.segment(text.slice(start, limit + 8)).containing(limit - start)?.index ?? 0
  if (boundary > 0) return start + boundary
  const splitsPair = (text.codePointAt(limit - 1) ?? 0) > 0xffff
  return splitsPair && limit - 1 > start ? limit - 1 : limit
}

function slice(line: Line, start: number, end: number): Span[] {
  let offset = 0
  return line.flatMap((span) => {
    const text = span.text.slice(Math.max(0, start - offset), Math.max(0, end - offset))
    offset += span.text.length
    return text ? [{ ...span, text }] : []
  })
}
