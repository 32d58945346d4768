import { drawable } from './glyphs.ts'
import { type Box, fillBox, newCanvas, type Pen, write } from './pen.ts'
import { COLOURS, SIZES } from './theme.ts'

interface Named {
  readonly name: string
  /** Drawn instead of a name that the fonts lack letters for. */
  readonly standIn: string
}

interface LeagueRow extends Named {
  readonly place: string
  readonly tier: string
  readonly move: -1 | 0 | 1
  readonly xp: string
  /** Its XP as a fraction of the leader's. */
  readonly share: number
}

/** All its texts are already localised. */
export interface LeaguePicture {
  readonly title: Named
  readonly subtitle: string
  /** The best first. */
  readonly rows: readonly LeagueRow[]
  readonly footer: string
}

const HEIGHTS = { header: 150, row: 78, between: 10, footer: 64 }
const TEXT = { name: 38, place: 34 }
/** From the row's left edge. */
const COLUMNS = { place: 52, name: 104, nameEnd: 590, arrow: 622, tier: 648, xp: 810 }
const MEDALS = [COLOURS.gold, '#cbd8df', '#dc9a68']
const MOVE_COLOURS = { 1: COLOURS.accent, 0: COLOURS.quiet, [-1]: '#f78f8a' }

/** `unspelt` holds the positions of the rows whose names it could not show in full. */
export async function drawLeague(picture: LeaguePicture): Promise<{ png: Buffer; unspelt: number[] }> {
  const { title, subtitle, rows, footer } = picture
  const { margin } = SIZES
  const width = SIZES.width - 2 * margin
  const topOf = (at: number): number => margin + HEIGHTS.header + at * (HEIGHTS.row + HEIGHTS.between)
  const pen = newCanvas(topOf(rows.length) + HEIGHTS.footer + margin / 2)
  const left = { x: margin + 6, maxWidth: width - 12 }
  write(pen, legible(title), { ...left, y: margin + 36, size: SIZES.title, bold: true })
  write(pen, subtitle, { ...left, y: margin + 102, size: SIZES.heading, colour: COLOURS.quiet })

  const unspelt: number[] = []
  for (const [at, row] of rows.entries()) {
    const box = { x: margin, y: topOf(at), width, height: HEIGHTS.row }
    drawRow(pen, box, row, MEDALS[Number(row.place) - 1])
    if (!drawName(pen, box, row)) unspelt.push(at)
  }

  const y = topOf(rows.length) + HEIGHTS.footer / 2
  write(pen, footer, { ...left, y, size: SIZES.body, colour: COLOURS.quiet, maxWidth: width * 0.76 })
  const right = { x: margin + width - 6, maxWidth: width * 0.2, align: 'right' } as const
  write(pen, 'Deckhand', { ...right, y, size: SIZES.heading, bold: true, colour: COLOURS.accent })
  return { png: await pen.canvas.encode('png'), unspelt }
}

/** A name may lose an emoji, but not letters: it could then read as someone else's. */
function legible({ name, standIn }: Named): string {
  const { text, lost } = drawable(name)
  const isBlank = /^[\s\p{Default_Ignorable_Code_Point}]*$/u.test(text)
  return isBlank || /\p{L}/u.test(lost) ? standIn : text
}

/** Returns whether the whole name was drawn. */
function drawName(pen: Pen, { x, y, height }: Box, row: LeagueRow): boolean {
  const [text, maxWidth] = [legible(row), COLUMNS.nameEnd - COLUMNS.name]
  write(pen, text, { x: x + COLUMNS.name, y: y + height / 2, size: TEXT.name, maxWidth })
  return drawable(row.name).lost === '' && pen.measureText(text).width <= maxWidth
}

function drawRow(pen: Pen, box: Box, { place, tier, move, xp, share }: LeagueRow, medal: string | undefined): void {
  const { x, width, height } = box
  const y = box.y + height / 2
  const radius = 20
  fillBox(pen, box, COLOURS.panel, radius)
  fillBox(pen, { ...box, width: Math.max(2 * radius, width * share) }, `${COLOURS.accent}1c`, radius)
  if (medal) fillBox(pen, { x: x + COLUMNS.place - 28, y: y - 28, width: 56, height: 56 }, medal, 28)
  const ink = medal ? COLOURS.ground : COLOURS.quiet
  write(pen, place, {
    x: x + COLUMNS.place,
    y,
    size: TEXT.place,
    bold: true,
    colour: ink,
    align: 'center',
    maxWidth: 60,
  })

  const colour = MOVE_COLOURS[move]
  if (move !== 0) drawArrow(pen, x + COLUMNS.arrow, y, move, colour)
  write(pen, tier, { x: x + COLUMNS.tier, y, size: SIZES.body, colour, maxWidth: COLUMNS.xp - COLUMNS.tier - 10 })
  const end = width - SIZES.gap
  write(pen, xp, { x: x + end, y, size: TEXT.place, bold: true, align: 'right', maxWidth: end - COLUMNS.xp })
}

function drawArrow(pen: Pen, x: number, y: number, move: -1 | 1, colour: string): void {
  pen.fillStyle = colour
  pen.beginPath()
  pen.moveTo(x, y - 12 * move)
  pen.lineTo(x + 14, y + 11 * move)
  pen.lineTo(x - 14, y + 11 * move)
  pen.fill()
}
