import { readFile, stat } from 'node:fs/promises'
import { basename } from 'node:path'
import type { Command } from 'commander'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { previewCards } from '../../core/readers/preview-cards.ts'
import { sizeRefusal } from '../../core/readers/read-file.ts'
import type { Reading } from '../../core/readers/reading.ts'
import { readIsolated } from '../../core/readers/sandbox/read-isolated.ts'
import { readSettings } from '../settings.ts'
import { describeReading, describeRefusal, type Failure } from './import-wording.ts'

interface Flags {
  dryRun?: boolean
  learner?: string
  deck?: string
  json?: boolean
  ocr?: string
  encoding?: string
  layout?: string
}

export function register(program: Command): void {
  program
    .command('import')
    .description('read a word list, spreadsheet, PDF or Anki package')
    .argument('<file>')
    .option('--dry-run', 'show the cards and save nothing')
    .option('--learner <account>', 'save the cards for this learner, such as telegram:1234')
    .option('--deck <name>', 'the deck to make or to update')
    .option('--json', 'print JSON')
    .option('--ocr <languages>', 'read a scan or photo in these languages, such as eng,deu')
    .option('--encoding <name>', 'the encoding of a text file, such as windows-1250')
    .option('--layout <name>', 'one of the other readings that a dry run offers')
    .action(async (file: string, flags: Flags) => {
      const outcome = await run(file, flags)
      if (typeof outcome === 'string') process.stdout.write(`${outcome}\n`)
      else printFailure(outcome, flags)
    })
}

async function run(file: string, flags: Flags): Promise<string | Failure> {
  const { dryRun, learner, json } = flags
  if (!dryRun && !learner) {
    return { code: 'no-learner', message: 'Say whose deck it is with --learner, or only look with --dry-run.' }
  }
  const reading = await readPath(file, flags)
  if ('code' in reading) return reading
  if (dryRun || !learner) return json ? JSON.stringify(toJson(reading)) : describeReading(reading)

  const [{ asLearner }, { describeSaved, saveReading }] = await Promise.all([
    import('./as-learner.ts'),
    import('./import-save.ts'),
  ])
  const saved = await asLearner(learner, (actor) => saveReading(actor, reading, basename(file), flags.deck?.trim()))
  if ('code' in saved) return saved
  return json ? JSON.stringify(saved) : describeSaved(saved)
}

async function readPath(file: string, { ocr, encoding, layout }: Flags): Promise<Reading | Failure> {
  if (encoding && !(await import('../../core/readers/text/decode.ts')).isKnownEncoding(encoding)) {
    return { code: 'unknown-encoding', message: `There is no encoding called ${encoding}. Try utf-8 or windows-1252.` }
  }
  const { limits, ocrDataDir } = readSettings()
  const maxBytes = limits.cliUploadMb * BYTES_PER_MB
  const bytes = await load(file, maxBytes)
  if ('code' in bytes) return bytes
  const ocrLanguages = ocr?.split(/[\s,+]+/).filter(Boolean)
  const choice = { encoding, layout }
  const result = await readIsolated(bytes, {
    fileName: basename(file),
    limits,
    maxBytes,
    choice,
    ocrLanguages,
    ocrDataDir,
  })
  return result.ok ? result.reading : describeRefusal(result.refusal)
}

async function load(file: string, maxBytes: number): Promise<Uint8Array | Failure> {
  try {
    // A pipe has no size until it is read.
    const refusal = sizeRefusal((await stat(file)).size || 1, maxBytes)
    return refusal ? describeRefusal(refusal) : await readFile(file)
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    if (code === 'ENOENT') return { code: 'file-not-found', message: `There is no file at ${file}. Check the path.` }
    const cause = code === 'EISDIR' ? 'it is a folder. Name a file in it' : `${code}. Check its permissions`
    return { code: 'file-unreadable', message: `Cannot read ${file}: ${cause}.` }
  }
}

function toJson({ rows, skipped, title, columns, alternatives }: Reading) {
  const reviews = rows.reduce((sum, { history }) => sum + (history?.length ?? 0), 0)
  return { cards: rows.flatMap(previewCards), skipped, reviews, title, columns, alternatives }
}

/** Sets the exit code and returns, since `process.exit` would cut off output that a pipe has not yet taken. */
function printFailure(error: Failure, { json }: Flags): void {
  if (json) process.stdout.write(`${JSON.stringify({ error })}\n`)
  else process.stderr.write(`${error.message}\n`)
  process.exitCode = 1
}
