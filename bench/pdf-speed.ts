import { BYTES_PER_MB, DEFAULT_LIMITS } from '../core/limits.ts'
import { readPdf } from '../core/readers/pdf/read-pdf.ts'
import { css, each, RULED, table, WIDE } from '../test/importing/pdf/markup.ts'
import { openPrinter } from '../test/importing/pdf/print.ts'
import { GERMAN, type Pair } from '../test/importing/pdf/vocabulary.ts'
import { needsChromium } from '../test/needs.ts'

const PAGE_COUNTS = [25, 100, 400]
const ROWS_A_PAGE = 32

const PAGES: Record<string, (pairs: Pair[]) => string> = {
  'ruled table': (pairs) => table(pairs, ['Deutsch', 'English']),
  'dash lines': (pairs) => each(pairs, ([front, back]) => `<p><b>${front}</b> – ${back}</p>`),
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

const chromium = needsChromium()
if (chromium) {
  const printer = await openPrinter(chromium)
  const options = { fileName: 'list.pdf', limits: DEFAULT_LIMITS, maxBytes: DEFAULT_LIMITS.cliUploadMb * BYTES_PER_MB }
  const results = []
  for (const [layout, layOut] of Object.entries(PAGES)) {
    for (const pages of PAGE_COUNTS) {
      const bytes = await printer.print({ html: documentOf(pages, layOut) })
      const [started, cpuBefore] = [performance.now(), process.cpuUsage()]
      const result = await readPdf(bytes, options)
      const { user, system } = process.cpuUsage(cpuBefore)
      results.push({
        layout,
        pages,
        rows: result.ok ? result.reading.rows.length : result.refusal.code,
        seconds: Number(((performance.now() - started) / 1000).toFixed(2)),
        cpuSeconds: Number(((user + system) / 1e6).toFixed(2)),
      })
    }
  }
  await printer.close()
  console.table(results)
}
