import { median, type Run, runsOf, share, tally } from '../../../../lib/statistics.ts'
import { type FlowLine, leadLook, tailLook } from './flow.ts'
import { labelOf } from './labels.ts'

const SIGNS = {
  /** Of the lines that surely open an entry, the share that must have a sign, and of the others the share that may. */
  atOpenings: 0.8,
  elsewhere: 0.25,
  /** With fewer sure openings than this, the text is taken to have the habits of prose. */
  fewestOpenings: 2,
  /** In ems. */
  sameIndent: 0.4,
  deepestHang: 6,
}

type Test = (line: FlowLine) => boolean

/** How this text opens an entry. A sign that it does not use is absent. */
interface Habits {
  hasSplit: Test
  isMarked?: Test
  isSpaced?: Test
  isAligned?: Test
  hasTermLook?: Test
  isCapitalised?: Test
  hasMeaningLook: Test
  /** Whether wrapped lines are never spaced from the line above. */
  wrapsTightly: boolean
  /** Whether nearly every line has a split, which no run of wrapped paragraphs has. */
  isLineByLine: boolean
  /** Whether most terms end their line. */
  endsInSign: boolean
}

/**
 * Gathers lines into paragraphs. A short line surely ends one; after a full line the text alone cannot tell, so the
 * signs by which this document opens an entry are learnt from the sure cases.
 */
export function findParagraphs(lines: FlowLine[], hasSplit: Test): Run<FlowLine>[] {
  const habits = habitsOf(lines, hasSplit)
  return runsOf(lines, (line, above, paragraph) => opensParagraph(line, above, paragraph, habits))
}

const isCapitalised: Test = (line) => !/^\P{L}*\p{Ll}/u.test(line.passage.text)

function habitsOf(lines: FlowLine[], hasSplit: Test): Habits {
  const openings = lines.filter((line) => hasSplit(line) && !line.mayContinue)
  const overflows = lines.filter((line) => !hasSplit(line) && line.mayContinue)
  const ifUsed = (sign: Test, sample = openings) =>
    share(sample, sign) >= SIGNS.atOpenings && share(overflows, sign) <= SIGNS.elsewhere ? sign : undefined

  const [leads, tails] = [tally(openings, leadLook), tally(openings, tailLook)]
  const indent = median(openings.map((line) => line.indent))
  return {
    hasSplit,
    isMarked: ifUsed((line) => line.marked),
    isSpaced: ifUsed(
      (line) => line.spaced,
      openings.filter((line) => line.step !== undefined),
    ),
    isAligned: overflows.length > 0 ? ifUsed((line) => Math.abs(line.indent - indent) < SIGNS.sameIndent) : undefined,
    hasTermLook: ifUsed((line) => (leads.get(leadLook(line)) ?? 0) > 1.5 * (tails.get(leadLook(line)) ?? 0)),
    isCapitalised:
      openings.length < SIGNS.fewestOpenings || share(openings, isCapitalised) > 0.95 ? isCapitalised : undefined,
    hasMeaningLook: (line) => tails.has(line.look),
    isLineByLine: share(lines, hasSplit) >= SIGNS.atOpenings,
    endsInSign: share(openings, ({ passage }) => passage.text.endsWith(':')) > 0.5,
    wrapsTightly: share(overflows, (line) => line.spaced) < 0.5,
  }
}

/** A term whose meaning begins on the next line. */
function awaitsMeaning([first, second]: Run<FlowLine>, { hasTermLook }: Habits): boolean {
  if (second) return false
  return (
    /(?:\s[–—=]|:)$/.test(first.passage.text) ||
    (hasTermLook?.(first) === true && first.look === leadLook(first) && tailLook(first) === first.look)
  )
}

function opensParagraph(line: FlowLine, above: FlowLine, paragraph: Run<FlowLine>, habits: Habits): boolean {
  const hasSplit = habits.hasSplit(line)
  const keepsLook = leadLook(line) === tailLook(above)
  const hang = line.step === undefined || line.spaced ? 0 : line.indent - paragraph[0].indent
  const isHung = hang > SIGNS.sameIndent && hang < SIGNS.deepestHang

  if (line.isField || labelOf(line) === 'example') return true
  if (line.at !== above.at + 1 || line.divides || above.divides || (line.marked && (habits.isMarked || hasSplit)))
    return true
  const isMeaning = hasSplit ? /:$/.test(above.passage.text) && habits.endsInSign : habits.hasMeaningLook(line)
  if (isMeaning && !line.spaced && awaitsMeaning(paragraph, habits)) return false
  if (!line.mayContinue)
    return (
      !(isHung || (habits.isMarked && paragraph[0].marked && !line.spaced)) ||
      hasSplit ||
      !keepsLook ||
      isCapitalised(line)
    )
  if (line.spaced && (habits.isSpaced || habits.wrapsTightly)) return true
  if (line.step !== undefined && habits.isAligned) return habits.isAligned(line)
  if (!hasSplit) {
    const isHeading =
      line.look !== above.look && !habits.hasMeaningLook(line) && isCapitalised(line) && tailLook(line) === line.look
    return !keepsLook && !isHung && (isHeading || habits.hasTermLook?.(line) === true)
  }
  if (!paragraph.some(habits.hasSplit) && /\p{Ll}{3}[.!]$/u.test(above.passage.text)) return true
  if (habits.isMarked || (habits.isSpaced && line.step !== undefined)) return false
  // A term that wraps has its split on its second line.
  if (habits.hasTermLook) return habits.hasTermLook(line) && !(keepsLook && !paragraph.some(habits.hasSplit))
  return paragraph.some(habits.hasSplit) && (habits.isLineByLine || (habits.isCapitalised?.(line) ?? true))
}
