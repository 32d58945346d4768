import { childWorker } from '../../../lib/child-worker.ts'
import { fillGaps } from '../../decks/gaps.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Draft } from './draft.ts'
import { spreadSample } from './sample.ts'

const GUESS = { fewestNotes: 5, sampleNotes: 100, sideCharacters: 100 }

/** The detector's tables take about 30 MB, and loading them would hold up everyone's taps. */
const detect = childWorker<string[], (string | null)[]>(
  { name: 'languages-child', parentUrl: import.meta.url },
  { timeoutMs: 20_000, idleMs: 60_000, requestsPerProcess: 10_000, heapMb: 256 },
)

/**
 * Starts the detector if this many notes will need it. A job waits for that before it stores a draft, since a
 * transaction that waited would hold a pooled connection for the second that it takes.
 */
export async function warmLanguageDetector(noteCount = Infinity): Promise<void> {
  // A detector that cannot start fails again in `guessLanguages`, where that is reported.
  if (noteCount >= GUESS.fewestNotes) await detect([]).catch(() => {})
}

export async function guessLanguages(
  notes: readonly NoteContent[],
): Promise<Pick<Draft, 'frontLanguage' | 'backLanguage'>> {
  if (notes.length < GUESS.fewestNotes) return { frontLanguage: null, backLanguage: null }
  const sample = spreadSample(notes, GUESS.sampleNotes)
  const textOf = (side: 'front' | 'back'): string =>
    sample.map((note) => fillGaps(note[side]).slice(0, GUESS.sideCharacters)).join(' ')
  const [frontLanguage = null, backLanguage = null] = (await detect([textOf('front'), textOf('back')])) ?? []
  return { frontLanguage, backLanguage }
}
