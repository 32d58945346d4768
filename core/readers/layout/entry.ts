import type { NoteContent } from '../../decks/note-content.ts'
import type { Column } from '../reading.ts'
import { type FlowLine, passageOfLines } from './flow/flow.ts'
import type { LinedPage } from './furniture.ts'
import type { Line } from './lines.ts'
import type { Word } from './page.ts'
import type { PlacedRow } from './table/grids.ts'

/** Pages under one way of dividing them: all their text as lines in reading order, and what of it forms tables. */
export interface Contents {
  pages: LinedPage[]
  lines: FlowLine[]
  tables: PlacedRow[][]
}

/** A note, and the text that it was made of. */
export interface Entry {
  note: NoteContent
  lines: FlowLine[]
  sides: [front: Word[], back: Word[]]
  /** How plainly the layout shows it, from 0 to 1. */
  evidence: number
  /** Text of its lines that is in no note, such as the label before a run of pairs. */
  label?: string
  /** The rest of its pages only labels the cards, and is not left over. */
  hasCaptions?: boolean
  /** Set for a row of a table. */
  row?: { lines: Line[][]; cells: string[]; columns: Column[]; number?: number }
}

/** One way to read a document. It is proposed on a few pages, and can then read any. */
export interface Strategy {
  name: string
  read(contents: Contents): Entry[]
  /** Its sides are as the learner's examples have them, so nothing is trimmed. */
  isExact?: boolean
  /** The learner's examples have the sides the other way round. */
  isSwapped?: boolean
}

/** For a reader that works on plain text: finds the words of each side again. */
export function entryInLines(lines: FlowLine[], note: NoteContent, evidence: number): Entry {
  const { text, sources } = passageOfLines(lines)
  const spaced = text.replaceAll('\t', ' ')
  const wordsIn = (side: string, from: number) => (from < 0 ? [] : sources.slice(from, from + side.length))
  const sides: Entry['sides'] = [
    wordsIn(note.front, spaced.indexOf(note.front)),
    wordsIn(note.back, spaced.lastIndexOf(note.back)),
  ]
  return { note, lines, sides, evidence }
}

export function wordsOf({ lines, row }: Entry): Word[] {
  return (row?.lines.flat() ?? lines.map(({ line }) => line)).flatMap(({ words }) => words)
}

export const startOf = ({ lines }: Entry): number => lines[0]?.at ?? 0
export const endOf = ({ lines }: Entry): number => lines.at(-1)?.at ?? 0
