import { existsSync, readFileSync } from 'node:fs'
import { basename, join } from 'node:path'
import { Command, Option } from 'commander'
import { BYTES_PER_MB, DEFAULT_LIMITS } from '../../core/limits.ts'
import { readFile } from '../../core/readers/read-file.ts'
import type { Choice } from '../../core/readers/reading.ts'
import { groupBy } from '../../lib/statistics.ts'
import { compare } from './compare.ts'
import { fileNameOf, isPdf, KINDS, labelOf, loadSamples, type Sample, SETS, type SetName } from './manifest.ts'
import { type Outcome, totalsOf } from './totals.ts'
import { examplesFrom, readTruth, TRUTH_SUFFIX } from './truth.ts'

interface Flags {
  set: SetName[]
  format?: 'pdf' | 'other'
  only?: string
  whole?: boolean
  taught?: string
}

const LIMITS = { limits: DEFAULT_LIMITS, maxBytes: DEFAULT_LIMITS.cliUploadMb * BYTES_PER_MB }

const command: Command = new Command('score')
  .description(
    'Reads the downloaded files, and compares their cards with the manifest. Held-out files get totals only.',
  )
  .argument('<folder>', 'filled by download.ts')
  .addOption(new Option('--set <names...>', 'the sets to read').choices(SETS).default(['development']))
  .addOption(new Option('--format <name>', 'only PDFs, or only the other files').choices(['pdf', 'other']))
  .option('--only <pattern>', 'only the development files whose repository or path matches')
  .option('--whole', "read every page of each PDF, and give the recall of the labelled pages' cards")
  .option('--taught <folder>', `give the reader two examples from each file's SHA256${TRUTH_SUFFIX} in this folder`)
  .parse()
const [folder = ''] = command.args
const flags = command.opts<Flags>()

const formatOf = (sample: Sample) => (isPdf(sample) ? 'pdf' : 'other')
const fileOf = (sample: Sample) => join(folder, fileNameOf(sample))

function truthFileOf({ sha256, kind }: Sample): string | undefined {
  return flags.taught && kind !== 'no-cards' ? join(flags.taught, sha256 + TRUTH_SUFFIX) : undefined
}

function isWanted(sample: Sample): boolean {
  if ((flags.whole && !isPdf(sample)) || (flags.format && flags.format !== formatOf(sample))) return false
  return !flags.only || (sample.set === 'development' && new RegExp(flags.only, 'i').test(labelOf(sample)))
}

function choiceFor(sample: Sample): Choice {
  const truthFile = truthFileOf(sample)
  return {
    ...(!flags.whole && sample.pages && { pages: sample.pages }),
    ...(truthFile && { examples: examplesFrom(readTruth(truthFile)) }),
  }
}

async function score(sample: Sample): Promise<Outcome> {
  const { kind, digests } = sample
  const report = (value: number, remark: string) => {
    if (sample.set === 'development') console.log(`${value.toFixed(3)}  ${labelOf(sample)}  ${remark}`.trimEnd())
  }
  const options = { ...LIMITS, fileName: basename(sample.path), choice: choiceFor(sample) }
  const result = await readFile(readFileSync(fileOf(sample)), options).catch((error: unknown) => {
    console.error(`The reader failed on ${labelOf(sample)}.`, sample.set === 'development' ? error : '')
    process.exitCode = 1
  })
  if (!result) return { kind, value: 0, isWarned: false }
  const notes = result.ok ? result.reading.rows.map(({ note }) => note) : []
  const code = result.ok ? result.reading.warning?.code : result.refusal.code
  const value = compare(notes, digests)[flags.whole ? 'recall' : 'f1']
  report(value, `(${notes.length} found, ${digests.length} true)  ${code ?? ''}`)
  return { kind, value, isWarned: code !== undefined }
}

const wanted = flags.set.flatMap(loadSamples).filter(isWanted)
const samples = wanted.filter((sample) =>
  [fileOf(sample), truthFileOf(sample)].every((file) => !file || existsSync(file)),
)
if (wanted.length === 0) command.error('No sample in the manifest matches these options.')
if (samples.length < wanted.length) {
  const lacking = flags.taught ? `a file in ${folder} or a truth in ${flags.taught}` : `a file in ${folder}`
  console.error(`${wanted.length - samples.length} of ${wanted.length} samples lack ${lacking}, and are left out.`)
}
if (samples.length === 0) command.error('Nothing is left to score.')

const table: Record<string, ReturnType<typeof totalsOf>> = {}
for (const [name, group] of groupBy(samples, (sample) => `${sample.set}, ${formatOf(sample)}`)) {
  const outcomes: Outcome[] = []
  for (const sample of group) outcomes.push(await score(sample))
  table[name] = totalsOf(outcomes)
  for (const kind of KINDS) {
    const own = outcomes.filter((outcome) => outcome.kind === kind)
    if (own.length > 0) table[`${name}: ${kind}`] = totalsOf(own)
  }
}
console.log(flags.whole ? "Recall of the labelled pages' cards" : 'F1')
console.table(table)
