import { hideGap } from '../../decks/gaps.ts'
import { fenced, splitAtFences } from '../../decks/rich/code.ts'
import { type HtmlContent, htmlToText, readHtml } from '../html.ts'
import type { AnkiCard, AnkiNote } from './collection.ts'
import { escapeHtml, expandBrackets, nestSharedGaps, TEXT_FILTERS } from './markup.ts'
import type { NoteType } from './note-types.ts'
import { hiddenBy } from './style-sheet.ts'
import { fillTemplate, parseTemplate, type Slot, type Template } from './template.ts'

export interface Side extends HtmlContent {
  /** False where all the words are the template's own, as in "What is this?" over a picture. */
  hasOwnText: boolean
}

export interface RenderedCard {
  /** A cloze card's front keeps its gaps. */
  front: Side
  back: Side
  /** What Anki keeps behind a link on the question. */
  hint: string
}

export type Renderer = (note: AnkiNote, card: AnkiCard) => RenderedCard | undefined

interface Filled {
  html: string
  shown: Map<string, string>
  typed: string[]
  hints: string[]
}

/** `revealed` is for a question that would be blank without its hints, its speech or its gapless cloze field. */
type Mode = 'question' | 'revealed' | 'answer'

const INLINE_CSS = /(?<=<style[^>]{0,80}>)[^<]+/gi
const ANSWER_RULE = /<hr\b[^>]*\bid\s*=\s*["']?answer\b[^>]*>/i
/** Noncharacters, which carry the places of the answer's rule and of a cloze text through the HTML parser. */
const RULE_MARK = '\ufdd0'
const CLOZE_MARK = '\ufdd1'
/** Stands for a line break in code, so that a block is compared with the question as a whole. */
const CODE_BREAK = '\ufdd7'
const EMPTY_FORMULA = /\[(latex|\$\$?)\]\s*(\ufdd1?)\s*\[\/\1\]/gi

export function createRenderer(type: NoteType, hasFile: (name: string) => boolean): Renderer {
  const templates = type.templates.map(({ question, answer }, index) => {
    const css = (side: string): string => [type.css, ...(side.match(INLINE_CSS) ?? [])].join('\n')
    return {
      question: parseTemplate(question),
      answer: parseTemplate(answer.replace(ANSWER_RULE, `<hr>${RULE_MARK}<hr>`)),
      hidesOnFront: hiddenBy(css(question), `card card${index + 1}`),
      hidesOnBack: hiddenBy(css(answer), `card card${index + 1}`),
    }
  })

  return (note, card) => {
    const template = templates[type.isCloze ? 0 : card.ordinal]
    if (!template) return undefined
    const fill = (side: Template, mode: Mode): Filled => fillSide(side, mode, type, note, card)
    let question = fill(template.question, 'question')
    if (question.shown.size === 0) question = fill(template.question, 'revealed')
    const answer = fill(template.answer, 'answer')

    const readFront = (html: string): HtmlContent => readHtml(expandBrackets(html, hasFile), template.hidesOnFront)
    const front = readFront(question.html)
    const inGap = type.isCloze && front.sources.length > 0
    const asked = inGap ? readFront(hideGap(question.html, card.ordinal + 1)).sources : front.sources
    const back = readHtml(expandBrackets(answer.html, hasFile), template.hidesOnBack)

    const repeatsFields = type.isCloze || [...answer.shown.keys()].some((field) => question.shown.has(field))
    const frontText = front.text.replace(EMPTY_FORMULA, '').trim()
    const [asks, answers] = [withCodeInOneLine(frontText), withCodeInOneLine(back.text.replace(EMPTY_FORMULA, '$2'))]
    const backText = withoutQuestion(withoutClozeText(answers, asks), asks, repeatsFields).replaceAll(CODE_BREAK, '\n')
    const untyped = [...new Set([...question.typed, ...answer.typed])].filter((text) => !backText.includes(text))
    const backSources = [...front.sources, ...back.sources].filter((source) => !asked.includes(source))
    return {
      front: { text: frontText, sources: asked, hasOwnText: hasOwnText(question, frontText) },
      back: {
        text: [...untyped, backText].join('\n').trim(),
        sources: backSources,
        hasOwnText: untyped.length > 0 || hasOwnText(answer, backText),
      },
      hint: question.hints.filter((hint) => !backText.includes(hint)).join('\n'),
    }
  }
}

function fillSide(template: Template, mode: Mode, type: NoteType, note: AnkiNote, card: AnkiCard): Filled {
  const filled: Filled = { html: '', shown: new Map(), typed: [], hints: [] }
  const gap = `c${card.ordinal + 1}`
  const ownField = (name: string): string | undefined => note.fields[type.fieldNames.indexOf(name)]
  const fieldHtml = (name: string): string => ownField(name) ?? escapeHtml(specialField(name, type, note, card))

  function fillSlot({ field, filters }: Slot): string {
    const has = (filter: string): boolean => filters.includes(filter)
    const source = has('cloze') ? nestSharedGaps(fieldHtml(field)) : fieldHtml(field)
    const html = filters.reduce((text, filter) => TEXT_FILTERS.get(filter)?.(text) ?? text, source)
    if (isBlank(html) || has('cloze-only')) return ''
    if (has('type')) {
      if (!has('cloze')) filled.typed.push(htmlToText(expandBrackets(html, () => false)))
      return ''
    }
    if (has('cloze') && mode === 'answer') return CLOZE_MARK
    if (has('cloze') && mode === 'question' && !html.includes(`{{${gap}::`)) return ''
    if (has('tts') && mode !== 'revealed') return ''
    if (has('hint') && mode === 'question') {
      filled.hints.push(htmlToText(html))
      return ''
    }
    if (ownField(field) !== undefined) filled.shown.set(field, html)
    return html
  }

  filled.html = fillTemplate(template, (name) => name === gap || !isBlank(fieldHtml(name)), fillSlot)
  return filled
}

/** `FrontSide` is left empty, since a chat keeps the question in view. So is a name that the note type lacks. */
function specialField(name: string, type: NoteType, note: AnkiNote, card: AnkiCard): string {
  if (name === 'Tags') return note.tags.join(' ')
  if (name === 'Type') return type.name
  if (name === 'Deck') return card.deck.join('::')
  if (name === 'Subdeck') return card.deck.at(-1) ?? ''
  return name === 'Card' ? (type.templates[card.ordinal]?.name ?? '') : ''
}

function isBlank(html: string): boolean {
  return /^(?:\s|<\/?(?:br|div) ?\/?>)*$/i.test(html)
}

function hasOwnText({ shown }: Filled, sideText: string): boolean {
  const words = (html: string): string => htmlToText(expandBrackets(html, () => false))
  return sideText !== '' && [...shown.values()].some((html) => words(html) !== '')
}

function withCodeInOneLine(text: string): string {
  const stretches = splitAtFences(text).map(({ text: part, isCode, language }) => {
    if (!isCode) return part
    return part.includes(CLOZE_MARK) ? CLOZE_MARK : fenced(part, language).replaceAll('\n', CODE_BREAK)
  })
  return stretches.join('\n')
}

/** Removes the cloze text from the answer, with any prefix that the question also has, since the front shows those. */
function withoutClozeText(answer: string, question: string): string {
  const pieces = answer.split('\n').map((line) => line.split(CLOZE_MARK))
  const lines = pieces.map((line) =>
    line.filter((text, at) => at === line.length - 1 || !question.includes(text.trim())),
  )
  return lines
    .map((line) => line.join('').trim())
    .join('\n')
    .trim()
}

/**
 * Removes the question's text from the answer, above `<hr id=answer>`. Without that rule, removes only identical lines.
 */
function withoutQuestion(answer: string, question: string, repeatsFields: boolean): string {
  const [above = '', below] = answer.split(RULE_MARK)
  const lines = above.split('\n')
  if (below !== undefined) {
    const news = lines.filter((line) => !question.includes(line))
    return [...news, below.trim()].join('\n').trim()
  }
  if (!repeatsFields) return answer
  const asked = new Set(question.split('\n').filter(Boolean))
  const news = lines.filter((line) => !asked.has(line))
  return news.join('\n').trim()
}
