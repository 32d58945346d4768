import { keyPlace } from '../../columns/headings.ts'
import type { GridRow } from '../../columns/read-grid.ts'
import type { Cut, Layout } from '../layout.ts'
import { readOutline } from '../outline.ts'
import { questionNumber, takeAnswerKey } from './answer-key.ts'
import { FIELDS, type Field, findUnlabelledFronts, readLabels } from './labels.ts'

/** A label on a line of its own, perhaps as a heading or in bold type. */
const LONE_LABEL =
  /^(?:#{1,6} +|\*\*)?(question|answer|front|back|[qa](?=\W*:))(?: \d+)?(?::\*\*|\*\*:?|:|(?<=# +[\w ]+))[ \t]*\n+/gim
const LABEL_IN_HEADING = /^#{1,6} +(?=(?:Q|A|Question|Answer) ?\d* ?:)/gm
const ANSWER_IN_LINE = /\s(?=(?:A|Answer): )/
const OPTION = /^([*+✓]?) ?\(?([a-h])[.)]\s+(\S.*)$/i
const RIGHT_MARK = / ?(?:\*|✓|✔|✅|\((?:correct|right|richtig)\))$/i

const HEADER = [...FIELDS, ...[...'ABCDEFGH'].map((letter) => `Option ${letter}`)]

interface Entry {
  fields: Partial<Record<Field, string>>
  backLabel?: string
  options: string[]
  /** The letters of the options that are in bold type. */
  bold: string[]
  tags: string[]
}

function readEntries(text: string): Omit<Cut, 'grids'> & { entries: Entry[] } {
  const { questions, key, keyText } = takeAnswerKey(text)
  const outline = readOutline(questions.replace(LONE_LABEL, '$1: ').replace(LABEL_IN_HEADING, ''), {
    keepsLabels: true,
  })
  const lines = outline.lines.flatMap((line) =>
    /^Q/.test(line.text) ? line.text.split(ANSWER_IN_LINE).map((text) => ({ ...line, text })) : [line],
  )
  const optionAt = (at: number, place: number) => {
    const match = OPTION.exec(lines[at]?.text ?? '')
    return match && keyPlace(match[2] ?? '') === place ? match : undefined
  }
  const opensOptions = (at: number) => optionAt(at + 1, 1) && optionAt(at, 0)

  const entries: Entry[] = []
  const labels = readLabels(lines)
  const fronts = findUnlabelledFronts(lines, labels)
  let open: Field | undefined
  for (const [at, { text, raw, lead, tags, opensBlock }] of lines.entries()) {
    const heading = fronts.get(at)
    if (heading) entries.push({ fields: { front: heading }, options: [], bold: [], tags: tags.slice(0, -1) })
    const entry = entries.at(-1)
    const option = entry?.options.length ? optionAt(at, entry.options.length) : opensOptions(at)
    const label = option ? undefined : labels[at]
    if (entry && option) {
      const [, mark, letter, given = ''] = option
      entry.options.push(given.replace(RIGHT_MARK, ''))
      if (lead === text || raw.endsWith(`**${given}**`)) entry.bold.push(letter ?? '')
      if (mark || RIGHT_MARK.test(given)) entry.fields.back = letter
      open = undefined
    } else if (label?.field === 'front' || (!label && (fronts.has(at) || (opensOptions(at + 1) && open !== 'front')))) {
      const back = key.get(questionNumber(raw) || entries.length + 1)
      entries.push({ fields: { front: label?.rest ?? text, back }, options: [], bold: [], tags })
      open = 'front'
    } else if (entry && label) {
      // Of a definition and a translation, the first is the back.
      if (label.field === 'back') entry.backLabel ??= label.label
      const field = label.field === 'back' && label.label !== entry.backLabel ? 'remark' : label.field
      entry.fields[field] = [entry.fields[field], label.rest].filter(Boolean).join('\n')
      open = entry.options.length > 0 ? undefined : field
    } else if (entry && open && tags === lines[at - 1]?.tags && (!opensBlock || at < lines.length - 1))
      entry.fields[open] += `\n${text}`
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
