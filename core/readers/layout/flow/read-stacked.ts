import { median, type Run, runsOf, share } from '../../../../lib/statistics.ts'
import { isPartOfSpeech } from '../../columns/content-roles.ts'
import { isNumberedSection } from '../../columns/headings.ts'
import { QUESTION_SIGN, worthOf } from '../../judge/side.ts'
import type { Entry } from '../entry.ts'
import { tidy } from '../passage.ts'
import { scriptOf } from '../profile.ts'
import { illustrates, partsOf, textOf, withParts } from './body.ts'
import { QUESTION, type StartFinder } from './entry-starts.ts'
import { type FlowLine, leadLook, passageOfLines, tailLook } from './flow.ts'
import { type Label, labelled, labelOf, withoutLabel } from './labels.ts'
import { grammarClosing, isSentence, noteOf } from './note.ts'

const LONE_SENSE = /^1[.)]\s(?!.*\s2[.)]\s)/
const PRONUNCIATION = /^(?:\/[^/]+\/|\[[^\]]+\])$/
/** The last entry of a list may be followed by anything, so one that is this much longer than most is cut short. */
const OVERLONG = { times: 5, lines: 25 }

const FOOT_EMS = 0.6
/** A meaning this long explains its term, and may go on for paragraphs. A shorter one may be a translation. */
const DEFINITION_LETTERS = 70

/** The lines from each start up to the next. */
export function groupsFrom(lines: FlowLine[], opens: (line: FlowLine, above?: FlowLine) => boolean): Run<FlowLine>[] {
  const groups = runsOf(lines, (line, above) => line.at !== above.at + 1 || opens(line, above))
  const own = groups.filter(([first]) => opens(first))
  const most = Math.max(OVERLONG.lines, OVERLONG.times * median(own.map((group) => group.length)))
  const usualStep = median(own.flatMap(([first]) => first.step ?? []))
  return own
    .map((group) =>
      group.length > most ? (runsOf(group, (line) => line.spaced && line.at > group[0].at + 1)[0] ?? group) : group,
    )
    .map((group) => withoutPageFoot(group, usualStep, lines))
}

/** Text in another type that ends a page, further below an entry than entries are apart, is a note on the page. */
function withoutPageFoot(group: Run<FlowLine>, usualStep: number, all: FlowLine[]): Run<FlowLine> {
  const from = group.findIndex(
    (line, at) => at > 1 && (line.step ?? 0) > usualStep + FOOT_EMS && line.look !== group[at - 1]?.look,
  )
  const page = group[from]?.frame.page
  if (!page || !group.includes(all.findLast(({ frame }) => frame.page === page) ?? group[0])) return group
  return [group[0], ...group.slice(1).filter((line, at) => at + 1 < from || line.frame.page !== page)]
}

/** Reads entries whose term stands on a line above its meaning. */
export function readStacked(lines: FlowLine[], { find, evidence }: StartFinder): Entry[] {
  const starts = find(lines.filter((line) => !line.divides))
  const isStart = (line: FlowLine) => starts.has(line) && !isField(line) && !PRONUNCIATION.test(line.passage.text)
  const stacks = groupsFrom(
    lines,
    (line, above) => isStart(line) && !(above && isStart(above) && isRestOfTerm(line, above)),
  )
    .map((group) => stackOf(group.filter((line) => !line.divides)))
    .filter(({ below }) => below.length > 0)
  const weight = evidence * (1 - share(stacks, runsOn))
  const areQuestions =
    share(
      stacks,
      ({ term, below: [first] }) =>
        QUESTION_SIGN.test(textOf(term)) || (first && /^(?:A|答)/.test(first.passage.text) && labelOf(first)),
    ) > 0.4
  return stacks.flatMap((stack) => entryOf(stack, weight, areQuestions) ?? [])
}

interface Stack {
  term: FlowLine[]
  below: FlowLine[]
}

/** A question runs up to a label that says "Answer", where that follows soon. */
function stackOf(lines: FlowLine[]): Stack {
  const answerAt = lines.findIndex(
    (line, at) => at > 0 && /^\p{L}/u.test(line.passage.text) && labelOf(line) === 'answer',
  )
  const [wrapped = []] = runsOf(lines, (line, above) => !isRestOfTerm(line, above))
  const isPlain = lines.slice(1, answerAt).every((line) => !labelOf(line) && !isGrammar(line) && !line.marked)
  const length = answerAt > 0 && answerAt < 5 && isPlain ? answerAt : wrapped.length
  return { term: lines.slice(0, length), below: lines.slice(length) }
}

