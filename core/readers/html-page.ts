import { fenced } from '../decks/rich/code.ts'

export type Page = ReturnType<typeof createPage>

/** Collects text. It holds spaces and line breaks back until text follows them, so that none is doubled or left at an end. */
export function createPage() {
  const parts: string[] = []
  let space = false
  let breaks = 0
  /** The white space that opens the line, from its first no-break space on. */
  let indent = 0
  /** A list item's bullet or number, which waits for the item's first text. */
  let marker = ''
  let lastCode: { text: string; language?: string; end: number } | undefined

  function write(text: string): void {
    if (breaks > 0) parts.push('\n'.repeat(Math.min(breaks, 2)) + (marker || ' '.repeat(indent > 1 ? indent : 0)))
    else if (space) parts.push(' ')
    parts.push(text)
    space = false
    breaks = 0
    indent = 0
    marker = ''
  }

  function endBlock(): void {
    breaks = Math.max(breaks, 1)
    indent = 0
  }

  return {
    write,
    endBlock,
    flow(text: string): void {
      const collapsed = collapse(text)
      const inner = collapsed.replace(/^ | $/g, '')
      const leading = breaks > 0 ? (/^[ \u00a0]*/.exec(text)?.[0] ?? '') : ''
      indent += (indent > 0 ? leading : leading.replace(/^ +/, '')).length
      space ||= collapsed.startsWith(' ')
      if (!inner) return
      write(inner)
      space = collapsed.endsWith(' ')
    },
    breakLine(): void {
      breaks++
      indent = 0
    },
    setMarker(text: string): void {
      marker = text
    },
    dropBullet(mark: number): void {
      const opening = parts[mark]
      if (opening) parts[mark] = opening.replace(/• $/, '')
    },
    /** Blocks of code that follow each other are one, since editors split a block where it is edited. */
    writeCode(text: string, language?: string): void {
      const joined = lastCode?.end === parts.length && breaks <= 1 ? lastCode : undefined
      const code = joined ? { ...joined, text: `${joined.text}\n${text}` } : { text, language }
      if (joined) parts.pop()
      breaks = joined ? 0 : Math.max(breaks, 1)
      space = false
      indent = 0
      marker = ''
      write(fenced(code.text, code.language))
      lastCode = { ...code, end: parts.length }
      endBlock()
    },
    /** Call what it returns after a `cut`, which takes the line breaks that were waiting with it. */
    keepBreaks(): () => void {
      const kept = breaks
      return () => {
        breaks = kept
      }
    },
    /** A place, for `since` and `cut`. */
    mark: (): number => parts.length,
    since: (mark: number): string => parts.slice(mark).join(''),
    cut(mark: number): string {
      if (lastCode && lastCode.end > mark) lastCode = undefined
      return parts.splice(mark).join('')
    },
    text: (): string => parts.join('').trim(),
  }
}

/** Editors scatter no-break spaces where people typed plain ones. */
export function collapse(text: string): string {
  return text.replace(/[ \t\r\n\f\u00a0]+/g, ' ')
}
