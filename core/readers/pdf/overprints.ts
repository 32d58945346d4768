import type { Glyph } from './graphics-state.ts'

/** In ems. Text that is drawn again in the very same place gets no bolder. */
const OVERPRINT = { reach: 0.08, leastShift: 0.005 }
/** In points: the cells in which glyphs are looked up. */
const CELL = { width: 32, height: 8 }

/** Removes overprinted glyphs: fake bold and text shadows draw the same letter twice at a tiny offset. */
export function withoutOverprints(glyphs: Glyph[]): Glyph[] {
  const cells = new Map<number, Glyph[]>()
  const column = (x: number) => Math.floor(x / CELL.width)
  const row = (y: number) => Math.floor(y / CELL.height)
  const originalOf = ({ text, x, y, style }: Glyph) => {
    const reach = Math.min(CELL.height, OVERPRINT.reach * style.size)
    for (let down = row(y - reach); down <= row(y + reach); down++)
      for (let across = column(x - reach); across <= column(x + reach); across++)
        for (const other of cells.get(down * 4096 + across) ?? [])
          if (Math.abs(other.x - x) < reach && Math.abs(other.y - y) < reach && other.text === text) return other
    return undefined
  }
  return glyphs.filter((glyph) => {
    const original = originalOf(glyph)
    if (original) embolden(original, glyph)
    else {
      const key = row(glyph.y) * 4096 + column(glyph.x)
      if (!cells.get(key)?.push(glyph)) cells.set(key, [glyph])
    }
    return !original
  })
}

function embolden(first: Glyph, second: Glyph): void {
  const { style } = first
  const isShifted = Math.hypot(first.x - second.x, first.y - second.y) > OVERPRINT.leastShift * style.size
  if (isShifted && first.width > 0 && !style.bold && style.look !== '' && style.look === second.style.look)
    first.style = { ...style, bold: true, look: `bold ${style.look}` }
}
