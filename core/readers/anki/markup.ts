import { createHash } from 'node:crypto'
import { htmlToText } from '../html.ts'

const SOUND = /\[sound:([^\]]+)\]/g
const SPOKEN = /\[anki:tts[^\]]*\][\s\S]*?\[\/anki:tts\]/g
const LATEX = /\[(latex|\$\$?)\]([\s\S]+?)\[\/\1\]/gi
const READING = / ?([^ >[\]]+)\[(?!sound:)([^\]]+)\]/g

export function escapeHtml(text: string): string {
  return text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;')
}

/** Turns Anki's bracket tags into HTML. A formula is its picture where the package has one, and else keeps its tags. */
export function expandBrackets(html: string, hasFile: (name: string) => boolean): string {
  if (!html.includes('[')) return html
  return html
    .replace(SPOKEN, '')
    .replace(SOUND, (_, name: string) => `<audio src="${name.replaceAll('"', '&quot;')}"></audio>`)
    .replace(LATEX, (source, tag: string, formula: string) => {
      const picture = formulaPictures(tag, htmlToText(formula)).find(hasFile)
      return picture ? `<img src="${picture}">` : withoutCodeStyle(source)
    })
}

/** TeX that was pasted from an editor is still no code to be shown. */
function withoutCodeStyle(html: string): string {
  return html
    .replace(/<(\/?)pre\b[^<>]*>/gi, (_, closes: string) => (closes ? '</div>' : '<div style="white-space: pre-wrap">'))
    .replace(/<\/?code\b[^<>]*>|font-family\s*:(?=[^<>]*>)/gi, '')
}

function formulaPictures(tag: string, formula: string): string[] {
  const wrapped = { $: `$${formula}$`, $$: `\\begin{displaymath}${formula}\\end{displaymath}` }[tag] ?? formula
  const hash = createHash('sha1').update(wrapped).digest('hex')
  return [`latex-${hash}.png`, `latex-${hash}.svg`]
}

/** Readings are written after their word, `日本[にほん]`, with a space to mark where the word starts. */
function rewriteReadings(replacement: string): (html: string) => string {
  return (html) => (html.includes('[') ? html.replaceAll('&nbsp;', ' ').replace(READING, replacement) : html)
}

/** Filters that only change a field's text. Unknown ones come from add-ons, and Anki too leaves the text alone. */
export const TEXT_FILTERS = new Map<string, (html: string) => string>([
  ['text', (html) => escapeHtml(htmlToText(html))],
  ['furigana', rewriteReadings('<ruby>$1<rt>$2</rt></ruby>')],
  ['kanji', rewriteReadings('$1')],
  ['kana', rewriteReadings('$2')],
])

/** `{{c1,2::text}}` belongs to two cards, as a gap inside a gap does. */
export function nestSharedGaps(html: string): string {
  return html.replace(/\{\{c(\d+(?:,\d+)+)::([^{}]*)\}\}/g, (_, numbers: string, inside: string) => {
    const [answer, hint] = inside.split('::')
    const ending = hint === undefined ? '}}' : `::${hint}}}`
    return numbers.split(',').reduce((text, number) => `{{c${number}::${text}${ending}`, answer ?? '')
  })
}

/** Fills in every gap but those with the given numbers. */
export function keepGaps(text: string, numbers: number[]): string {
  const kept: boolean[] = []
  return text.replace(/\{\{c(\d+)::|(?:::(?:(?!\{\{|\}\}).)*)?\}\}/g, (token, number?: string) => {
    if (number === undefined) return kept.pop() === false ? '' : token
    kept.push(numbers.includes(Number(number)))
    return kept.at(-1) ? token : ''
  })
}
