import { byFrequency, share } from '../../../../lib/statistics.ts'
import { keyPlace, readHeading } from '../../columns/headings.ts'
import type { GridRow } from '../../columns/read-grid.ts'
import type { Cut, Layout } from '../layout.ts'
import { type Line, readOutline } from '../outline.ts'
import { questionNumber, takeAnswerKey } from './answer-key.ts'

const LABELLED = /^([\p{L} ]{1,20}?) ?\d{0,4} ?(?:[:：]|(?<=^[QA]\d*)[.)])\s*(.*)$/u
const ANSWER_IN_LINE = /\s(?=(?:A|Answer): )/
const OPTION = /^([*+✓]?) ?\(?([a-h])[.)]\s+(\S.*)$/i
const RIGHT_MARK = / ?(?:\*|✓|✔|✅|\((?:correct|right|richtig)\))$/i

/** Initials of "question" and "answer" in other languages. */
const INITIALS: Record<string, 'front' | 'back'> = {
  f: 'front',
  p: 'front',
  в: 'front',
  问: 'front',
  問: 'front',
  r: 'back',
  о: 'back',
}
const FIELDS = ['front', 'back', 'example', 'transcription', 'remark', 'tags'] as const
const HEADER = [...FIELDS, ...[...'ABCDEFGH'].map((letter) => `Option ${letter}`)]

type Field = (typeof FIELDS)[number]

interface Entry {
  fields: Partial<Record<Field, string>>
  options: string[]
  /** The letters of the options that are in bold type. */
  bold: string[]
  tags: string[]
}

type LabelReader = (text: string) => { field: Field; rest: string } | undefined

function knownField(label: string): Field | undefined {
  const role = INITIALS[label.toLowerCase()] ?? (label === 'Ans' ? 'back' : readHeading(label)?.role)
  return FIELDS.find((known) => known === role)
}

/** Labels of someone's own, such as `L:` and `E:`, are known by taking turns. The first to come is the front's. */
function labelsInTurn(lines: Line[]): string[] {
  const labels = lines.flatMap(({ text }) => LABELLED.exec(text)?.[1] ?? [])
  const usual = byFrequency(labels).slice(0, 2)
  const sequence = labels.filter((label) => usual.includes(label))
  const takeTurns =
    sequence.length >= Math.max(6, lines.length / 2) &&
    share(sequence, (label, at) => label !== sequence[at - 1]) >= 0.9
  const isNamed =
    usual.map(knownField).toSorted().join() === 'back,front' ||
    usual.some((label) => label.length > 2 && knownField(label))
  return takeTurns && !isNamed ? [...new Set(sequence)] : []
}

/** Labels that could be either side, such as two languages, count in the order in which they are met. */
function labelReader(lines: Line[]): LabelReader {
  const sides = labelsInTurn(lines)
  return (text) => {
    const [, label, rest = ''] = LABELLED.exec(text) ?? []
    if (!label) return undefined
    if (sides.length < 2 && !sides.includes(label) && readHeading(label)?.role === 'side') sides.push(label)
    const field = sides.includes(label) ? FIELDS[sides.indexOf(label)] : knownField(label)
    return field && { field, rest }
  }
}

function readEntries(text: string): Omit<Cut, 'grids'> & { entries: Entry[] } {
  const { questions, key, keyText } = takeAnswerKey(text)
  const outline = readOutline(questions.replace(/^(question|answer|q|a):[ \t]*\n/gim, '$1: '))
  const lines = outline.lines.flatMap((line) =>
    /^Q/.test(line.text) ? line.text.split(ANSWER_IN_LINE).map((text) => ({ ...line, text })) : [line],
  )
  const optionAt = (at: number, place: number) => {
    const match = OPTION.exec(lines[at]?.text ?? '')
    return match && keyPlace(match[2] ?? '') === place ? match : undefined
  }
  const opensOptions = (at: number) => optionAt(at + 1, 1) && optionAt(at, 0)

  const entries: Entry[] = []
  const readLabel = labelReader(lines)
  let open: Field | undefined
  for (const [at, { text, raw, lead, tags, opensBlock }] of lines.entries()) {
    const entry = entries.at(-1)
    const option = entry?.options.length ? optionAt(at, entry.options.length) : opensOptions(at)
    const label = option ? undefined : readLabel(text)
    if (entry && option) {
      const [, mark, letter, given = ''] = option
      entry.options.push(given.replace(RIGHT_MARK, ''))
      if (lead === text || raw.endsWith(`**${given}**`)) entry.bold.push(letter ?? '')
      if (mark || RIGHT_MARK.test(given)) entry.fields.back = letter
      open = undefined
    } else if (label?.field === 'front' || (!label && opensOptions(at + 1) && open !== 'front')) {
      const back = key.get(questionNumber(raw) || entries.length + 1)
      entries.push({ fields: { front: label?.rest ?? text, back }, options: [], bold: [], tags })
      open = 'front'
    } else if (entry && label) {
      entry.fields[label.field] = [entry.fields[label.field], label.rest].filter(Boolean).join('\n')
      open = entry.options.length > 0 ? undefined : label.field
    } else if (entry && open && (!opensBlock || at < lines.length - 1)) entry.fields[open] += `\n${text}`
    else outline.skipped.push({ text, reason: 'not-a-pair' })
  }
  for (const { fields, bold } of entries) if (bold.length === 1) fields.back ||= bold[0]
  if (keyText) outline.skipped.push({ text: keyText, reason: 'comment' })
  return { entries, skipped: outline.skipped, title: outline.title }
}

function cutLabelled(text: string): Cut {
  const { entries, ...rest } = readEntries(text)
  const whole = entries.map(({ fields, options }) => {
    // `Answer: B) Paris` names its option twice.
    const back = (options.length > 0 && OPTION.exec(fields.back ?? '')?.[2]) || fields.back
    return [...FIELDS.map((field) => (field === 'back' ? back : fields[field]) ?? ''), ...options]
  })
  const used = HEADER.flatMap((_, at) => (at < 2 || whole.some((cells) => cells[at]) ? [at] : []))
  const pick = (cells: string[]) => used.map((at) => cells[at] ?? '')
  const rows = whole.map((cells, at): GridRow => ({ cells: pick(cells), tags: entries[at]?.tags }))
  return { grids: [{ rows, header: pick(HEADER) }], ...rest }
}

/** `Q:` and `A:` lines, and questions with lettered options. */
export function proposeLabelled(sample: string): Layout[] {
  const { entries, skipped } = readEntries(sample)
  const answered = entries.filter(({ fields }) => fields.back)
  // A glossary may well define `term:` and `meaning:` among its other words, but only once.
  const isGlossary =
    answered.length < 2 && sample.trim().split('\n').length > 2 && !/^q(uestion)?\b|^\W*a[.)]/im.test(sample)
  const strays = skipped.filter(({ reason }) => reason === 'not-a-pair').length
  // A quiz that gives no answers is still a quiz, and its options are no backs.
  const asked = entries.filter(({ fields, options }) => fields.back || options.length > 2)
  if (asked.length < 3 && (answered.length === 0 || isGlossary)) return []
  return [{ name: 'labelled', fit: (1.4 * asked.length) / (entries.length + strays / 4), cut: cutLabelled }]
}
