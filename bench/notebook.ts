import { sql } from 'kysely'
import { createDeck } from '../core/decks/decks.ts'
import { insertNotes } from '../core/decks/write-notes.ts'
import { resultsOf, setView, type View } from '../core/flows/notebook.ts'
import { findOrCreateLearner } from '../core/learners/begin-action.ts'
import type { LearnerScope } from '../core/learners/learner.ts'
import { adjustNotes } from '../core/scheduling/holds.ts'
import { type CoreDeps, inScope } from '../core/scope.ts'
import { withInstallation } from './load/installation.ts'

const SIZE = { decks: 4, notesPerDeck: 50_000, postponedPerDeck: 5000, runs: 5 }

const VIEWS: Record<string, View> = {
  'Every note': {},
  'A rare word': { text: 'wort 4711' },
  'A word in every example': { text: 'beispiel' },
  'Status new': { status: 'new' },
  'Status postponed': { status: 'postponed' },
}

function acts<T>(core: CoreDeps, act: (actor: LearnerScope) => Promise<T>): Promise<T> {
  const profile = { platform: 'web', workspace: '', userId: '1', name: 'Ana' } as const
  return inScope(core, async (scope) => act(await findOrCreateLearner(scope, profile)))
}

async function fillDeck(actor: LearnerScope): Promise<void> {
  const deck = await createDeck(actor, { name: 'Bench' })
  const notes = Array.from({ length: SIZE.notesPerDeck }, (_, n) => ({
    note: { front: `das Wort ${n}`, back: `word ${n}`, example: `Das ist ein Beispiel mit der Nummer ${n}.` },
  }))
  const ids = await insertNotes(actor, deck.id, notes)
  await adjustNotes(actor, ids.slice(0, SIZE.postponedPerDeck), { change: 'postpone', days: 7 })
}

await withInstallation(async ({ core }) => {
  for (let deck = 0; deck < SIZE.decks; deck++) await acts(core, fillDeck)
  await sql`vacuum analyze`.execute(core.db)
  for (const [label, view] of Object.entries(VIEWS)) {
    await acts(core, (actor) => setView(actor, view))
    const timesMs: number[] = []
    for (let run = 0; run < SIZE.runs; run++) {
      const start = performance.now()
      await acts(core, (actor) => resultsOf(actor, 0, 10))
      timesMs.push(performance.now() - start)
    }
    process.stdout.write(`${label}: ${timesMs.sort((a, b) => a - b)[SIZE.runs >> 1]?.toFixed(0)} ms\n`)
  }
})
