import { writeFile } from 'node:fs/promises'
import { type Command, Option } from 'commander'
import type { ExportedDeck } from '../../core/importing/export/apkg.ts'
import type { ExportFormat } from '../../core/importing/export/job-kinds.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import type { Failure } from './import-wording.ts'

interface Flags {
  learner: string
  format?: ExportFormat
  out?: string
}

export function register(program: Command): void {
  program
    .command('export')
    .description("write a learner's deck as CSV, or as an Anki package with media and history")
    .argument('<deck>', "the deck's name, or a part that only it has")
    .requiredOption('--learner <account>', 'whose deck it is, such as telegram:1234')
    .addOption(new Option('--format <format>', 'csv, unless --out ends in .apkg').choices(['csv', 'apkg']))
    .option('--out <file>', "where to write, replacing what is there; by default a new file of the deck's name")
    .action(async (name: string, flags: Flags) => {
      const failure = await exportDeck(name, flags)
      if (!failure) return
      process.stderr.write(`${failure.message}\n`)
      process.exitCode = 1
    })
}

async function exportDeck(name: string, { learner, out, ...flags }: Flags): Promise<Failure | undefined> {
  const [{ asLearner }, { exportFileName }, { writeDeck }] = await Promise.all([
    import('./as-learner.ts'),
    import('../../core/importing/export/files.ts'),
    import('../../core/importing/export/write-deck.ts'),
  ])
  const format = flags.format ?? (out?.toLowerCase().endsWith('.apkg') ? 'apkg' : 'csv')
  const deck = await asLearner(learner, (actor) => load(actor, name, format))
  if ('code' in deck) return deck
  const path = out ?? exportFileName(deck.name, format)
  const bytes = await writeDeck({ deck, format, now: new Date() })
  try {
    await writeFile(path, bytes, { flag: out ? 'w' : 'wx' })
  } catch (error) {
    const { code } = error as NodeJS.ErrnoException
    const cause = code === 'EEXIST' ? 'it exists already. Name it with --out to replace it' : code
    return { code: 'file-unwritable', message: `Cannot write ${path}: ${cause}.` }
  }
  process.stdout.write(`Wrote ${path}. Notes: ${deck.rows.length}.\n`)
  return undefined
}

async function load(actor: LearnerScope, name: string, format: ExportFormat): Promise<ExportedDeck | Failure> {
  const [{ findDecks, listDecks }, { fold }, { loadForExport }] = await Promise.all([
    import('../../core/decks/decks.ts'),
    import('../../lib/fold.ts'),
    import('../../core/importing/export/load-deck.ts'),
  ])
  const [deck, rival] = await findDecks(actor, name)
  const exported = deck && (!rival || fold(deck.name) === fold(name)) && (await loadForExport(actor, deck, format))
  if (exported) return exported
  const names = (await listDecks(actor)).map((each) => each.name).join(', ') || 'none'
  return {
    code: 'no-such-deck',
    message: `${rival ? 'Several decks match' : 'No deck matches'} “${name}”. Their decks: ${names}.`,
  }
}
