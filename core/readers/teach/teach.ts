import { best, sum } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Example, ReadRefusal } from '../reading.ts'
import { contains, matches, patternOf } from './locate.ts'
import { keyOf } from './record.ts'

/** The evidence of a proposed reading that gives the examples, unless its own is higher. */
export const TAUGHT_EVIDENCE = 0.9
/** That of one learnt from them. Two cards show less of a file's habits than a proposed reading has seen. */
export const LEARNT_EVIDENCE = 0.7

export function swapped(note: NoteContent): NoteContent {
  const { front, back, frontMedia, backMedia } = note
  return { ...note, front: back, back: front, frontMedia: backMedia, backMedia: frontMedia, wrongOptions: undefined }
}

/** How well these notes give the examples, and whether that is with their sides swapped. An exact card counts most. */
export function fitOf(notes: NoteContent[], examples: Example[]): { fit: number; isSwapped: boolean } {
  const fits = [false, true].map((isSwapped) => {
    const each = examples.map((example) => {
      const [front, back] = (isSwapped ? [example.back, example.front] : [example.front, example.back]).map(patternOf)
      const alike = notes.filter(
        (note) => matches(note.front, front ?? [], true) && matches(note.back, back ?? [], true),
      )
      if (alike.some((note) => matches(note.front, front ?? [], false) && matches(note.back, back ?? [], false)))
        return 1
      return alike.length > 0 ? 0.6 : 0
    })
    return { fit: sum(each), isSwapped }
  })
  return best(fits, ({ fit }) => fit) ?? { fit: 0, isSwapped: false }
}

/** Those of the readings that give the examples best. */
export function fittest<Own extends { fit: number }>(readings: Own[]): Own[] {
  const most = Math.max(0, ...readings.map(({ fit }) => fit))
  return readings.filter(({ fit }) => fit > 0 && fit === most)
}

/** The first side of the examples that the text does not have, even word by word. */
export function missingSide(text: string, examples: Example[]): ReadRefusal | undefined {
  const key = keyOf(text)
  const isThere = (side: string) =>
    patternOf(side).length > 0 &&
    (contains(key, patternOf(side), true) || side.split(/\s+/).every((word) => contains(key, patternOf(word), true)))
  const side = examples.flatMap(({ front, back }) => [front, back]).find((own) => !isThere(own))
  return side === undefined ? undefined : { code: 'example-not-found', text: side }
}

export function notLearned([example]: Example[]): ReadRefusal {
  return { code: 'example-not-learned', text: `${example?.front} - ${example?.back}` }
}
