import { share, sum, tally } from '../../../../lib/statistics.ts'
import type { Reading } from '../../reading.ts'
import { createCollector, plainMarkdown } from './markdown.ts'

const CALLOUT = /^> ?\[![\w-]+\]- *(.*)\n((?:>.*(?:\n|$))+)/gm
const ASKS_TO_OPEN =
  /^\P{L}*(?:(?:show|view|see|reveal|click (?:here )?(?:for|to \w+))(?: the)? )?(?:answer|solution)\P{L}*$/iu
const NUMBERING = /^(?:Q(?:uestion)? ?\d{0,4}[.:)]|\d{1,4}[.)])\s+/i
const OPENS_QUESTION = /^(?:#{1,6} |\d+[.)] |\*\*|[-*_]{3,}\s*$)/
/** A page that folds away its contents or a few asides is no deck. */
const FEWEST = 2
const LEAST_SHARE_OF_TEXT = 0.15

interface FoldOut {
  before: string
  summary: string
  body: string
}

/** The innermost fold-outs, since outer ones only hold a chapter's cards together. */
function foldOutsOf(text: string): { foldOuts: FoldOut[]; after: string } {
  const [first = '', ...pieces] = text.split(/<details\b[^<>]*>/i)
  const foldOuts: FoldOut[] = []
  let before = first
  for (const piece of pieces) {
    const [inside = '', ...outside] = piece.split(/<\/details\s*>/i)
    const [head = '', body] = inside.split(/<\/summary\s*>/i)
    const summary = head.replace(/<summary\b[^<>]*>/i, '').trim()
    if (outside.length === 0) before += `\n## ${summary}\n${body ?? ''}`
    else {
      foldOuts.push(body === undefined ? { before, summary: '', body: head } : { before, summary, body })
      before = outside.join('\n')
    }
  }
  return { foldOuts, after: before }
}

/** The question above a fold-out starts at the last heading, or else at the last numbered or bold line or paragraph. */
function splitQuestion(before: string): [above: string, question: string] {
  const lines = before.trimEnd().split('\n')
  const heading = lines.findLastIndex((line) => /^#{1,6} /.test(line))
  const marked = lines.findIndex((line, at) => at > heading && OPENS_QUESTION.test(line))
  const asks = heading >= 0 && (marked < 0 || /[?？]|^#+ +\d/.test(lines[heading] ?? ''))
  const start = asks ? heading : marked >= 0 ? marked : lines.findLastIndex((line) => !line.trim()) + 1
  return [lines.slice(0, start).join('\n'), lines.slice(start).join('\n')]
}

function dedent(text: string): string {
  const indent = /^[ \t]*(?=\S)/m.exec(text)?.[0] ?? ''
  return text.replaceAll(`\n${indent}`, '\n')
}

/** `<details>` and Obsidian's folded callouts. The summary is the question, unless it only says "Answer". */
export function readFoldOuts(text: string): Reading | undefined {
  const { foldOuts, after } = foldOutsOf(
    text.replace(CALLOUT, (_, title, body) => `<details><summary>${title}</summary>${body}</details>\n`),
  )
  const folded = sum(foldOuts.map(({ summary, body }) => summary.length + body.length))
  if (foldOuts.length < FEWEST || folded < text.length * LEAST_SHARE_OF_TEXT) return undefined
  const counts = tally(foldOuts, ({ summary }) => summary)
  const cards = createCollector()
  const sides = foldOuts.map(({ before, summary, body }) => {
    const isLabel = !summary || (counts.get(summary) ?? 0) > Math.max(1, foldOuts.length / 5)
    const [above, question] =
      isLabel || ASKS_TO_OPEN.test(plainMarkdown(summary)) ? splitQuestion(before) : [before, summary]
    return { above, question, body }
  })
  const isNumbered = share(sides, ({ question }) => NUMBERING.test(plainMarkdown(question))) >= 0.7
  for (const { above, question, body } of sides) {
    cards.skip(above)
    const count = cards.reading.rows.length
    cards.add(question, dedent(body))
    const { note } = cards.reading.rows[count] ?? {}
    if (note && isNumbered) note.front = note.front.replace(NUMBERING, '')
  }
  cards.skip(after)
  return cards.reading
}
