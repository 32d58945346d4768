import { share, wordCount } from '../../../lib/statistics.ts'
import { fenced } from '../../decks/rich/code.ts'
import { sparingFormulas } from '../../decks/rich/formulas.ts'
import { isNumberedSection, sectionName } from '../columns/headings.ts'
import type { Skipped } from '../reading.ts'

export interface Line {
  /** Without its bullet, number and emphasis marks. */
  text: string
  raw: string
  /** The bold words that it opens with. */
  lead?: string
  /** The headings above it. */
  tags: string[]
  opensBlock: boolean
  isIndented: boolean
  isListed: boolean
  /** A whole fenced block or displayed formula, kept as typed. */
  isCode?: boolean
}

export interface Outline {
  lines: Line[]
  skipped: Skipped[]
  title?: string
}

export const FENCE = /^\s*(?:```|~~~)/
const DISPLAY_EDGE = /^\s*(?:\$\$|\\\[|\\\])\s*$/
const HEADING = /^(#{1,6})[ \t]+(?![-–—=:|] )(\S.*)$/
const RULE = /^(?:[-=_*~─]{3,}|```[\w+#-]*)$/
const BULLET = /^(?:[-*+–—][ \t]+(?:\[[ xX]\] )?|[•·●○◦▪■‣□◆◇❖✓\uf0b7\uf0a7]\s*|[>:] )(?![-–—=] )(?=\S)/
const NUMBER = /^(?:\(?\d{1,5}[.)](?:\s+|(?=\p{L}))|\d{1,5}、)(?![-–—=] )(?=\S)/u
const BARE_NUMBER = /^\d{1,5}(?:\s+(?=\p{L}.*\s)|[,，] ?(?=\p{L}))/u
const FRONT_MATTER = /^---\n(?:[\w -]+:.*\n|\s*- .*\n){1,30}---\n/

const MOST_CODE = 0.7

export function withoutEmphasis(text: string): string {
  return /[*`_[]/.test(text) ? sparingFormulas(text, dropEmphasis) : text
}

function dropEmphasis(text: string): string {
  return text
    .replace(/\*\*([^*]+)\*\*/g, '$1')
    .replace(/`([^`]+)`/g, '$1')
    .replace(/(?<![^\s(])([*_]{1,2})(\p{L}[^*_]*)(?<! )\1(?![^\s,.:;)])/gu, '$2')
    .replace(/\[([^[\]]+)\]\(https?:[^\s()[]+\)/g, '$1')
}

/** `bear (v):` is a term with its part of speech, and so is a line with only a sentence under it. */
function opensSenses(line: string, next = ''): boolean {
  return /\(\p{Ll}[\p{Ll}./ ]{0,8}\):$/u.test(line) || (/:$/.test(line) && /^\p{L}[^-–—=:\t;|]{40,}$/u.test(next))
}

/** Which lines are code. People also paste a whole list between fences, and then none is. */
function findCode(lines: string[]): boolean[] {
  let opener: string | undefined
  const marks = lines.map((line) => {
    const isEdge = DISPLAY_EDGE.test(line) && !FENCE.test(opener ?? '')
    if (isEdge || (FENCE.test(line) && !/\S.*```$/.test(line.slice(3)))) opener = opener ? undefined : line
    return opener !== undefined && !isEdge && !FENCE.test(line)
  })
  return share(marks, Boolean) > MOST_CODE || opener ? [] : marks
}

/** Keeps track of the headings in force. A first top-level heading with no peer is the title, and no tag. */
function createSections(texts: string[]) {
  const depthOf = (text: string) => HEADING.exec(text)?.[1]?.length
  const first = texts.find(Boolean) ?? ''
  const hasTitle = depthOf(first) === 1 && texts.filter((text) => depthOf(text) === 1).length === 1
  let open: { depth: number; name: string }[] = []
  return {
    title: hasTitle ? withoutEmphasis(first.replace(HEADING, '$2')) : undefined,
    enter(name: string, depth: number): string[] {
      if (!hasTitle || depth > 1) open = [...open.filter((outer) => outer.depth < depth), { depth, name }]
      return open.map((section) => section.name)
    },
  }
}

/**
 * The lines of a list as someone typed it, with its headings taken out and turned into tags. A line such as
 * `Verbs:` is a heading too, unless `keepsLabels`.
 */
export function readOutline(text: string, { keepsLabels = false } = {}): Outline {
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? ''
  const raws = text.slice(frontMatter.length).split('\n')
  const code = findCode(raws)
  const texts = raws.map((raw, at) => (code[at] ? '' : raw.trim()))
  const filled = texts.filter(Boolean)
  // `1. Mai - May Day` among unnumbered lines keeps its number.
  const isNumbered = filled.filter((line) => NUMBER.test(line)).length >= Math.max(2, filled.length / 5)
  const hasSections = filled.length > 1 && share(filled, isNumberedSection) < 0.4
  const hasLabels = !keepsLabels && share(filled, (line) => sectionName(line)) < 0.3

  const bareNumbers = filled.flatMap((line) => BARE_NUMBER.exec(line)?.[0] ?? []).map(Number.parseFloat)
  const isCounted =
    bareNumbers.length >= Math.max(3, filled.length * 0.6) &&
    share(bareNumbers, (n, at) => n === (bareNumbers[at - 1] ?? 0) + 1) > 0.8
  const numbering = isNumbered ? NUMBER : isCounted ? BARE_NUMBER : ''

  const sections = createSections(texts)
  const skipped: Skipped[] = frontMatter ? [{ text: frontMatter.trim(), reason: 'comment' }] : []
  const lines: Line[] = []
  let tags: string[] = []
  let opensBlock = true
  for (const [at, line] of texts.entries()) {
    if (code[at + 1] && !code[at]) {
      const body = raws.slice(at + 1, code.indexOf(false, at + 1)).map((raw) => raw.trimEnd())
      const text = FENCE.test(line)
        ? fenced(body.join('\n'), /[\w+#-]{1,20}/.exec(line)?.[0])
        : `$$${body.join(' ').trim()}$$`
      lines.push({ text, raw: '', tags, opensBlock: false, isIndented: true, isListed: false, isCode: true })
      continue
    }
    if (code[at]) continue
    if (code[at - 1]) {
      opensBlock = true
      continue
    }
    const [, hashes, marked] = HEADING.exec(line) ?? []
    const plain = withoutEmphasis(line)
    const isLabel =
      hasLabels &&
      /^[^\t=,;|–—]*$/.test(plain.replace(/^=+|=$/g, '')) &&
      /[:：\]]$|^==/.test(plain) &&
      !/: \S/.test(plain) &&
      wordCount(plain) <= (opensBlock ? 5 : 3) &&
      !opensSenses(plain, texts[at + 1]) &&
      !/\S +\[/.test(plain)
    const name =
      marked ?? (hasSections && isNumberedSection(plain) ? plain.replace(/:$/, '') : isLabel && sectionName(plain))
    if (name) {
      tags = sections.enter(withoutEmphasis(name), hashes?.length ?? 7)
      skipped.push({ text: line, reason: 'heading' })
    } else if (line.startsWith('// ')) skipped.push({ text: line, reason: 'comment' })
    else if (line && !RULE.test(line)) {
      const bare = line.replace(BULLET, '').replace(numbering, '')
      const lead = /^\*\*([^*]+)\*\*/.exec(bare)?.[1]
      const isIndented = /^(\s|: )/.test(raws[at] ?? '')
      lines.push({
        text: withoutEmphasis(bare),
        raw: line,
        lead,
        tags,
        opensBlock,
        isIndented,
        isListed: bare !== line,
      })
      opensBlock = false
      continue
    }
    opensBlock = true
  }
  return { lines, skipped, title: sections.title }
}

export function groupLines(lines: Line[], opensGroup: (line: Line, at: number) => boolean): Line[][] {
  const groups: Line[][] = []
  for (const [at, line] of lines.entries()) {
    if (at === 0 || (!line.isCode && opensGroup(line, at))) groups.push([line])
    else groups.at(-1)?.push(line)
  }
  return groups
}
