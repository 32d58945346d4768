import { monitorEventLoopDelay } from 'node:perf_hooks'
import { saveReading } from '../app/commands/import-save.ts'
import { writeApkg } from '../core/importing/export/apkg.ts'
import { findOrCreateLearner } from '../core/learners/begin-action.ts'
import { BYTES_PER_MB } from '../core/limits.ts'
import { readIsolated } from '../core/readers/sandbox/read-isolated.ts'
import { inScope } from '../core/scope.ts'
import { DAY_MS, MINUTE_MS } from '../lib/clock.ts'
import { withInstallation } from './load/installation.ts'

const NOTES = 10_000
/** Each note's reviews, in days before now. */
const REVIEW_AGES = [60, 59, 55, 40, 10]

const now = new Date()
const rows = Array.from({ length: NOTES }, (_, n) => ({
  note: { front: `Wort ${n}`, back: `word ${n}` },
  history: REVIEW_AGES.map((days) => ({
    card: 'forward' as const,
    atMs: now.getTime() - (days + (n % 365)) * DAY_MS + (n % 600) * MINUTE_MS + n,
    rating: 3 as const,
  })),
}))
const bytes = await writeApkg({ name: 'Bench', rows, media: [] }, now)

await withInstallation(async ({ core }) => {
  const { limits } = core.installation
  const profile = { platform: 'web', workspace: '', userId: '1', name: 'Ana', timeZone: 'Europe/Berlin' } as const
  const delay = monitorEventLoopDelay()
  delay.enable()
  const start = performance.now()
  const result = await readIsolated(bytes, { fileName: 'bench.apkg', limits, maxBytes: limits.uploadMb * BYTES_PER_MB })
  if (!result.ok) throw new Error(`Refused: ${result.refusal.code}`)
  const read = performance.now()
  const saved = await inScope(core, async (scope) =>
    saveReading(await findOrCreateLearner(scope, profile), result.reading, 'bench'),
  )
  if ('code' in saved) throw new Error(saved.message)
  const seconds = (from: number, to = performance.now()) => `${((to - from) / 1000).toFixed(2)} s`
  process.stdout.write(
    `${saved.added} notes with ${saved.reviews} reviews: read in ${seconds(start, read)}, saved in ${seconds(read)}, ` +
      `together ${seconds(start)}; longest pause of the event loop ${Math.round(delay.max / 1e6)} ms\n`,
  )
})
