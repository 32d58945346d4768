import { best, mean, median, share, sum } from '../../../../lib/statistics.ts'
import { cutsSentences, rowKind } from '../row-kind.ts'
import type { Entry, FlowReader } from './entry.ts'
import type { FlowLine } from './flow.ts'
import { readAlternating } from './read-alternating.ts'
import { readAnswerKey } from './read-answer-key.ts'
import { readFields } from './read-fields.ts'
import { readRunIn } from './read-run-in.ts'
import { readSeparated } from './read-separated.ts'
import { stackedReaders } from './read-stacked.ts'
import { withoutSignposts } from './signposts.ts'
import { withoutTrimmings } from './trimmings.ts'

const CONTEST = {
  /** In characters. Sides longer than these make a reading less likely, and three times as long rule it out. */
  usualTerm: 50,
  usualMeaning: 280,
  /** The mean plausibility of a reading's entries. */
  plausible: 0.5,
  /** Lines that may lie between two entries of one list. */
  reach: 3,
  /** The score that a reading needs: where it is all that the document has, and where it is a leftover. */
  alone: 0.55,
  beside: 2.4,
  /** Of the text, the share that a short list must cover. A long one may stand among any amount of prose. */
  coverage: 0.3,
  longList: 6,
  /** A leftover must be plain to see, or explain nearly all the lines that are left. */
  leftoverEvidence: 0.8,
  leftoverLines: 0.8,
  rounds: 3,
}

const READERS: FlowReader[] = [readSeparated, readFields, readRunIn, readAnswerKey]

/**
 * Lets the readings of running text compete, and gives the entries of each round's winner. A winner takes its lines,
 * and the others may try what is left.
 */
export function readFlow(lines: FlowLine[], besideTables: boolean): Entry[][] {
  const lists: Entry[][] = []
  let left = withoutSignposts(lines)
  for (let round = 0; round < CONTEST.rounds && left.length > 0; round++) {
    const isLeftover = besideTables || round > 0
    const readings = [...READERS, ...stackedReaders(left), readAlternating].map((read) => {
      const plausible = read(left).filter((entry) => plausibility(entry) > 0)
      const entries = isLeftover || left.length > CONTEST.reach ? inLists(plausible) : plausible
      return {
        entries,
        merit: meritOf(
          entries,
          left.filter((line) => !line.divides),
          isLeftover,
        ),
      }
    })
    const winner = best(readings, ({ merit }) => merit)
    if (!winner?.merit) break
    lists.push(withoutTrimmings(winner.entries))
    const taken = new Set(winner.entries.flatMap((entry) => entry.lines))
    left = left.filter((line) => !taken.has(line))
  }
  return lists
}

/** How well a reading explains the text; 0 if it is no list at all. */
function meritOf(entries: Entry[], lines: FlowLine[], isLeftover: boolean): number {
  const [score, coverage] = [scoreOf(entries), coverageOf(entries, lines)]
  const linesRead = new Set(entries.flatMap((entry) => entry.lines)).size / lines.length
  const isPlain = median(entries.map((entry) => entry.evidence)) >= CONTEST.leftoverEvidence
  const isThorough = score >= CONTEST.longList && linesRead >= CONTEST.leftoverLines
  const isList =
    score >= (isLeftover ? CONTEST.beside : CONTEST.alone) &&
    (coverage >= CONTEST.coverage || score >= CONTEST.longList) &&
    mean(entries.map(plausibility)) >= CONTEST.plausible &&
    // In a dialogue the speakers take turns.
    new Set(entries.map(({ note }) => note.front)).size >= Math.min(CONTEST.longList, entries.length / 2) &&
    (!isLeftover || isPlain || isThorough)
  return isList ? score * linesRead : 0
}

function plausibility({ note }: Entry): number {
  const fade = (length: number, usual: number) => Math.max(0, Math.min(1, 1.5 - length / (2 * usual)))
  if (cutsSentences(note.front) && rowKind([note.front, note.back]) === 'prose') return 0
  const isQuestion = /[?？]$/.test(note.front)
  return (
    fade(note.front.length, (isQuestion ? 4 : 1.2) * CONTEST.usualTerm) *
    Math.max(0.1, fade(note.back.length, (isQuestion ? 3 : 1) * CONTEST.usualMeaning)) *
    (!isQuestion && cutsSentences(note.front) ? 0.2 : 1)
  )
}

/** A front that keeps coming back is a label, such as "Example:", and counts once. */
function scoreOf(entries: Entry[]): number {
  return sum([...new Map(entries.map((entry) => [entry.note.front, entry.evidence * plausibility(entry)])).values()])
}

function coverageOf(entries: Entry[], lines: FlowLine[]): number {
  const lengthOf = (own: Iterable<FlowLine>) => sum([...own].map((line) => line.passage.text.length))
  return lengthOf(new Set(entries.flatMap((entry) => entry.lines))) / Math.max(1, lengthOf(lines))
}

/** A lone dash in a stretch of prose is no entry, but many short terms may each have a long passage between them. */
function inLists(entries: Entry[]): Entry[] {
  const isNear = (a?: Entry, b?: Entry) =>
    a && b && (b.lines[0]?.at ?? 0) - (a.lines.at(-1)?.at ?? 0) <= CONTEST.reach + 1
  const inCompany = entries.filter(
    (entry, index) => isNear(entries[index - 1], entry) || isNear(entry, entries[index + 1]),
  )
  const isSparseList =
    entries.length >= CONTEST.longList &&
    inCompany.length < entries.length / 2 &&
    share(entries, ({ note }) => note.front.length < CONTEST.usualTerm / 2) > 0.9
  return isSparseList ? entries : inCompany
}
