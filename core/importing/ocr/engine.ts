import { copyFile, mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import Tesseract from 'tesseract.js'
import { ocrDataFiles } from './languages.ts'
import { type Sheet, toPgm } from './sheet.ts'

/** `rows` reads straight across the page, as a table needs; `columns` first looks for blocks of text. */
export type Segmentation = 'rows' | 'columns'

export interface Engine {
  recognise(sheet: Sheet, segmentation: Segmentation): Promise<Tesseract.Line[]>
  stop(): Promise<void>
}

const MODES = { rows: Tesseract.PSM.SINGLE_BLOCK, columns: Tesseract.PSM.AUTO }

/** Starts Tesseract on local data, or names the language that it has no usable data for. */
export async function startEngine(languages: string[], ocrDataDir?: string): Promise<Engine | { missing: string }> {
  const files = ocrDataFiles(ocrDataDir)
  // tesseract.js takes all languages from one folder, and tells gzipped data by its content.
  const folder = await mkdtemp(join(tmpdir(), 'deckhand-ocr-'))
  try {
    for (const language of languages) {
      const file = files.get(language)
      if (!file) return { missing: language }
      await copyFile(file, join(folder, `${language}.traineddata`))
    }
    return await startWorker(languages, folder)
  } finally {
    await rm(folder, { recursive: true })
  }
}

async function startWorker(languages: string[], langPath: string): Promise<Engine | { missing: string }> {
  // A worker that starts with languages and fails to load them never settles, and cannot be stopped.
  const worker = await Tesseract.createWorker([], Tesseract.OEM.LSTM_ONLY, {
    langPath,
    gzip: false,
    cacheMethod: 'none',
    // Without a handler, a failure is also thrown outside of the promise that reports it.
    errorHandler: () => {},
  })
  const stop = async () => void (await worker.terminate())
  try {
    // The first language settles doubtful words, and English would strip the others of their accents.
    await worker.reinitialize(languages.toSorted((a, b) => Number(a === 'eng') - Number(b === 'eng')).join('+'))
    await worker.setParameters({ user_defined_dpi: '300', debug_file: '/dev/null' })
  } catch {
    await stop()
    return { missing: languages.join('+') }
  }
  return {
    stop,
    async recognise(sheet, segmentation) {
      await worker.setParameters({ tessedit_pageseg_mode: MODES[segmentation] })
      const { data } = await worker.recognize(toPgm(sheet), {}, { blocks: true, text: false })
      return (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines)
    },
  }
}
