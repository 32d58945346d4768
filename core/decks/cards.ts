import type { NoteId } from '../../db/ids.ts'
import { fillGaps, gapAnswer, gapNumbers, hideGap } from './gaps.ts'
import type { MediaRef, NoteContent } from './note-content.ts'
import { withoutFurigana } from './rich/furigana.ts'

/** A card is a note and a slot: a direction, or the number of a gap. It has no row, so it survives every edit. */
export interface CardKey {
  readonly noteId: NoteId
  readonly slot: number
}

export const FORWARD = 0
export const REVERSE = -1

export interface Side {
  readonly text: string
  readonly media?: MediaRef[]
}

export interface Sides {
  readonly prompt: Side
  readonly answer: Side
}

export function sameCard(a: CardKey, b: CardKey): boolean {
  return a.noteId === b.noteId && a.slot === b.slot
}

/** A grammar note has its rule on the front, the explanation on the back, and gaps in its examples, one to a line. */
export function isGrammar(note: NoteContent): boolean {
  return gapNumbers(note.front).length === 0 && gapNumbers(note.example ?? '').length > 0
}

export function gapsOf(note: NoteContent): number[] {
  return gapNumbers(isGrammar(note) ? (note.example ?? '') : note.front)
}

/** Furigana would give away a word's reading, so a prompt has none. */
export function sidesOf(note: NoteContent, slot: number): Sides {
  return sidesWith(note, slot, withoutFurigana)
}

/** The prompt's text as it is shown beside the answer. */
export function promptWithFurigana(note: NoteContent, slot: number): string {
  return sidesWith(note, slot, String).prompt.text
}

function sidesWith(note: NoteContent, slot: number, asked: (text: string) => string): Sides {
  const front = { text: fillGaps(note.front), media: note.frontMedia }
  const back = { text: note.back, media: note.backMedia }
  if (slot === FORWARD) return { prompt: { ...front, text: asked(front.text) }, answer: back }
  if (slot === REVERSE) return { prompt: { ...back, text: asked(back.text) }, answer: front }
  const gapped = gappedText(note, slot)
  return {
    prompt: { text: hideGap(asked(gapped), slot), media: note.frontMedia },
    answer: { text: gapAnswer(gapped, slot), media: note.backMedia },
  }
}

function gappedText(note: NoteContent, slot: number): string {
  if (!isGrammar(note)) return note.front
  const example = note.example ?? ''
  const lines = example.split('\n').filter((line) => gapNumbers(line).includes(slot))
  return lines.join('\n') || example
}
