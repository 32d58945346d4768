import { mkdir, readFile, stat, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { sizeRefusal } from '../../core/readers/read-file.ts'
import type { ReadResult } from '../../core/readers/reading.ts'
import { describeRefusal, type Failure } from './import-wording.ts'

export async function loadFile(file: string, maxBytes: number): Promise<Uint8Array | Failure> {
  try {
    // `stat` gives a pipe the size 0, which must not be refused as an empty file.
    const refusal = sizeRefusal((await stat(file)).size || 1, maxBytes)
    return refusal ? describeRefusal(refusal) : await readFile(file)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return { code: 'file-not-found', message: `There is no file at ${file}. Check the path.` }
    const cause = code === 'EISDIR' ? 'it is a folder. Name a file in it' : `${code}. Check its permissions`
    return { code: 'file-unreadable', message: `Cannot read ${file}: ${cause}.` }
  }
}

/** Writes what the reader saw, whether or not it gave cards: `scores.json`, `excerpt.txt` and a picture of each page. */
export async function writeExplanation(folder: string, result: ReadResult): Promise<Failure | undefined> {
  const { pictures = [], excerpt = '', candidates = [], pageCount, sections } = result.inspection ?? {}
  const verdict = result.ok
    ? { rowCount: result.reading.rows.length, warning: result.reading.warning }
    : { error: describeRefusal(result.refusal) }
  const scores = { ...verdict, candidates, pageCount, sections }
  try {
    await mkdir(folder, { recursive: true })
    await writeFile(join(folder, 'scores.json'), `${JSON.stringify(scores, null, 2)}\n`)
    await writeFile(join(folder, 'excerpt.txt'), excerpt)
    for (const { page, png } of pictures)
      await writeFile(join(folder, `page-${String(page).padStart(3, '0')}.png`), png)
    return undefined
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    return { code: 'folder-unwritable', message: `Cannot write to ${folder}: ${code}. Name another folder.` }
  }
}
