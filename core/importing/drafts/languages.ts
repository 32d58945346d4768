import { fillGaps } from '../../decks/gaps.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Draft } from './draft.ts'
import { spreadSample } from './sample.ts'

/** A wrong language does more harm than none: it changes how answers are checked and spoken. */
const GUESS = { fewestNotes: 5, sampleNotes: 100, sideCharacters: 100, leastAccuracy: 0.5 }

/** The breathings and accents that Modern Greek does without. */
const POLYTONIC = /[\u1f00-\u1fff]/

export async function guessLanguages(
  notes: readonly NoteContent[],
): Promise<Pick<Draft, 'frontLanguage' | 'backLanguage'>> {
  if (notes.length < GUESS.fewestNotes) return { frontLanguage: null, backLanguage: null }
  // Its tables take about 30 MB, which a process that never imports need not hold.
  const { detectAll } = await import('tinyld')
  const sample = spreadSample(notes, GUESS.sampleNotes)

  function guess(side: 'front' | 'back'): string | null {
    const text = sample.map((note) => fillGaps(note[side]).slice(0, GUESS.sideCharacters)).join(' ')
    const [best] = detectAll(text)
    if (!best || best.accuracy < GUESS.leastAccuracy) return null
    return best.lang === 'el' && POLYTONIC.test(text) ? 'grc' : best.lang
  }
  return { frontLanguage: guess('front'), backLanguage: guess('back') }
}
