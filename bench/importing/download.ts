import { createHash } from 'node:crypto'
import { existsSync } from 'node:fs'
import { mkdir, readFile, writeFile } from 'node:fs/promises'
import { join } from 'node:path'
import { Command, Option } from 'commander'
import pMap from 'p-map'
import { fileNameOf, labelOf, loadSamples, type Sample, SETS, type SetName } from './manifest.ts'

const REQUESTS = { atOnce: 4, timeoutMs: 120_000 }

const command = new Command('download')
  .description("Downloads the manifest's files, which keep their owners' licences. Sound copies are not fetched again.")
  .argument('<folder>')
  .addOption(new Option('--set <name>', 'only this set').choices(SETS))
  .option('--root <url>', 'serves OWNER/REPOSITORY/COMMIT/PATH', 'https://raw.githubusercontent.com')
  .parse()
const [folder = ''] = command.args
const { set, root } = command.opts<{ set?: SetName; root: string }>()

const isSound = (bytes: Uint8Array, { sha256 }: Sample) => createHash('sha256').update(bytes).digest('hex') === sha256

async function download(sample: Sample): Promise<void> {
  const file = join(folder, fileNameOf(sample))
  if (existsSync(file) && isSound(await readFile(file), sample)) return
  const path = sample.path.split('/').map(encodeURIComponent).join('/')
  const url = `${root.replace(/\/$/, '')}/${sample.repository}/${sample.commit}/${path}`
  const response = await fetch(url, { signal: AbortSignal.timeout(REQUESTS.timeoutMs) })
  const bytes = new Uint8Array(await response.arrayBuffer())
  if (!response.ok) throw new Error(`the server answered ${response.status}`)
  if (!isSound(bytes, sample)) throw new Error("its SHA-256 is not the manifest's")
  await writeFile(file, bytes)
}

/** A repository may have gone, which is no reason to do without the others. */
async function tryDownload(sample: Sample): Promise<boolean> {
  try {
    await download(sample)
    return true
  } catch (error) {
    // `fetch` says only "fetch failed", and keeps the reason in `cause`.
    console.error(`${labelOf(sample)}: ${error instanceof Error ? (error.cause ?? error.message) : error}`)
    return false
  }
}

await mkdir(folder, { recursive: true })
const samples = (set ? [set] : SETS).flatMap(loadSamples)
const saved = (await pMap(samples, tryDownload, { concurrency: REQUESTS.atOnce })).filter(Boolean)
console.log(`${saved.length} of ${samples.length} files are in ${folder}.`)
if (saved.length < samples.length) process.exitCode = 1
