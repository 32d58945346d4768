import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { promisify } from 'node:util'
import { gunzip } from 'node:zlib'
import Tesseract from 'tesseract.js'
import { type Bitmap, toPgm } from './bitmap.ts'
import { ocrDataFiles } from './languages.ts'

/** `rows` reads straight across the page, as a table needs; `columns` first looks for blocks of text. */
export type Segmentation = 'rows' | 'columns'

export interface Engine {
  recognise(bitmap: Bitmap, segmentation: Segmentation): Promise<Tesseract.Line[]>
  stop(): Promise<void>
}

const MODES = { rows: Tesseract.PSM.SINGLE_BLOCK, columns: Tesseract.PSM.AUTO }

/** Starts Tesseract on local data, or names the language that it has no usable data for. */
export async function startEngine(languages: string[], ocrDataDir?: string): Promise<Engine | { missing: string }> {
  const files = ocrDataFiles(ocrDataDir)
  // tesseract.js takes all languages from one folder.
  const folder = await mkdtemp(join(tmpdir(), 'deckhand-ocr-'))
  try {
    for (const language of languages) {
      const file = files.get(language)
      const model = file && (await readModel(file))
      if (!model) return { missing: language }
      await writeFile(join(folder, `${language}.traineddata`), model)
    }
    return await startWorker(languages, folder)
  } finally {
    await rm(folder, { recursive: true })
  }
}

/** tesseract.js throws where nothing can catch it if a model is broken, so its table of parts is checked first. */
async function readModel(file: string): Promise<Buffer | undefined> {
  const stored = await readFile(file)
  const model = file.endsWith('.gz') ? await promisify(gunzip)(stored).catch(() => undefined) : stored
  const parts = model && model.length > 4 ? model.readUInt32LE(0) : 0
  if (!model || parts === 0 || 4 + 8 * parts > model.length) return undefined
  const offsets = Array.from({ length: parts }, (_, part) => model.readBigInt64LE(4 + 8 * part))
  return offsets.every((offset) => offset < model.length) ? model : undefined
}

async function startWorker(languages: string[], langPath: string): Promise<Engine> {
  // Tesseract prefers the first language for doubtful words, and English would strip the others' accents.
  const inOrder = languages.toSorted((a, b) => Number(a === 'eng') - Number(b === 'eng'))
  const worker = await Tesseract.createWorker(inOrder, Tesseract.OEM.LSTM_ONLY, {
    langPath,
    gzip: false,
    cacheMethod: 'none',
    // Without a handler, a failure is also thrown outside of the promise that reports it.
    errorHandler: () => {},
  })
  await worker.setParameters({ user_defined_dpi: '300', debug_file: '/dev/null' })
  return {
    async stop() {
      await worker.terminate()
    },
    async recognise(bitmap, segmentation) {
      await worker.setParameters({ tessedit_pageseg_mode: MODES[segmentation] })
      const { data } = await worker.recognize(toPgm(bitmap), {}, { blocks: true, text: false })
      return (data.blocks ?? []).flatMap((block) => block.paragraphs).flatMap((paragraph) => paragraph.lines)
    },
  }
}