const isGrammar = ({ passage: { text } }: FlowLine) => PRONUNCIATION.test(text) || isPartOfSpeech(text)

/** Sorts what stands under a term into its grammar, its meaning, and what follows that. */
function entryOf({ term, below }: Stack, evidence: number, isQuestion: boolean): Entry | undefined {
  const grammar = below.slice(
    0,
    Math.max(
      0,
      below.findIndex((line) => !isGrammar(line)),
    ),
  )
  const body = below.slice(grammar.length)
  const parts = partsOf(body, body[0]?.step)
  const partWith = (label?: Label) => parts.find(([first]) => labelOf(first) === label)
  const meaning = isQuestion
    ? parts[0]
    : (partWith('answer') ?? partWith('language') ?? partWith() ?? partWith('question'))
  if (!meaning || isNumberedSection(textOf(term))) return undefined

  const head = passageOfLines(term)
  const closing = grammarClosing(head)
  const front = withoutLabel(tidy(head.text.slice(0, head.text.length - closing.length)), 'question', 'language')
  const first = meaning[0].number === 1 && below.some(({ number }) => number === 2) ? '1. ' : ''
  const back = first + withoutLabel(textOf(meaning), 'answer', 'language')
  const note = noteOf(front.replace(/(?<![,\s])\s*[:：–—-]$/, ''), first ? back : back.replace(LONE_SENSE, ''))
  if (closing) note.partOfSpeech = closing
  if (!note.front || !note.back) return undefined
  for (const { passage } of grammar)
    note[PRONUNCIATION.test(passage.text) ? 'transcription' : 'partOfSpeech'] = passage.text

  const entry: Entry = {
    note,
    lines: [...term, ...grammar, ...meaning],
    sides: [head.sources, passageOfLines(meaning).sources],
    evidence,
  }
  const isDefinition = isSentence(note.back) || /[:：。]$/.test(note.back) || worthOf(note.back) > DEFINITION_LETTERS
  const isSameList = ({ marker, look }: FlowLine) => marker && marker === meaning[0].marker && look === meaning[0].look
  const isMore = (text: string) =>
    isDefinition ? !illustrates(text, note.front) || text.length > 100 : !isSentence(text) && text.length < 40
  const isUnlabelled = (first: FlowLine) => !labelOf(first) && !first.isField
  const goesOn = (part: Run<FlowLine>) =>
    isUnlabelled(part[0]) &&
    ((isDefinition && part[0].marked) ||
      (isSameList(part[0]) && !illustrates(textOf(part), note.front)) ||
      (part[0].look === meaning[0].look && isMore(textOf(part))))
  const others = parts.filter((part) => part !== meaning)
  // A formula or a piece of code may stand between two paragraphs of a definition.
  const lastOwn = isDefinition ? others.findLastIndex(goesOn) : -1
  const isBetween = (part: Run<FlowLine>) =>
    others.indexOf(part) < lastOwn && isUnlabelled(part[0]) && !illustrates(textOf(part), note.front)
  const whole = withParts(entry, others, (part) => isQuestion || goesOn(part) || isBetween(part))
  return { ...whole, lines: whole.lines.toSorted((a, b) => a.at - b.at) }
}

/** "Examples:" may be as bold as the terms. */
function isField({ passage: { text } }: FlowLine): boolean {
  const { label, rest } = labelled(text)
  return (
    label !== undefined && label !== 'question' && label !== 'language' && (rest === '' || /^[^\d]*[:：]/.test(text))
  )
}

function isRestOfTerm(line: FlowLine, above: FlowLine): boolean {
  const [text, before] = [line.passage.text, above.passage.text]
  if (line.look !== above.look || line.spaced || line.marked || labelOf(line) === 'answer') return false
  const isBold = line.line.words.every((word) => word.bold)
  if (isBold && line.mayContinue) return true
  return (
    line.mayContinue &&
    scriptOf(text) === scriptOf(before) &&
    (QUESTION.test(text) ? !/[:]$/.test(before) : !/[?？:.]$/.test(before))
  )
}

/** The "term" is merely the first line of a paragraph. */
function runsOn({ term, below: [next] }: Stack): boolean {
  const end = term.at(-1)
  if (!end || !next?.mayContinue || !/^\p{Ll}/u.test(next.passage.text)) return false
  return scriptOf(next.passage.text) === scriptOf(end.passage.text) && tailLook(end) === leadLook(next)
}
