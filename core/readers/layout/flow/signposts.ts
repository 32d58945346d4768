import type { FlowLine } from './flow.ts'
import { findSplits } from './splits.ts'

const SECTION_NUMBER = /^[\d.]+\s+/
const NAME_AND_PAGE = /^(.+)\t\d{1,3}$/

/** Sets aside the lines that only help to find one's way, and may yet look like terms. */
export function withoutSignposts(lines: FlowLine[]): FlowLine[] {
  const nameOf = (text: string) => text.replace(SECTION_NUMBER, '').trim()
  const names = new Set(lines.map(({ passage }) => nameOf(passage.text)))
  const isInContents = ({ passage }: FlowLine) => {
    const name = NAME_AND_PAGE.exec(passage.text)?.[1]
    return name !== undefined && names.has(nameOf(name))
  }
  return lines.filter((line, index) => !isInContents(line) && !isIndexLetter(line, lines[index + 1], lines[index + 2]))
}

/** A dictionary's "B" stands over entries that begin with it. In an alphabet to learn, it has one plain line. */
function isIndexLetter(line: FlowLine, next?: FlowLine, beyond?: FlowLine): boolean {
  const isLetter = ({ passage }: FlowLine) => /^\p{Lu}$/u.test(passage.text)
  if (!isLetter(line) || !next?.passage.text.toUpperCase().startsWith(line.passage.text)) return false
  return (beyond !== undefined && !isLetter(beyond)) || findSplits(next.passage).some(({ marked }) => marked)
}
