import { fenced } from '../../../decks/rich/code.ts'
import { findFormulas, sparingFormulas } from '../../../decks/rich/formulas.ts'
import { htmlToText } from '../../html.ts'
import type { NoteRow, Reading, Skipped } from '../../reading.ts'
import { FENCE, withoutEmphasis } from '../outline.ts'

const TAG =
  /<\/?(?:br|hr|p|div|span|b|i|u|em|strong|code|pre|mark|font|a|img|ul|ol|li|h[1-6]|t[rdh]|table|tbody|thead|blockquote|center|su[bp])\b[^<>]*>/gi
const PICTURE = /!\[\[[^[\]]*\]\]|!\[[^[\]]*\]\([^()]*\)(?:\{:[^{}]*\})?/g
const RULE = /^[\s:-]*--[\s:-]*$/
/** Outer bars are optional in Markdown, and needed in a note. */
const TABLE = /^.*\|.*\n(?=.*\|)(?=.*-)[ |:-]+(?:\n.*\|.*)+/gm
const FRONT_MATTER = /^---\n(?:.*\n){1,60}?---\n/

export const hasPicture = (text: string): boolean => text.search(PICTURE) >= 0 || /<img /i.test(text)

export function withoutComments(text: string): string {
  const [first = '', ...rest] = text.split('<!--')
  return (
    first +
    rest.map((piece) => (piece.includes('-->') ? piece.slice(piece.indexOf('-->') + 3) : `<!--${piece}`)).join('')
  )
}

function plainLine(line: string): string {
  const unmarked = line.replace(/^(?:\s*>)+ ?|^#{1,6} +/, '').replace(/^(\s*)[-*+] +(?=\S)/, '$1• ')
  // What stands between backticks is code, where a tag or a star is meant as written.
  const pieces = unmarked.split(/`([^`]+)`/).map((piece, at) => {
    // Its backticks stay where they keep it from being a formula.
    if (at % 2 === 1) return (findFormulas(piece).length > 0 ? `\ufdd7${piece}\ufdd7` : piece).replaceAll('*', '\0')
    return piece
      .replace(PICTURE, '')
      .replace(/\[\[(?:[^[\]|]*\|)?([^[\]|]*)\]\]/g, '$1')
      .replace(/\[([^[\]]+)\]\([^\s()]+\)/g, '$1')
      .replace(/(==|\^\^)(?=\S)([^=^]+)\1/g, '$2')
      .replace(TAG, (tag) => (/^<(?:br|\/p|\/li|\/tr|\/div)\b/i.test(tag) ? '\n' : /^<\/t[dh]/i.test(tag) ? ' ' : ''))
      .replace(/&#?\w{2,8};/g, (entity) => htmlToText(entity) || ' ')
  })
  return withoutEmphasis(pieces.join('')).replaceAll('\0', '*').replaceAll('\ufdd7', '`').trimEnd()
}

function plainProse(text: string): string {
  const withBars = (row: string) => `| ${row.trim().replace(/^\| ?| ?(?<!\\)\|$/g, '')} |`
  return sparingFormulas(text, (words) =>
    words
      .split('\n')
      .filter((line) => !RULE.test(line))
      .map(plainLine)
      .join('\n')
      .replace(TABLE, (table) => table.split('\n').map(withBars).join('\n'))
      .replace(/\n{3,}/g, '\n\n'),
  )
}

/** A card's side as a Markdown viewer shows it. Formulas, code blocks and tables stay, in a note's notation. */
export function plainMarkdown(text: string): string {
  const stretches: { fence?: string; lines: string[] }[] = [{ lines: [] }]
  for (const line of withoutComments(text).split('\n')) {
    const open = stretches.at(-1)
    if (FENCE.test(line) && !/\S.*```$/.test(line.trim().slice(3)))
      stretches.push({ fence: open?.fence ? undefined : line, lines: [] })
    else open?.lines.push(line)
  }
  const written = stretches
    .filter(({ lines }) => lines.length > 0)
    .map(({ fence, lines }) => {
      if (!fence) return plainProse(lines.join('\n'))
      // In a list, a block is indented along with its fence.
      const margin = new RegExp(`^\\s{0,${fence.search(/\S/)}}`)
      return fenced(lines.map((line) => line.replace(margin, '')).join('\n'), /[\w+#-]{1,20}/.exec(fence)?.[0])
    })
  const plain = written.join('\n').trim()
  return plain.includes('\n') ? plain : plain.replace(/^• /, '')
}

export function splitFrontMatter(text: string): { frontMatter: string; body: string } {
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? ''
  return { frontMatter, body: text.slice(frontMatter.length) }
}

export interface Collector {
  reading: Reading
  /** Takes the sides in Markdown. */
  add(front: string, back: string, more?: Pick<NoteRow, 'reversed' | 'sourceId'> & { tags?: string[] }): void
  /** Lists text that is on no card. A heading also tags the cards under it. */
  skip(text: string, reason?: Skipped['reason']): void
}

/** Gathers the cards of a page of notes, and the text around them. */
export function createCollector(): Collector {
  const reading: Reading = { rows: [], skipped: [] }
  let section: string[] = []
  return {
    reading,
    add(givenFront, givenBack, { tags: own = [], ...marks } = {}) {
      const [front, back] = [plainMarkdown(givenFront), plainMarkdown(givenBack)]
      const tags = [...section, ...own]
      if (front && (back || /\{\{c\d+::/.test(front))) {
        reading.rows.push({ note: { front, back, ...(tags.length > 0 && { tags }) }, ...marks })
        return
      }
      const reason = hasPicture(givenFront + givenBack) ? 'missing-media' : 'one-side'
      reading.skipped.push({ text: front || back || givenFront.trim(), reason })
    },
    skip(text, reason = 'not-a-pair') {
      for (const line of text.split('\n').filter((line) => /[\p{L}\p{N}]/u.test(line))) {
        const [, hashes, name = ''] = /^(#{1,6}) +(.+)/.exec(line) ?? []
        if (hashes) section = hashes.length > 1 ? [plainMarkdown(name)] : []
        reading.skipped.push({ text: line.trim(), reason: hashes ? 'heading' : reason })
      }
    },
  }
}
