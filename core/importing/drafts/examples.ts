import { sql } from 'kysely'
import type { LearnerScope } from '../../learners/learner.ts'
import type { Choice, Example, ReadRefusal, ReadResult } from '../../readers/reading.ts'
import { withoutControls } from '../../readers/tidy.ts'
import { type Refusal, refuse } from '../../refusal.ts'
import type { Draft } from './draft.ts'
import { withLineBreaks } from './typed.ts'

/** The ways to split one typed line into a front and a back, the likeliest first. */
export type Splits = Example[]

export const MOST_EXAMPLES = 2
export const EXAMPLE_CHARACTERS = 2000
/** Each try reads the whole file again. */
const MOST_TRIES = 4
const QUOTED_CHARACTERS = 60

/** Separators, ordered by how unlikely each is to occur inside a side. Chats turn a pasted tab into spaces. */
const MARKS = [/\t+/g, /\|/g, / - /g, / [–—] /g, /→|->|=>/g, / = /g, / {2,}/g]
/** Looked for only in a line with none of the above. */
const WEAK_MARKS = [/[–—=]|- | -/g, /[:：]/g, /[;,]/g, /(?<=^\S+) (?=\S+$)/g, /(?<=^[^\s-]+)-(?=[^-]+$)/g]
const SPACE = / /g

function splitAt(line: string, marks: readonly RegExp[]): Splits {
  const side = (text: string): string => text.replace(/\s+/g, ' ').replace(/\.{3}/g, '…').trim()
  const hasText = (text: string): boolean => /[^\s…–—-]/.test(text) && !/^[-–—=|] | [-–—=|]$/.test(text)
  const splits = marks
    .flatMap((mark) => [...line.matchAll(mark)])
    .map(({ index, 0: mark }) => ({ front: side(line.slice(0, index)), back: side(line.slice(index + mark.length)) }))
    .filter(({ front, back }) => hasText(front) && hasText(back))
  return [...new Map(splits.map((split) => [`${split.front}\n${split.back}`, split])).values()]
}

/** A line with no mark may be split at any space, but only `known` sides can tell at which. */
export function splitsOf(line: string, known: ReadonlySet<string> = new Set()): Splits {
  const marked = [MARKS, WEAK_MARKS].map((marks) => splitAt(line, marks)).find((splits) => splits.length > 0)
  const score = ({ front, back }: Example): number => Number(known.has(front)) + Number(known.has(back))
  const splits = marked ?? splitAt(line, [SPACE]).filter((split) => score(split) > 0)
  return splits
    .toSorted((a, b) => score(b) - score(a))
    .flatMap(withGaps)
    .slice(0, MOST_TRIES)
}

/**
 * Adds a variant with spaces around `…`. The reader treats it as omitted text only between spaces, since one that
 * touches a word may be in the file.
 */
function withGaps(split: Example): Splits {
  const spaced = (side: string): string => side.replace(/(?<=\S) ?… ?(?=\S)/g, ' … ')
  const other = { front: spaced(split.front), back: spaced(split.back) }
  return other.front === split.front && other.back === split.back ? [split] : [split, other]
}

/** Where a line can be split in several ways, a side that the draft has as a whole counts in its favour. */
export async function parseExamples(actor: LearnerScope, draft: Draft, typed: string): Promise<Splits[] | Refusal> {
  const lines = withLineBreaks(withoutControls(typed).trim()).split(/ *\n\s*/)
  if (lines.length > MOST_EXAMPLES || typed.length > EXAMPLE_CHARACTERS) return refuse('too-many-examples')
  const possible = lines.flatMap((line) => splitAt(line, [...MARKS, ...WEAK_MARKS, SPACE]))
  const known = await knownSides(actor, draft, possible)
  const parsed = lines.map((line) => splitsOf(line, known))
  const unsplit = lines.find((_, at) => parsed[at]?.length === 0)
  return unsplit === undefined ? parsed : refuse('example-one-side', { text: quoted(unsplit) })
}

/** Short enough to stand in a message. */
export function quoted(text: string): string {
  const letters = [...text.replace(/\s+/g, ' ')]
  return letters.length > QUOTED_CHARACTERS ? `${letters.slice(0, QUOTED_CHARACTERS).join('')}…` : letters.join('')
}

async function knownSides({ tx }: LearnerScope, draft: Draft, splits: Splits): Promise<Set<string>> {
  const { rows } = await sql<{ side: string }>`
    select distinct side from draft_rows,
      lateral (select note ->> 'front' union all select note ->> 'back' union all select json_array_elements_text(cells))
        as sides (side)
    where draft_id = ${draft.id} and side = any(${splits.flatMap(({ front, back }) => [front, back])})`.execute(tx)
  return new Set(rows.map(({ side }) => side))
}

export function isAboutExample<Given extends { code: string }>(
  refusal: Given,
): refusal is Extract<Given, Extract<ReadRefusal, { text: string }>> {
  return refusal.code === 'example-not-found' || refusal.code === 'example-not-learned'
}

/**
 * Reads with the new examples, plus earlier ones up to `MOST_EXAMPLES`. If the reader refuses an example, the next
 * split of that line is tried, and then the earlier examples are dropped.
 */
export async function readByExamples(
  given: Choice | undefined,
  lines: readonly Splits[],
  read: (choice: Choice | undefined) => Promise<ReadResult> | ReadResult,
): Promise<{ result: ReadResult; choice?: Choice }> {
  const left = lines.map((splits) => [...splits])
  const fronts = new Set(lines.flat().map(({ front }) => front))
  const others = (given?.examples ?? []).filter(({ front }) => !fronts.has(front))
  let earlier = others.slice(Math.max(0, others.length + lines.length - MOST_EXAMPLES))
  let first: ReadResult | undefined
  for (let tries = 1; ; tries++) {
    const examples = [...earlier, ...left.flatMap((splits) => splits.slice(0, 1))]
    const choice = (given || examples.length > 0) && { ...given, examples: examples.length > 0 ? examples : undefined }
    const result = await read(choice || undefined)
    if (result.ok || !isAboutExample(result.refusal)) return { result, choice: choice || undefined }

    const { code, text } = result.refusal
    const isBlamed = ({ front, back }: Example): boolean => text === back || text.startsWith(front)
    const isAboutEarlier = earlier.some(isBlamed)
    // A side that is missing belongs to one line, while a reading that cannot be learned may be any line's fault.
    const suspects = code === 'example-not-found' ? left.filter(([split]) => split && isBlamed(split)) : left
    const ambiguous = suspects.find((splits) => splits.length > 1)
    if (!isAboutEarlier) first ??= result
    if (isAboutEarlier) earlier = []
    else if (ambiguous && tries < MOST_TRIES) ambiguous.shift()
    else if (earlier.length > 0 && code === 'example-not-learned') earlier = []
    else return { result: first ?? result, choice: given }
  }
}
