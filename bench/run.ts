import { Command, Option } from 'commander'
import { SCENARIOS, type Size } from './load/scenarios.ts'

const SIZES: Record<string, Size> = {
  small: { learners: 10_000, deckNotes: 10_000, importNotes: 10_000, seconds: 10 },
  full: { learners: 100_000, deckNotes: 50_000, importNotes: 50_000, seconds: 20 },
}

const { size, only } = new Command('bench')
  .addOption(new Option('--size <size>', 'how much is stored').choices(Object.keys(SIZES)).default('small'))
  .addOption(new Option('--only <scenarios...>', 'run only these').choices(Object.keys(SCENARIOS)))
  .parse()
  .opts<{ size: string; only?: string[] }>()

const row = (...[measure = '', result = '', target = '']: (string | undefined)[]): void => {
  process.stdout.write(`| ${measure.padEnd(44)} | ${result.padEnd(36)} | ${target.padEnd(12)} |\n`)
}

row('Measure', 'Result', 'Target')
row('-'.repeat(44), '-'.repeat(36), '-'.repeat(12))
for (const [name, scenario] of Object.entries(SCENARIOS))
  if (only?.includes(name) ?? true) await scenario(SIZES[size] as Size, row)
