import { analyse } from '../../../core/readers/layout/analyse.ts'
import { findLines, type Line } from '../../../core/readers/layout/lines.ts'
import type { Page, Word } from '../../../core/readers/layout/page.ts'
import type { Choice, Reading, ReadResult } from '../../../core/readers/reading.ts'

/** Text that starts at the first stop, or text in its own place. */
export type TextLine = string | { text: string; x?: number; y?: number; size?: number }

/** In points, and the letter and the space in ems. */
export const SETTING = { width: 595, height: 842, top: 130, step: 13, size: 10, letter: 0.5, space: 0.3 }

/** A tab moves on to the next of the `stops`, `*bold*` and `_italic_` set the type, and an empty line leaves a gap. */
export function pageOf(lines: TextLine[], stops: number[] = [60, 220, 380]): Page {
  const words = lines.flatMap((line, row) => {
    const own: Exclude<TextLine, string> = typeof line === 'string' ? { text: line } : line
    const { text, x, y = SETTING.top + row * SETTING.step, size = SETTING.size } = own
    return text.split('\t').flatMap((cell, column) => wordsOf(cell, x ?? stops[column] ?? 0, y, size))
  })
  return { width: SETTING.width, height: SETTING.height, words, across: [], down: [] }
}

function wordsOf(text: string, start: number, baseline: number, size: number): Word[] {
  let next = start
  const words = text.split(/(\*[^*]+\*|_[^_]+_)/).flatMap((run) => {
    const look = run.startsWith('*') ? 'bold' : run.startsWith('_') ? 'italic' : 'plain'
    return (run.match(/[^\s*_]+/g) ?? []).map((word) => {
      const [left, right] = [next, next + word.length * SETTING.letter * size]
      next = right + SETTING.space * size
      return { text: word, left, right, baseline, size, bold: look === 'bold', look: `${look} ${size}` }
    })
  })
  return words.map((word, at) => ({ ...word, spaceAfter: at < words.length - 1 }))
}

export function linesOf({ words, down }: Page): Line[] {
  return findLines(words, down)
}

export function analysed(pages: Page[], choice?: Choice): ReadResult {
  return analyse(
    pages.map((page, at) => ({ ...page, number: at + 1 })),
    { choice },
  )
}

export function readingOf(result: ReadResult): Reading {
  if (!result.ok) throw new Error(`Refused as ${result.refusal.code}`)
  return result.reading
}

export function pairsOf(result: ReadResult): string[][] {
  return readingOf(result).rows.map(({ note }) => [note.front, note.back])
}
