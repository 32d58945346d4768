import { byFrequency, share, tally } from '../../../../lib/statistics.ts'
import { readHeading } from '../../columns/headings.ts'
import type { Line } from '../outline.ts'

export const FIELDS = ['front', 'back', 'example', 'transcription', 'partOfSpeech', 'remark', 'tags'] as const

export type Field = (typeof FIELDS)[number]

export interface Labelled {
  field: Field
  label: string
  rest: string
}

const LABELLED = /^([\p{L}_ ]{1,24}?) ?\d{0,4} ?(?:[:：]|(?<=^(?:[QA]\d*|Ans))[.)])\s*(.*)$/u
/** Initials of "question" and "answer" in other languages. */
const SHORT_FORMS = new Map<string, Field>([
  ...['f', 'p', 'в', '问', '問'].map((label): [string, Field] => [label, 'front']),
  ...['r', 'о', 'ans', '答'].map((label): [string, Field] => [label, 'back']),
])
const FEWEST_USES = 3

function knownField(label: string): Field | undefined {
  const role = SHORT_FORMS.get(label.toLowerCase()) ?? readHeading(label)?.role
  return FIELDS.find((known) => known === role)
}

/** Labels of someone's own, such as `L:` and `E:`, are known by taking turns. The first to come is the front's. */
function inTurn(labels: string[], lineCount: number): string[] {
  const usual = byFrequency(labels).slice(0, 2)
  const sequence = labels.filter((label) => usual.includes(label))
  const takeTurns =
    sequence.length >= Math.max(6, lineCount * 0.8) && share(sequence, (label, at) => label !== sequence[at - 1]) >= 0.9
  const isNamed =
    usual.map(knownField).toSorted().join() === 'back,front' ||
    usual.some((label) => label.length > 2 && knownField(label))
  return takeTurns && !isNamed ? [...new Set(sequence)] : []
}

/** The field that each line's label names. Labels that could be either side, such as two languages, count in order. */
export function readLabels(lines: Line[]): (Labelled | undefined)[] {
  const matches = lines.map(({ text, isCode }) => (isCode ? null : LABELLED.exec(text)))
  const labels = matches.flatMap((match) => match?.[1] ?? [])
  const counts = tally(labels, (label) => label)
  const fields = new Map([...counts.keys()].map((label) => [label, knownField(label)]))
  const has = (field: Field) => [...fields].some(([label, known]) => known === field && (counts.get(label) ?? 0) > 1)
  const turns = inTurn(labels, lines.length)
  const open = turns.length > 0 ? turns : [...counts.keys()].filter((label) => readHeading(label)?.role === 'side')
  const explanations = [...counts.keys()].filter((label) => readHeading(label)?.explains)
  const hasSides = has('front') && has('back')
  const [first, second] = has('front') && turns.length === 0 ? [undefined, ...open] : open
  if (!hasSides || turns.length > 0) {
    if (first && (second || has('back'))) fields.set(first, 'front')
    const back = second ?? (has('back') ? undefined : (first ?? explanations[0]))
    if (back) fields.set(back, 'back')
  }
  const most = Math.max(
    0,
    ...byFrequency(labels)
      .slice(0, 1)
      .map((label) => counts.get(label) ?? 0),
  )
  return matches.map((match) => {
    const [text = '', label = '', rest = ''] = match ?? []
    const field = fields.get(label)
    if (field) return { field, label, rest: rest.replace(/^"([^"]*)"$/, '$1') }
    const isUsual = (counts.get(label) ?? 0) >= Math.max(FEWEST_USES, most * 0.7) && rest !== ''
    return isUsual ? { field: 'remark', label, rest: text } : undefined
  })
}

/**
 * Where only the meanings have labels, the fronts: by the place of each entry's first line, the heading above it, or
 * nothing where that line is the front itself.
 */
export function findUnlabelledFronts(lines: Line[], labels: (Labelled | undefined)[]): Map<number, string | undefined> {
  const fronts = new Map<number, string | undefined>()
  const count = (field: Field) => labels.filter((label) => label?.field === field).length
  if (count('back') < FEWEST_USES || count('front') * 2 > count('back')) return fronts
  const isUnderHeading = (at: number) => at === 0 || lines[at]?.tags !== lines[at - 1]?.tags
  for (const [backAt, label] of labels.entries()) {
    if (label?.field !== 'back') continue
    let at = backAt
    while (!isUnderHeading(at) && labels[at - 1] && labels[at - 1]?.field !== 'back') at--
    if (isUnderHeading(at)) {
      if (at > 0 || lines[0]?.tags.length) fronts.set(at, lines[at]?.tags.at(-1))
    } else if (!labels[at - 1]) {
      // A question may take several lines, back to its number or to the empty line above it.
      let start = at - 1
      while (!lines[start]?.opensBlock && !/^\W*\d/.test(lines[start]?.raw ?? '') && !labels[start - 1] && start > 0)
        start--
      const isMarked = lines[start]?.opensBlock || /^\W*\d/.test(lines[start]?.raw ?? '')
      fronts.set(isMarked ? start : at - 1, undefined)
    }
  }
  return fronts
}
