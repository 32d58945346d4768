import { mkdtemp, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { sql } from 'kysely'
import { openDatabase } from '../app/database.ts'
import { readSettings } from '../app/settings.ts'
import { createDeck } from '../core/decks/decks.ts'
import { insertNotes } from '../core/decks/write-notes.ts'
import { resultsOf, setView, type View } from '../core/flows/notebook.ts'
import { admit } from '../core/learners/arrive.ts'
import type { Actor } from '../core/learners/learner.ts'
import { adjustNotes } from '../core/scheduling/holds.ts'
import { inScope } from '../core/scope.ts'
import { systemClock } from '../db/clock.ts'
import { migrate } from '../db/migrate.ts'

const SIZE = { decks: 4, notesPerDeck: 50_000, postponedPerDeck: 5000, runs: 5 }

const VIEWS: Record<string, View> = {
  'Every note': {},
  'A rare word': { text: 'wort 4711' },
  'A word in every example': { text: 'beispiel' },
  'Status new': { status: 'new' },
  'Status postponed': { status: 'postponed' },
}

const dataDir = await mkdtemp(join(tmpdir(), 'deckhand-bench-'))
const settings = readSettings({ DATA_DIR: dataDir })
const { db, close } = await openDatabase(settings, (error) => process.stderr.write(`${error}\n`))
const core = { db, clock: systemClock, installation: { ...settings, voices: [] } }

function acts<T>(act: (actor: Actor) => Promise<T>): Promise<T> {
  const profile = { platform: 'web', workspace: '', userId: '1', name: 'Ana' } as const
  return inScope(core, async (scope) => act(await admit(scope, profile)))
}

async function fillDeck(actor: Actor): Promise<void> {
  const deck = await createDeck(actor, { name: 'Bench' })
  const notes = Array.from({ length: SIZE.notesPerDeck }, (_, n) => ({
    note: { front: `das Wort ${n}`, back: `word ${n}`, example: `Das ist ein Beispiel mit der Nummer ${n}.` },
  }))
  const ids = await insertNotes(actor, deck.id, notes)
  await adjustNotes(actor, ids.slice(0, SIZE.postponedPerDeck), { change: 'postpone', days: 7 })
}

try {
  await migrate(db)
  for (let deck = 0; deck < SIZE.decks; deck++) await acts(fillDeck)
  await sql`vacuum analyze`.execute(db)
  for (const [label, view] of Object.entries(VIEWS)) {
    await acts((actor) => setView(actor, view))
    const timesMs: number[] = []
    for (let run = 0; run < SIZE.runs; run++) {
      const start = performance.now()
      await acts((actor) => resultsOf(actor, 0, 10))
      timesMs.push(performance.now() - start)
    }
    process.stdout.write(`${label}: ${timesMs.sort((a, b) => a - b)[SIZE.runs >> 1]?.toFixed(0)} ms\n`)
  }
} finally {
  await close()
  await rm(dataDir, { recursive: true, force: true })
}
