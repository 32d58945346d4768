import { readdirSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import { expect, test } from 'vitest'
import { mean } from '../../lib/statistics.ts'
import { needsShared } from '../../test/needs.ts'
import { DEFAULT_LIMITS } from '../limits.ts'
import { previewCards } from './preview-cards.ts'
import { readFile } from './read-file.ts'

const folder = needsShared('corpus/tables')
const scorer = needsShared('tools/score-import.mjs')
const names = folder && scorer ? readdirSync(folder).filter((name) => !/^SOURCES|\.truth\.tsv$/.test(name)) : []

test.skipIf(names.length === 0)('every real list scores an F1 of 0.98 or more', async () => {
  const { cardKey, f1, readTruth } = await import(scorer)
  for (const fileName of names) {
    const { reading } = await readFile(readFileSync(join(folder, fileName)), {
      fileName,
      limits: DEFAULT_LIMITS,
      maxBytes: 2 ** 20,
    })
    const truth = readTruth(join(folder, fileName.replace(/\.\w+$/, '.truth.tsv')))
    expect(f1(reading.rows.flatMap(previewCards).map(cardKey), truth), fileName).toBeGreaterThanOrEqual(0.98)
  }
})

const wild = needsShared('corpus/wild-tables')
const wildScorer = needsShared('tools/score-wild.mjs')

test.skipIf(!wild || !wildScorer)(
  'untidy real files score a mean F1 of 0.95 or more',
  { timeout: 120_000 },
  async () => {
    const { compare, samplesIn } = await import(wildScorer)
    const scores = []
    for (const { file, keys } of samplesIn(wild)) {
      const { reading } = await readFile(readFileSync(file), {
        fileName: file,
        limits: DEFAULT_LIMITS,
        maxBytes: 2 ** 20,
      })
      // The expected cards have their formulas as written.
      const cards = (reading?.rows.flatMap(previewCards) ?? []).map((card) => ({ ...card, ...card.source }))
      const { f1 } = compare(cards, keys)
      expect(f1 >= 0.8 || !reading || reading.warning !== undefined, `${file} is read badly in silence`).toBe(true)
      scores.push(f1)
    }
    expect(mean(scores)).toBeGreaterThanOrEqual(0.95)
  },
)
