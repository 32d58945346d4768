import { createHash } from 'node:crypto'
import type { NoteContent } from '../../core/decks/note-content.ts'

export interface Agreement {
  f1: number
  recall: number
}

/** 36 bits: among the cards of one file, a wrong one all but never matches by chance. */
export const DIGEST_CHARACTERS = 6

/** A side of nothing but signs, such as `->`, is kept as it is. */
function lettersOf(side: string): string {
  const lower = side.normalize('NFKC').toLowerCase()
  return lower.match(/[\p{L}\p{M}\p{N}]+/gu)?.join('') ?? lower.trim()
}

/** Stands for a card in the manifest, which may hold none of the files' text. */
export function digestOf(front: string, back: string): string {
  const hash = createHash('sha256').update(`${lettersOf(front)}\t${lettersOf(back)}`)
  return hash.digest('base64url').slice(0, DIGEST_CHARACTERS)
}

/** The note's sides, and those with the fields put back that the reader may have moved out of them. */
function* wordingsOf(note: NoteContent): Generator<[front: string, back: string]> {
  const { partOfSpeech = '', transcription = '', plural = '', example = '' } = note
  const beforeBack = new Set(['', partOfSpeech, transcription, transcription + partOfSpeech])
  const afterFront = new Set(['', partOfSpeech, transcription, plural, transcription + partOfSpeech])
  for (const suffix of afterFront)
    for (const prefix of beforeBack)
      for (const ending of new Set(['', example])) yield [note.front + suffix, prefix + note.back + ending]
}

/** Each true card is matched at most once. */
function countMatches(notes: NoteContent[], truth: ReadonlySet<string>, digest: typeof digestOf): number {
  const matched = new Set<string>()
  for (const note of notes) {
    const digests = [...wordingsOf(note)].map((sides) => digest(...sides))
    const match = digests.find((own) => truth.has(own) && !matched.has(own))
    if (match) matched.add(match)
  }
  return matched.size
}

function agreementOf(matches: number, foundCount: number, trueCount: number): Agreement {
  if (trueCount === 0) return foundCount === 0 ? { f1: 1, recall: 1 } : { f1: 0, recall: 0 }
  return { f1: (2 * matches) / (foundCount + trueCount), recall: matches / trueCount }
}

/** Compares as a learner would: by letters and digits, and with the sides either way round, if all cards agree. */
export function compare(notes: NoteContent[], trueDigests: readonly string[]): Agreement {
  const truth = new Set(trueDigests)
  const found = [...new Map(notes.map((note) => [digestOf(note.front, note.back), note])).values()]
  const straight = countMatches(found, truth, digestOf)
  const swapped = countMatches(found, truth, (front, back) => digestOf(back, front))
  return agreementOf(Math.max(straight, swapped), found.length, truth.size)
}

/** Forgives only case and spacing. It is for truths that come from a document's own source. */
export function compareExactly(notes: NoteContent[], trueCards: Pick<NoteContent, 'front' | 'back'>[]): Agreement {
  const bare = (side: string) => side.normalize('NFKC').replace(/\s/g, '').toLowerCase()
  const keysOf = (cards: typeof trueCards) => new Set(cards.map(({ front, back }) => `${bare(front)}\t${bare(back)}`))
  const [found, truth] = [keysOf(notes), keysOf(trueCards)]
  return agreementOf([...found].filter((key) => truth.has(key)).length, found.size, truth.size)
}
