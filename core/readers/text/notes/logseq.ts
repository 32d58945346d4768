import type { NoteContent } from '../../../decks/note-content.ts'
import type { Reading } from '../../reading.ts'
import { FENCE } from '../outline.ts'
import { createCollector } from './markdown.ts'

const CARD_TAG = /#card(?:[-/](?:reverse|spaced))?(?![\p{L}\d_/-])|#?\[\[card\]\]/giu
const BULLET = /^([ \t]*)-(?: |$)/
const PROPERTY = /^\s*(?:[\w-]+::(?: |$)|:LOGBOOK:|CLOCK: \[|:END:|\^[\w-]+$)/
const CLOZE = /\{\{cloze ([^{}]+)\}\}/g
const SOUND = /^([^/]*?[^\s/])\s+((?:(?:美|英|UK|US) ?)?\/(?=.*[ˈˌːəɪʊɛɔæʃʒŋɑʌɒɜθð]).*)$/u

interface Block {
  /** The width of its indentation, and -1 for a paragraph that is in no list. */
  depth: number
  lines: string[]
}

function blocksOf(text: string): Block[] {
  const blocks: Block[] = []
  let isCode = false
  let indent = ''
  let isOpen = false
  for (const line of text.split('\n')) {
    const bullet: RegExpExecArray | null = isCode ? null : BULLET.exec(line)
    const own: string = bullet
      ? line.slice(bullet[0].length)
      : line.startsWith(indent)
        ? line.slice(indent.length)
        : line
    if (bullet) {
      indent = `${bullet[1]}  `
      blocks.push({ depth: (bullet[1] ?? '').replaceAll('\t', '    ').length, lines: [] })
    } else if (!isCode && /^\S/.test(line) && (!isOpen || line.search(CARD_TAG) > 0)) {
      indent = ''
      blocks.push({ depth: -1, lines: [] })
    }
    isOpen = line.trim() !== ''
    if (isCode || !PROPERTY.test(own)) blocks.at(-1)?.lines.push(own)
    if (FENCE.test(own)) isCode = !isCode
  }
  return blocks
}

function withSoundApart(note: NoteContent): NoteContent {
  const [, front, transcription] = (note.front.length < 200 && SOUND.exec(note.front)) || []
  return front ? { ...note, front, transcription } : note
}

/**
 * Logseq: a block tagged `#card` asks for the blocks under it, or for its `{{cloze}}` parts. Obsidian's Flashcards plugin
 * has the same tag on a plain line, with the answer on the lines that follow.
 */
export function readLogseq(text: string): Reading | undefined {
  if (text.search(CARD_TAG) < 0 && !text.includes('{{cloze ')) return undefined
  const blocks = blocksOf(text)
  const cards = createCollector()
  let answeredUntil = 0
  for (const [at, { depth, lines }] of blocks.entries()) {
    const tagAt = lines.findIndex((line) => line.search(CARD_TAG) >= 0)
    const content = lines.join('\n')
    if (tagAt < 0 && !content.includes('{{cloze ')) {
      if (at >= answeredUntil) cards.skip(content)
      continue
    }
    let end = at + 1
    while ((blocks[end]?.depth ?? -1) > depth) end++
    answeredUntil = Math.max(answeredUntil, end)
    const children = blocks.slice(at + 1, Math.min(end, at + 200))
    const outermost = children[0]?.depth ?? 0
    const answers = children.map((child) => {
      const mark = children.length > 1 ? `${child.depth > outermost ? '  ' : ''}- ` : ''
      return (
        (FENCE.test(child.lines[0] ?? '') ? '' : mark) +
        child.lines
          .join('\n')
          .trim()
          .replace(/^#{1,6} /, '')
      )
    })
    const asked = depth < 0 && tagAt >= 0 ? tagAt + 1 : lines.length
    const front = lines
      .slice(0, asked)
      .join('\n')
      .replace(CLOZE, (_, answer: string) => `{{c1::${answer.replace('\\\\', '::')}}}`)
    const back = [...lines.slice(asked), ...answers.filter((answer) => !/^\s*-? ?$/.test(answer))].join('\n')
    const reversed = /#card[-/]reverse/i.test(content)
    cards.add(
      front.replace(CARD_TAG, ''),
      back.replace(CARD_TAG, '').replace(CLOZE, '$1'),
      reversed ? { reversed } : {},
    )
  }
  return { ...cards.reading, rows: cards.reading.rows.map((row) => ({ ...row, note: withSoundApart(row.note) })) }
}
