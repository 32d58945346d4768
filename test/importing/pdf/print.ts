import { type Browser, chromium } from 'playwright-core'

export interface Document {
  html: string
  /** What the browser itself adds to each page: the date, title, address and page number. */
  browserFurniture?: boolean
}

const BASE_STYLE = `@page { size: A4; margin: 2cm } body { font: 11pt 'Noto Sans', sans-serif; margin: 0 }
  table { border-collapse: collapse } th { text-align: left } td { vertical-align: top } p { margin: 0 }`

export interface Printer {
  print(document: Document): Promise<Uint8Array>
  photograph(document: Document): Promise<Uint8Array>
  close: Browser['close']
}

export async function openPrinter(executablePath: string): Promise<Printer> {
  const browser = await chromium.launch({ executablePath })
  const page = await browser.newPage({ viewport: { width: 700, height: 700 }, deviceScaleFactor: 2 })
  const show = (html: string) =>
    page.setContent(`<!doctype html><title>Words</title><style>${BASE_STYLE}</style>${html}`)
  return {
    async print({ html, browserFurniture = false }) {
      await show(html)
      return page.pdf({ preferCSSPageSize: true, printBackground: true, displayHeaderFooter: browserFurniture })
    },
    async photograph({ html }) {
      await show(html)
      return page.screenshot({ type: 'jpeg', quality: 80 })
    },
    close: () => browser.close(),
  }
}
