import { maskFormulas } from '../../../decks/rich/formulas.ts'
import type { Reading } from '../../reading.ts'
import { FENCE } from '../outline.ts'
import { type Collector, createCollector, splitFrontMatter, withoutComments } from './markdown.ts'

const DECK_TAG = /(?<!\S)#flashcards(?:\/(\S+))?(?!\S)/gi
const SIDES_MARK = /^\s*(\?{1,2})\s*$/
const INLINE_MARK = /(?<!:):{2,3}(?!:)/
/** `==answer==`, `==1;;answer;;hint==`, the older `==answer==^[hint][^1]`, and the same in double braces. */
const CLOZE = /(?:==(?=\S)([^=\n]+)==|\{\{(?!c\d+::)([^{}\n]+)\}\})(?:\^\[([^[\]]*)\])?(?:\[\^(\d+)\])?/g
const FEWEST_UNTAGGED_CARDS = 2

/** Code and formulas are blanked, so that `std::map` or `a == b` in them marks no card. */
const masked = (line: string) =>
  maskFormulas(line, ' ').replace(/`[^`]*`|\{\{c\d+::[^{}]*\}\}/g, (code) => ' '.repeat(code.length))

function withGaps(text: string): string {
  const visible = masked(text)
  let count = 0
  return text.replace(CLOZE, (whole, marked, braced, oldHint, oldNumber, at: number) => {
    if (visible[at] === ' ') return whole
    const parts: string[] = (marked ?? braced).split(';;')
    const number = parts.length > 1 && /^\d+$/.test(parts[0] ?? '') ? parts.shift() : oldNumber
    const [answer, hint = oldHint] = parts
    return `{{c${number ?? ++count}::${answer}${hint ? `::${hint}` : ''}}}`
  })
}

interface Line {
  text: string
  isCode: boolean
}

/** A card ends at an empty line, unless that is within a block of code. */
function blocksOf(body: string): Line[][] {
  const blocks: Line[][] = [[]]
  let isCode = false
  for (const given of body.split('\n')) {
    const text: string = isCode ? given : given.replace(/^(?:> ?)+/, '')
    const isFence = FENCE.test(text)
    const isEnd = !isCode && (!text.trim() || text.startsWith('<!--SR:'))
    if (isEnd) blocks.push([])
    else blocks.at(-1)?.push({ text: isCode ? text : withoutComments(text), isCode: isCode || isFence })
    if (isFence) isCode = !isCode
  }
  return blocks.filter((block) => block.length > 0)
}

const joined = (lines: Line[]) => lines.map(({ text }) => text).join('\n')

function readBlock(block: Line[], cards: Collector, tags: string[]): void {
  const markAt = block.findIndex(({ text, isCode }) => !isCode && SIDES_MARK.test(text))
  if (markAt >= 0) {
    const reversed = block[markAt]?.text.includes('??')
    const start = block
      .slice(0, markAt - 1)
      .findLastIndex(({ text, isCode }) => !isCode && /^#{1,6} .*[^?]$/.test(text))
    const above = start >= 0 && markAt - start > 1 && /\?\s*$/.test(block[markAt - 1]?.text ?? '') ? start + 1 : 0
    cards.skip(joined(block.slice(0, above)))
    const [front, back] = [joined(block.slice(above, markAt)), joined(block.slice(markAt + 1))]
    cards.add(front, back, { tags, ...(reversed && { reversed }) })
    return
  }
  const rest: Line[] = []
  for (const line of block) {
    const mark = line.isCode ? null : INLINE_MARK.exec(masked(line.text))
    if (mark) {
      const [front, back] = [line.text.slice(0, mark.index), line.text.slice(mark.index + mark[0].length)]
      cards.add(front.replace(/^\s*\d+\. /, ''), back, { tags, ...(mark[0] === ':::' && { reversed: true }) })
    } else if (!line.isCode && /^#{1,6} /.test(line.text)) cards.skip(line.text)
    else rest.push(line)
  }
  const gapped = rest.some(({ isCode }) => isCode) ? '' : withGaps(joined(rest))
  if (/\{\{c\d+::/.test(gapped)) cards.add(gapped, '', { tags })
  else cards.skip(joined(rest))
}

/** Decks may go by folder, so a note need not have the tag. Then it must be plainly Markdown, or a list has `::` too. */
function isForPlugin(text: string, frontMatter: string): boolean {
  if (text.includes('<!--SR:') || text.search(DECK_TAG) >= 0 || /\bflashcards\b/.test(frontMatter)) return true
  const count = (pattern: RegExp) => text.match(pattern)?.length ?? 0
  const stacked = count(/\S\n\?{1,2} *\n\S/g)
  const isMarkdown = frontMatter !== '' || /^#{1,6} \S/m.test(text)
  const inline = count(/^[^\t\n`:]*[^\t\n`:\w] ?:{2,3}.|^[^\t\n`:]+:{2,3} |^[^\t\n`:]+:::[^:\n]/gm)
  if (stacked >= FEWEST_UNTAGGED_CARDS && stacked * 3 >= count(/\n\s*\n/g)) return true
  return isMarkdown
    ? inline * 4 >= count(/^.*\S/gm)
    : count(/[^:\s] ?::: ?[^:\s]/g) > 0 && inline * 2 >= count(/^.*\S/gm)
}

/** Obsidian's Spaced Repetition plugin: `a::b`, `a:::b`, sides around a line of `?` or `??`, and highlights as gaps. */
export function readObsidian(text: string): Reading | undefined {
  const { frontMatter, body } = splitFrontMatter(text)
  if (!/::|\?\s*\n|==|\{\{/.test(body) || !isForPlugin(text, frontMatter)) return undefined
  const cards = createCollector()
  cards.skip(frontMatter, 'comment')
  let tags: string[] = []
  for (const block of blocksOf(body)) {
    const lines = block.map((line) => {
      if (line.isCode) return line
      const untagged = line.text.replace(DECK_TAG, (_, deck: string | undefined) => {
        tags = deck?.split('/') ?? []
        return ''
      })
      return { ...line, text: untagged.replace(/ \^[\w-]{4,}$/, '') }
    })
    readBlock(lines, cards, tags)
  }
  return cards.reading
}
