import { type Run, runsOf, share } from '../statistics.ts'
import type { FlowLine } from './flow.ts'

/** Of the lines that surely open an entry, the share that must have a sign, and of the others the share that may. */
const SIGN = { atOpenings: 0.8, elsewhere: 0.25 }

type Sign = (line: FlowLine) => boolean

/**
 * Gathers lines into paragraphs. A short line surely ends one; after a full line the text alone cannot tell, so the
 * signs by which this document opens an entry are learnt from the sure cases.
 */
export function findParagraphs(lines: FlowLine[], hasSplit: (line: FlowLine) => boolean): Run<FlowLine>[] {
  const openings = lines.filter((line) => hasSplit(line) && !line.mayContinue)
  const overflows = lines.filter((line) => !hasSplit(line) && line.mayContinue)
  const holds = (sign: Sign, sample = openings) =>
    share(sample, sign) >= SIGN.atOpenings && share(overflows, sign) <= SIGN.elsewhere

  const leadLooks = new Set(
    openings.filter((line) => leadLook(line) !== line.passage.sources.at(-1)?.look).map(leadLook),
  )
  const tailLooks = new Set(openings.map((line) => line.passage.sources.at(-1)?.look))
  const isLead: Sign = (line) =>
    leadLooks.has(leadLook(line)) && (!tailLooks.has(leadLook(line)) || !!line.passage.sources[0]?.bold)
  const indents = openings.map((line) => line.indent).sort((a, b) => a - b)
  const isAligned: Sign = (line) => Math.abs(line.indent - (indents[indents.length >> 1] ?? 0)) < 0.4
  const marked: Sign = (line) => line.marked
  const spaced: Sign = (line) => line.spaced
  const [byMarker, byLead, byIndent] = [holds(marked), holds(isLead), holds(isAligned) && overflows.length > 0]
  const bySpace = holds(
    spaced,
    openings.filter((line) => line.step !== undefined),
  )
  const isCapital: Sign = (line) => !/^\P{L}*\p{Ll}/u.test(line.passage.text)
  const needsCapital = share(openings, isCapital) > 0.95

  return runsOf(lines, (line, above, paragraph) => {
    if (line.at !== above.at + 1 || (line.marked && (byMarker || !line.mayContinue || hasSplit(line)))) return true
    if (line.line.size > 1.15 * Math.max(...above.line.words.map((word) => word.size)) && !hasSplit(line)) return true
    const isHung =
      line.step !== undefined &&
      !line.spaced &&
      line.indent > paragraph[0].indent + 0.5 &&
      line.indent < paragraph[0].indent + 6
    if (!line.mayContinue)
      return !(
        isHung &&
        !hasSplit(line) &&
        line.look === above.passage.sources.at(-1)?.look &&
        /^\p{Ll}/u.test(line.passage.text)
      )
    if (line.step !== undefined && line.spaced && (bySpace || share(overflows, spaced) < 0.5)) return true
    const keepsLook = leadLook(line) === above.passage.sources.at(-1)?.look
    if (!hasSplit(line))
      return (
        !keepsLook &&
        !isHung &&
        (isLead(line) ||
          (line.look !== above.look &&
            line.passage.sources.every((word) => word.look === line.look) &&
            isCapital(line) &&
            !tailLooks.has(line.look)))
      )
    if (byIndent && line.step !== undefined) return isAligned(line)
    if (byMarker || (bySpace && line.step !== undefined)) return false
    if (byLead) return isLead(line) && !(keepsLook && !paragraph.some(hasSplit))
    return !needsCapital || isCapital(line)
  })
}

function leadLook({ passage }: FlowLine): string | undefined {
  return passage.sources[Math.max(0, passage.text.search(/[\p{L}\p{N}]/u))]?.look
}
