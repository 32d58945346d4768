import { formulaPicture } from '../../pictures/formula-picture.ts'
import type { Attachment, Screen, Span } from '../contract/screen.ts'

/** One for each of ① to ⑳. Further formulas show as their source. */
const MOST_FORMULAS = 20
const FIRST_MARK = 0x2460

/**
 * Draws the screen's formulas as one picture, and leaves in the place of each the number that it has there. One that
 * cannot be drawn in time stays as its source. It waits for a child process, so call it outside any transaction.
 */
export async function withFormulaPicture(screen: Screen): Promise<Screen> {
  if (!screen.lines.some((line) => line.some((span) => span.tex))) return screen
  const formulas = [...new Set(screen.lines.flat().flatMap((span) => span.tex ?? []))].slice(0, MOST_FORMULAS)
  const picture = await formulaPicture(formulas)
  const drawn = picture?.drawn ?? []
  const markOf = (tex: string): string => String.fromCodePoint(FIRST_MARK + drawn.indexOf(tex))
  const settled = ({ tex, ...span }: Span): Span => (tex && drawn.includes(tex) ? { text: markOf(tex) } : span)
  const lines = screen.lines.map((line) => line.map(settled))
  if (!picture) return { ...screen, lines }
  const attachment: Attachment = {
    kind: 'picture',
    name: 'formulas.png',
    mimeType: 'image/png',
    bytes: picture.png,
    description: drawn.map((tex) => `${markOf(tex)} ${tex}`).join('\n'),
  }
  return { ...screen, lines, attachments: [...(screen.attachments ?? []), attachment] }
}
