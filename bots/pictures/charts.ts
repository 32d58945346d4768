import { createCanvas } from '@napi-rs/canvas'
import {
  ArcElement,
  BarController,
  BarElement,
  CategoryScale,
  Chart,
  type ChartConfiguration,
  type ChartItem,
  DoughnutController,
  LinearScale,
} from 'chart.js'
import { type Box, fillBox, type Pen, write } from './pen.ts'
import { COLOURS, SIZES } from './theme.ts'

Chart.register(ArcElement, BarController, BarElement, CategoryScale, DoughnutController, LinearScale)

export interface Bar {
  readonly label: string
  readonly value: number
  /** Written over the bar. */
  readonly caption: string
  readonly isToday?: boolean
}

const STILL = { responsive: false, animation: false, devicePixelRatio: 1 } as const
const BARS = { textRoom: 40, share: 0.68, radius: 10, stubHeight: 6 }

/** A day with nothing keeps a stub, so an empty chart still has a shape. Without `max`, the tallest bar fills the box. */
export function drawBars(
  pen: Pen,
  box: Box,
  bars: readonly Bar[],
  { colour, max }: { colour: string; max?: number },
): void {
  const { textRoom, share, radius, stubHeight } = BARS
  const plot = { ...box, y: box.y + textRoom, height: box.height - 2 * textRoom }
  const values = bars.map(({ value }) => value)
  const top = max ?? Math.max(1, ...values)
  const [step, baseline] = [box.width / bars.length, plot.y + plot.height]
  for (const [at, { label, value, caption, isToday }] of bars.entries()) {
    const text = { x: box.x + (at + 0.5) * step, size: SIZES.small, align: 'center', maxWidth: step - 4 } as const
    const stub = { x: text.x - (step * share) / 2, y: baseline - stubHeight, width: step * share, height: stubHeight }
    fillBox(pen, stub, value > 0 ? colour : COLOURS.empty, stubHeight / 2)
    write(pen, caption, { ...text, y: baseline - Math.max(stubHeight, (plot.height * value) / top) - textRoom / 2 })
    write(pen, label, {
      ...text,
      y: baseline + textRoom * 0.7,
      bold: isToday,
      colour: isToday ? COLOURS.ink : COLOURS.quiet,
    })
  }
  const style = { backgroundColor: colour, borderRadius: radius, categoryPercentage: 1, barPercentage: share }
  drawChart(pen, plot, {
    type: 'bar',
    data: { labels: bars.map((_, at) => at), datasets: [{ data: values, ...style }] },
    options: {
      ...STILL,
      layout: { autoPadding: false },
      scales: { x: { display: false }, y: { display: false, min: 0, max: top } },
    },
  })
}

export function drawRing(pen: Pen, box: Box, parts: readonly { value: number; colour: string }[]): void {
  const present = parts.filter(({ value }) => value > 0)
  const shown = present.length > 0 ? present : [{ value: 1, colour: COLOURS.empty }]
  const dataset = { data: shown.map(({ value }) => value), backgroundColor: shown.map(({ colour }) => colour) }
  drawChart(pen, box, {
    type: 'doughnut',
    data: { datasets: [{ ...dataset, borderWidth: 0 }] },
    options: { ...STILL, cutout: '72%' },
  })
}

function drawChart<Type extends 'bar' | 'doughnut'>(pen: Pen, box: Box, config: ChartConfiguration<Type>): void {
  const canvas = createCanvas(Math.round(box.width), Math.round(box.height))
  // chart.js is typed for a browser's canvas, and uses nothing that this one lacks.
  const chart = new Chart(canvas as unknown as ChartItem, config)
  pen.drawImage(canvas, Math.round(box.x), Math.round(box.y))
  chart.destroy()
}
