import { sum } from '../../lib/statistics.ts'
import { type Bar, drawBars, drawRing } from './charts.ts'
import { type Box, columnOf, fillBox, newCanvas, type Pen, panel, write } from './pen.ts'
import { COLOURS, SIZES } from './theme.ts'

interface Headed {
  readonly title: string
  readonly note?: string
}

interface BarPanel extends Headed {
  readonly bars: readonly Bar[]
  /** Said in the place of bars that are all empty. */
  readonly empty?: string
}

interface Figure {
  readonly text: string
  readonly label: string
}

/** All its texts are already localised. */
export interface ProgressPicture {
  readonly title: string
  readonly subtitle: string
  readonly date: string
  readonly figures: readonly Figure[]
  /** Each week starts on Monday, and the last ends today. */
  readonly activity: Headed & { weeks: readonly { label: string; counts: readonly number[] }[] }
  /** Values are percentages. */
  readonly accuracy: BarPanel
  readonly cards: Headed & { total: string; parts: readonly (Figure & { value: number })[] }
  readonly workload: BarPanel
}

const HEIGHTS = { header: 130, figures: 160, activity: 434, pair: 370, workload: 310 }
const FIGURE_COLOURS = [COLOURS.gold, COLOURS.accent, COLOURS.blue]
/** New, learning, mastered. */
const PART_COLOURS = [COLOURS.blue, COLOURS.gold, COLOURS.accent]

export function drawProgress(picture: ProgressPicture): Promise<Buffer> {
  const { margin, gap, width } = SIZES
  const pen = newCanvas(2 * margin - gap + sum(Object.values(HEIGHTS).map((height) => height + gap)))
  let top: number = margin
  const nextRow = (height: number): Box => {
    const row = { x: margin, y: top, width: width - 2 * margin, height }
    top += height + gap
    return row
  }
  drawHeader(pen, nextRow(HEIGHTS.header), picture)
  drawFigures(pen, nextRow(HEIGHTS.figures), picture.figures)
  drawHeatmap(pen, panel(pen, nextRow(HEIGHTS.activity), picture.activity), picture.activity.weeks)
  const pair = nextRow(HEIGHTS.pair)
  const { accuracy, cards, workload } = picture
  drawBarPanel(pen, columnOf(pair, 0, 2), accuracy, { colour: COLOURS.accent, max: 100 })
  drawCards(pen, panel(pen, columnOf(pair, 1, 2), cards), cards)
  drawBarPanel(pen, nextRow(HEIGHTS.workload), workload, { colour: COLOURS.blue })
  return pen.canvas.encode('png')
}

function drawHeader(pen: Pen, { x, y, width }: Box, { title, subtitle, date }: ProgressPicture): void {
  const left = { x: x + 6, maxWidth: width * 0.7 }
  const right = { x: x + width - 6, maxWidth: width * 0.26, align: 'right' } as const
  write(pen, title, { ...left, y: y + 40, size: SIZES.title, bold: true })
  write(pen, subtitle, { ...left, y: y + 102, size: SIZES.heading, colour: COLOURS.quiet })
  write(pen, 'Deckhand', { ...right, y: y + 50, size: 40, bold: true, colour: COLOURS.accent })
  write(pen, date, { ...right, y: y + 104, size: SIZES.small, colour: COLOURS.quiet })
}

function drawFigures(pen: Pen, row: Box, figures: readonly Figure[]): void {
  for (const [at, { text, label }] of figures.entries()) {
    const box = columnOf(row, at, figures.length)
    const middle = { x: box.x + box.width / 2, maxWidth: box.width - SIZES.padding, align: 'center' } as const
    fillBox(pen, box, COLOURS.panel)
    write(pen, text, { ...middle, y: box.y + 58, size: SIZES.figure, bold: true, colour: FIGURE_COLOURS[at] })
    write(pen, label, { ...middle, y: box.y + 119, size: SIZES.body, colour: COLOURS.quiet })
  }
}

function drawBarPanel(pen: Pen, outer: Box, content: BarPanel, style: Parameters<typeof drawBars>[3]): void {
  const box = panel(pen, outer, content)
  drawBars(pen, box, content.bars, style)
  const middle = { x: box.x + box.width / 2, y: box.y + box.height * 0.4, maxWidth: box.width }
  write(pen, content.empty ?? '', { ...middle, size: SIZES.body, colour: COLOURS.quiet, align: 'center' })
}

/** Shades go by rank, so one marathon does not turn every other day pale. */
function drawHeatmap(pen: Pen, box: Box, weeks: ProgressPicture['activity']['weeks']): void {
  const gap = 7
  const step = (box.width + gap) / weeks.length
  const active = weeks.flatMap(({ counts }) => counts).filter((count) => count > 0)
  const shadeOf = (count: number): string => {
    const rank = active.filter((other) => other <= count).length / active.length
    return COLOURS.heat[Math.ceil(rank * COLOURS.heat.length) - 1] ?? COLOURS.empty
  }
  for (const [column, { label, counts }] of weeks.entries()) {
    const x = box.x + column * step
    for (const [row, count] of counts.entries()) {
      fillBox(pen, { x, y: box.y + row * step, width: step - gap, height: step - gap }, shadeOf(count), 9)
    }
    const place = column === weeks.length - 1 ? ({ x: box.x + box.width, align: 'right' } as const) : { x }
    write(pen, label, {
      ...place,
      y: box.y + 7 * step + 18,
      size: SIZES.small,
      colour: COLOURS.quiet,
      maxWidth: 2.5 * step,
    })
  }
}

function drawCards(pen: Pen, box: Box, { total, parts }: ProgressPicture['cards']): void {
  const side = 216
  const ring = { x: box.x, y: box.y + (box.height - side) / 2, width: side, height: side }
  const coloured = parts.map((part, at) => ({ ...part, colour: PART_COLOURS[at] ?? COLOURS.quiet }))
  drawRing(pen, ring, coloured)
  const middle = { x: ring.x + side / 2, y: ring.y + side / 2, maxWidth: side * 0.64 }
  write(pen, total, { ...middle, size: 44, bold: true, align: 'center' })
  const legend = { x: ring.x + side + SIZES.padding, maxWidth: box.width - side - SIZES.padding / 2 }
  for (const [at, { text, label, colour }] of coloured.entries()) {
    const y = box.y + ((at + 0.5) * box.height) / coloured.length
    write(pen, text, { ...legend, y: y - 17, size: 36, bold: true, colour })
    write(pen, label, { ...legend, y: y + 18, size: SIZES.small, colour: COLOURS.quiet })
  }
}
