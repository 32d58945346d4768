import { readFileSync } from 'node:fs'
import { basename } from 'node:path'
import { BYTES_PER_MB, DEFAULT_LIMITS } from '../core/limits.ts'
import { readPdf } from '../core/readers/pdf/read-pdf.ts'
import { median } from '../lib/statistics.ts'
import { css, each, RULED, table, WIDE } from '../test/importing/pdf/markup.ts'
import { openPrinter } from '../test/importing/pdf/print.ts'
import { GERMAN, type Pair } from '../test/importing/pdf/vocabulary.ts'
import { needsChromium } from '../test/needs.ts'

// Loaded after the reader, which must be the first to load pdf.js.
const { PDFParse } = await import('pdf-parse')

const PAGE_COUNTS = [30, 100, 400]
const ROWS_A_PAGE = 32
const RUNS = 3
const OPTIONS = { fileName: 'list.pdf', limits: DEFAULT_LIMITS, maxBytes: DEFAULT_LIMITS.cliUploadMb * BYTES_PER_MB }

const PAGES: Record<string, (pairs: Pair[]) => string> = {
  'ruled table': (pairs) => table(pairs, ['Deutsch', 'English']),
  'dash lines': (pairs) => each(pairs, ([front, back]) => `<p><b>${front}</b> – ${back}</p>`),
}

interface Sample {
  name: string
  bytes: Uint8Array
}

function documentOf(pageCount: number, layOut: (pairs: Pair[]) => string): string {
  const pages = Array.from({ length: pageCount }, (_, page) =>
    GERMAN.slice(0, ROWS_A_PAGE).map((_, row): Pair => {
      const [front, back] = GERMAN[(page + row) % GERMAN.length] ?? ['', '']
      return [`${front} (${page})`, back]
    }),
  )
  return (
    css(RULED, WIDE, 'section { break-after: page }') + each(pages, (pairs) => `<section>${layOut(pairs)}</section>`)
  )
}

async function generatedSamples(): Promise<Sample[]> {
  const chromium = needsChromium()
  if (!chromium) return []
  const printer = await openPrinter(chromium)
  const samples: Sample[] = []
  for (const [name, layOut] of Object.entries(PAGES))
    for (const pages of PAGE_COUNTS)
      samples.push({ name, bytes: await printer.print({ html: documentOf(pages, layOut) }) })
  await printer.close()
  return samples
}

async function plainText(bytes: Uint8Array) {
  const parser = new PDFParse({ data: new Uint8Array(bytes), verbosity: 0 })
  return parser.getText().finally(() => parser.destroy())
}

async function cpuSeconds(work: () => Promise<unknown>): Promise<number> {
  const before = process.cpuUsage()
  await work()
  const { user, system } = process.cpuUsage(before)
  return (user + system) / 1e6
}

/** Runs are interleaved, after one untimed run each, so that neither pays for compiling the pdf.js that they share. */
async function measure({ name, bytes }: Sample) {
  const { total: pages } = await plainText(bytes)
  const result = await readPdf(bytes, OPTIONS)
  const times = { plain: [] as number[], cards: [] as number[] }
  for (let run = 0; run < RUNS; run++) {
    times.plain.push(await cpuSeconds(() => plainText(bytes)))
    times.cards.push(await cpuSeconds(() => readPdf(bytes, OPTIONS)))
  }
  const [plain, cards] = [median(times.plain), median(times.cards)]
  return {
    name,
    pages,
    rows: result.ok ? result.reading.rows.length : result.refusal.code,
    'pdf-parse CPU s': Number(plain.toFixed(2)),
    'Deckhand CPU s': Number(cards.toFixed(2)),
    'ms a page': Math.round((1000 * cards) / pages),
    ratio: Number((cards / plain).toFixed(1)),
  }
}

const files = process.argv.slice(2).map((path) => ({ name: basename(path), bytes: readFileSync(path) }))
const results = []
for (const sample of files.length > 0 ? files : await generatedSamples()) results.push(await measure(sample))
if (results.length > 0) console.table(results)
