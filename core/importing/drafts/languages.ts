import { fillGaps } from '../../decks/gaps.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Draft } from './draft.ts'

/** A wrong language does more harm than none: it changes how answers are checked and spoken. */
const GUESS = { fewestNotes: 5, sampleNotes: 120, notesPerVote: 5, winningShare: 0.5 }

type Languages = Pick<Draft, 'frontLanguage' | 'backLanguage'>

/** Runs of a few notes vote, since one loanword can sway the detector on a whole list. */
export async function guessLanguages(notes: readonly NoteContent[]): Promise<Languages> {
  if (notes.length < GUESS.fewestNotes) return { frontLanguage: null, backLanguage: null }
  const { detect } = await import('tinyld')
  const step = Math.ceil(notes.length / GUESS.sampleNotes)
  const sample = notes.filter((_, at) => at % step === 0)

  function guess(side: 'front' | 'back'): string | null {
    const votes: string[] = []
    for (let from = 0; from + GUESS.notesPerVote <= sample.length; from += GUESS.notesPerVote) {
      const run = sample.slice(from, from + GUESS.notesPerVote)
      votes.push(detect(run.map((note) => fillGaps(note[side]).slice(0, 100)).join(' ')))
    }
    const wins = (tag: string) => votes.filter((vote) => vote === tag).length > votes.length * GUESS.winningShare
    const winner = votes.find(wins) || null
    return winner === 'el' && sample.some((note) => POLYTONIC.test(note[side])) ? 'grc' : winner
  }
  return { frontLanguage: guess('front'), backLanguage: guess('back') }
}

/** The breathings and accents that Modern Greek does without. */
const POLYTONIC = /[\u1f00-\u1fff]/
