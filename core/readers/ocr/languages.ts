import { existsSync, readdirSync } from 'node:fs'
import { resolve } from 'node:path'
import { fileURLToPath } from 'node:url'

const BUNDLED = fileURLToPath(new URL('../../../assets/ocr', import.meta.url))
/** `osd` and `equ` come with Tesseract's data, but are not languages. */
const DATA_FILE = /^(?!osd\.|equ\.)(\w+)\.traineddata(?:\.gz)?$/

/** The data file of each language that can be read. The operator's folder wins over the bundled one. */
export function ocrDataFiles(ocrDataDir?: string): Map<string, string> {
  const folders = ocrDataDir && existsSync(ocrDataDir) ? [BUNDLED, ocrDataDir] : [BUNDLED]
  const files = new Map<string, string>()
  for (const folder of folders) {
    for (const name of readdirSync(folder)) {
      const language = DATA_FILE.exec(name)?.[1]
      if (language) files.set(language, resolve(folder, name))
    }
  }
  return files
}

/** Tesseract's codes for the languages that can be read, in alphabetical order. */
export function ocrLanguages(ocrDataDir?: string): string[] {
  return [...ocrDataFiles(ocrDataDir).keys()].sort()
}
