import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs'
import { basename, join, parse } from 'node:path'
import { Command, InvalidArgumentError } from 'commander'
import { CONFIDENCE } from '../core/readers/judge/choose-reading.ts'
import { WEIGHTS } from '../core/readers/judge/weights.ts'
import { compare, compareExactly, digestOf } from './importing/compare.ts'
import { choose, fitWeights, NAMES, type TrainingFile, type Weights } from './importing/fit-weights.ts'
import { judgedReadingsOf, type LabelledFile } from './importing/judged-readings.ts'
import { fileNameOf, labelOf, loadSamples } from './importing/manifest.ts'
import { type Outcome, totalsOf } from './importing/totals.ts'
import { readTruth, TRUTH_SUFFIX } from './importing/truth.ts'

interface ExtraFolder {
  folder: string
  weight: number
}

/** Only the manifest's files have an owner. */
type Source = LabelledFile & Pick<TrainingFile, 'weight' | 'isExact'> & { owner?: string }
type Gathered = Source & TrainingFile

const WEIGHTS_FILE = new URL('../core/readers/judge/weights.ts', import.meta.url)
const WEIGHTS_TABLE = /(?<=^export const WEIGHTS\b.* = \{\n)[^}]*(?=\})/m
const FOLDS = 4

function addFolder(text: string, earlier: ExtraFolder[] = []): ExtraFolder[] {
  const [, folder = '', weight] = /^(.+)=([\d.]+)$/.exec(text) ?? []
  if (!(Number(weight) > 0)) throw new InvalidArgumentError('Give a folder and a weight over 0, as in lists=0.5.')
  if (!existsSync(folder)) throw new InvalidArgumentError('There is no such folder.')
  return [...earlier, { folder, weight: Number(weight) }]
}

const command: Command = new Command('fit-judge')
  .description("Fits the judge's weights to the manifest's development set, and prints them.")
  .argument('<folder>', 'filled by importing/download.ts')
  .option('--also <folder=weight>', `more files, each NAME.ext beside NAME${TRUTH_SUFFIX}; may be repeated`, addFolder)
  .option('--exact <folder=weight>', 'the same, for truths that must be matched sign for sign', addFolder)
  .option('--only <pattern>', "only the manifest's files whose repository or path matches")
  .option('--check', `cross-validate in ${FOLDS} folds by owner; further folders are always trained on`)
  .option('--write', 'rewrite core/readers/judge/weights.ts')
  .parse()
const flags = command.opts<{
  also?: ExtraFolder[]
  exact?: ExtraFolder[]
  only?: string
  check?: boolean
  write?: boolean
}>()

function fromManifest(folder: string): Source[] {
  const only = new RegExp(flags.only ?? '', 'i')
  const sources = loadSamples('development')
    .filter((sample) => sample.kind !== 'damaged' && only.test(labelOf(sample)))
    .map(
      (sample): Source => ({
        path: join(folder, fileNameOf(sample)),
        fileName: basename(sample.path),
        pages: sample.pages,
        hasCards: sample.kind === 'cards',
        f1Of: (notes) => compare(notes, sample.digests).f1,
        owner: sample.repository.toLowerCase().split('/')[0],
        weight: 1,
        isExact: false,
      }),
    )
  const present = sources.filter(({ path }) => existsSync(path))
  if (present.length < sources.length)
    console.error(`${sources.length - present.length} of ${sources.length} samples are not in ${folder}.`)
  return present
}

/** A file named `damaged-…` is left out, as the manifest's damaged ones are. */
function fromFolder({ folder, weight }: ExtraFolder, isExact: boolean): Source[] {
  return readdirSync(folder).flatMap((fileName): Source | [] => {
    const truthFile = join(folder, parse(fileName).name + TRUTH_SUFFIX)
    if (fileName.startsWith('damaged-') || !existsSync(truthFile)) return []
    const cards = readTruth(truthFile)
    const digests = cards.map(({ front, back }) => digestOf(front, back))
    return {
      path: join(folder, fileName),
      fileName,
      hasCards: cards.length > 0,
      f1Of: (notes) => (isExact ? compareExactly(notes, cards) : compare(notes, digests)).f1,
      weight,
      isExact,
    }
  })
}

/** Only the winner's own confidence warns here. `importing/score.ts` also counts close rivals and refusals. */
function outcomeOf(file: TrainingFile, weights: Weights): Outcome {
  const { f1, confidence } = choose(file, weights)
  return { kind: file.hasCards ? 'cards' : 'no-cards', value: f1, isWarned: confidence < CONFIDENCE.sure }
}

function summaryOf(outcomes: Outcome[]) {
  const without = outcomes.filter(({ kind }) => kind === 'no-cards')
  return {
    ...totalsOf(outcomes.filter(({ kind }) => kind === 'cards')),
    'no cards, in silence': `${without.filter(({ isWarned }) => !isWarned).length} of ${without.length}`,
  }
}

/** An owner's files are often alike, so they stay in one fold. */
function crossValidate(files: Gathered[]): Outcome[] {
  const owners = [...new Set(files.flatMap(({ owner }) => owner ?? []))].sort()
  return Array.from({ length: FOLDS }).flatMap((_, fold) => {
    const isTested = ({ owner }: Gathered) => owner !== undefined && owners.indexOf(owner) % FOLDS === fold
    const weights = fitWeights(files.filter((file) => !isTested(file)))
    return files.filter(isTested).map((file) => outcomeOf(file, weights))
  })
}

function write(table: string): void {
  const source = readFileSync(WEIGHTS_FILE, 'utf8')
  if (!WEIGHTS_TABLE.test(source)) command.error(`${WEIGHTS_FILE.pathname} has no table named WEIGHTS.`)
  writeFileSync(WEIGHTS_FILE, source.replace(WEIGHTS_TABLE, table))
}

const sources = [
  ...fromManifest(command.args[0] ?? ''),
  ...(flags.also ?? []).flatMap((extra) => fromFolder(extra, false)),
  ...(flags.exact ?? []).flatMap((extra) => fromFolder(extra, true)),
]
const files: Gathered[] = []
for (const source of sources) {
  const readings = await judgedReadingsOf(source)
  if (readings.length > 0) files.push({ ...source, readings })
}
if (files.length === 0) command.error('No file gave a reading to learn from.')

const stored: Weights = {
  rank: Object.values(WEIGHTS).map(([rank]) => rank),
  confidence: Object.values(WEIGHTS).map(([, confidence]) => confidence),
}
const fitted = fitWeights(files)
const table = NAMES.map((name, at) => `  ${name}: [${fitted.rank[at]}, ${fitted.confidence[at]}],\n`).join('')
const summaryFor = (some: Gathered[], weights: Weights) => summaryOf(some.map((file) => outcomeOf(file, weights)))
const [own, further] = [files.filter(({ owner }) => owner), files.filter(({ owner }) => !owner)]

console.log(table)
console.table({
  'manifest, stored weights': summaryFor(own, stored),
  'manifest, fitted': summaryFor(own, fitted),
  ...(flags.check && { 'manifest, cross-validated': summaryOf(crossValidate(files)) }),
  ...(further.length > 0 && {
    'folders, stored weights': summaryFor(further, stored),
    'folders, fitted': summaryFor(further, fitted),
  }),
})
if (flags.write) write(table)
