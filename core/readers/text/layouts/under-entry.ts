import { tally, wordCount } from '../../../../lib/statistics.ts'
import { stem } from '../../columns/content-roles.ts'
import { readHeading } from '../../columns/headings.ts'
import type { Line } from '../outline.ts'

/** A line that says more about the entry above it. */
export interface Detail {
  field: 'example' | 'remark'
  text: string
}

const LABEL = /^([\p{L}. ]{1,20}?) ?\d{0,2} ?[:：]\s*(\S.*)$/u
const EXAMPLE_LABEL = /^(?:ex|eg|e\.g|z\.b|bsp|ej|p\.ej|vd|örn|напр|np)\.?$/i
const EXAMPLE_OPENING =
  /^(?:(?:e\.g\.|eg\.|ex\.|z\. ?B\.|Bsp\.|напр\.),?\s|(?:[→⇒➔➜➡➢➤►▶\u{1f800}-\u{1f8ff}\p{Co}]\ufe0f?|[-=]>)\s*)(\S.*)$/iu
const QUOTED = /^["“”„«‘].*["”“»’]\.?$/
/** A glossary may define `example:` once. A label comes again and again. */
const LABELS = { fewestKnown: 2, fewest: 4, leastShare: 0.08, mostShare: 0.8 }

/** Learns a list's labels, such as `ex:` or `Synonyms:`, to tell the lines that belong to the entry above. */
export function detailReader(
  lines: Line[],
): (line: Line, term: string, isPair: boolean, above?: Detail) => Detail | undefined {
  const labels = lines.flatMap(({ text }) => LABEL.exec(text.slice(0, 200))?.[1]?.toLowerCase() ?? [])
  const fields = new Map<string | undefined, Detail['field']>()
  for (const [label, count] of tally(labels, (label) => label)) {
    if (count < LABELS.fewestKnown) continue
    const role = EXAMPLE_LABEL.test(label) ? 'example' : readHeading(label)?.role
    const isUsual = count >= Math.max(LABELS.fewest, lines.length * LABELS.leastShare)
    const isField = role ? role !== 'front' && role !== 'back' && role !== 'side' : isUsual
    if (isField && count < lines.length * LABELS.mostShare) fields.set(label, role === 'example' ? role : 'remark')
  }
  return ({ text, opensBlock }, term, isPair, above) => {
    const [, label, rest = ''] = (fields.size > 0 && LABEL.exec(text)) || []
    const field = fields.get(label?.toLowerCase())
    if (field) return { field, text: field === 'example' ? rest : text }
    const opened = EXAMPLE_OPENING.exec(text)?.[1]
    if (opened) return { field: 'example', text: opened }
    const isSentence =
      !isPair && wordCount(text) >= 3 && wordCount(text) <= 40 && /^[^\p{Ll}].*[.!?"”“»’)]$/u.test(text)
    const usesTerm = isSentence && stem(term).length > 2 && text.toLowerCase().includes(stem(term))
    // An example's translation follows it.
    const follows = above?.field === 'example' && !opensBlock
    return usesTerm || (isSentence && (follows || QUOTED.test(text))) ? { field: 'example', text } : undefined
  }
}
