import { basename } from 'node:path'
import type { Command } from 'commander'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { previewCards } from '../../core/readers/preview-cards.ts'
import type { Choice, Reading } from '../../core/readers/reading.ts'
import { readIsolated } from '../../core/readers/sandbox/read-isolated.ts'
import { readSettings } from '../settings.ts'
import { type ChoiceFlags, choiceOf } from './import-choice.ts'
import { loadFile, writeExplanation } from './import-files.ts'
import { describeReading, describeRefusal, describeWarning, type Failure } from './import-wording.ts'

interface Flags extends ChoiceFlags {
  dryRun?: boolean
  learner?: string
  deck?: string
  json?: boolean
  ocr?: string
  explain?: string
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
    .option('--examples <file>', 'cards as they should be: a front, a tab and a back on each line')
    .option('--pages <ranges>', 'read only these pages of a PDF, such as 3,180-190')
    .option('--sheets <names>', 'read only these sheets of a workbook, such as Nouns,Verbs')
    .option('--explain <folder>', "write each reading's scores there, and pictures of the pages as they were read")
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
  const warning = reading.warning && describeWarning(reading.warning)
  if (json) return JSON.stringify({ ...saved, warning })
  return [describeSaved(saved), ...(warning ? [`Warning: ${warning.message}`] : [])].join('\n')
}

async function readPath(file: string, flags: Flags): Promise<Reading | Failure> {
  const choice = await choiceOf(flags)
  if ('code' in choice) return choice
  const { limits, ocrDataDir } = readSettings()
  const maxBytes = limits.cliUploadMb * BYTES_PER_MB
  const bytes = await loadFile(file, maxBytes)
  if ('code' in bytes) return bytes
  const result = await readIsolated(bytes, {
    fileName: basename(file),
    limits,
    maxBytes,
    choice,
    ocrLanguages: flags.ocr?.split(/[\s,+]+/).filter(Boolean),
    ocrDataDir,
    inspect: flags.explain === undefined ? undefined : 'all-pages',
  })
  const unwritten = flags.explain === undefined ? undefined : await writeExplanation(flags.explain, result)
  if (unwritten) return unwritten
  if (result.ok) return unknownSheet(choice, result.reading) ?? result.reading
  return unknownSheet(choice, result) ?? withSheetNames(describeRefusal(result.refusal), result)
}

function withSheetNames(failure: Failure, { sheets }: Pick<Reading, 'sheets'>): Failure {
  const names = sheets?.map(({ name }) => name).join(', ')
  return names ? { ...failure, message: `${failure.message} Choose sheets with --sheets: ${names}.` } : failure
}

function unknownSheet(choice: Choice, { sheets }: Pick<Reading, 'sheets'>): Failure | undefined {
  const names = sheets?.map(({ name }) => name)
  const unknown = names && choice.sheets?.find((name) => !names.includes(name))
  if (!unknown) return undefined
  return { code: 'no-such-sheet', message: `There is no sheet called "${unknown}". There are: ${names.join(', ')}.` }
}

function toJson({ rows, skipped, title, columns, alternatives, sheets, warning }: Reading) {
  const reviews = rows.reduce((sum, { history }) => sum + (history?.length ?? 0), 0)
  const cards = rows.flatMap(previewCards)
  return { cards, skipped, reviews, title, columns, alternatives, sheets, warning: warning && describeWarning(warning) }
}

/** Sets the exit code and returns, since `process.exit` would cut off output that a pipe has not yet taken. */
function printFailure(error: Failure, { json }: Flags): void {
  if (json) process.stdout.write(`${JSON.stringify({ error })}\n`)
  else process.stderr.write(`${error.message}\n`)
  process.exitCode = 1
}
