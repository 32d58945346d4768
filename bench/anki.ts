import { writeApkg } from '../core/importing/export/apkg.ts'
import { readAnkiPackage } from '../core/readers/anki/read-package.ts'
import { OPTIONS, sketchPackage } from '../test/importing/anki/packages.ts'

const NOTES = 10_000
const REVIEWS_PER_NOTE = 5
const DAY_MS = 86_400_000

async function timed<T>(label: string, work: () => Promise<T>): Promise<T> {
  const start = performance.now()
  const result = await work()
  process.stdout.write(`${label}: ${((performance.now() - start) / 1000).toFixed(2)} s\n`)
  return result
}

async function readRows(bytes: Uint8Array) {
  const result = await readAnkiPackage(bytes, OPTIONS)
  if (!result.ok || result.reading.rows.length !== NOTES) throw new Error('The package did not read whole')
  return result.reading.rows
}

const templated = await sketchPackage({
  templates: [
    ['<div class="word">{{Word}}</div>', '{{FrontSide}}<hr id=answer>{{Meaning}}'],
    ['{{Meaning}}', '{{FrontSide}}<hr id=answer><div class="word">{{Word}}</div>'],
  ],
  notes: Array.from({ length: NOTES }, (_, n) => ({
    Word: `<b>Wort</b>&nbsp;${n}`,
    Meaning: `word ${n}<div>more</div>`,
  })),
})
const rows = await timed(`Read ${NOTES} two-way notes`, () => readRows(templated))

const now = new Date()
const studied = rows.map((row, n) => ({
  ...row,
  history: Array.from({ length: REVIEWS_PER_NOTE }, (_, step) => ({
    card: 'forward' as const,
    atMs: now.getTime() - (REVIEWS_PER_NOTE - step) * DAY_MS + n,
    rating: 3 as const,
  })),
}))
const label = `${NOTES} notes with ${NOTES * REVIEWS_PER_NOTE} reviews`
const exported = await timed(`Export ${label}`, () => writeApkg({ name: 'Bench', rows: studied, media: [] }, now))
await timed(`Read ${label}`, () => readRows(exported))
