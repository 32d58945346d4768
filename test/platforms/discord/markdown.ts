/**
 * What a Discord client makes of a message's content. It shares nothing with the adapter's writer, and works the way
 * clients do: at each position the first rule that matches wins, and what no rule takes is text.
 */
export interface Run {
  text: string
  style?: string
}

interface Rule {
  pattern: RegExp
  read(match: RegExpExecArray): Run[]
  startsLine?: true
}

const literal = (group: number, style?: string) => (match: RegExpExecArray) => [{ text: match[group] ?? '', style }]
const styled = (style: string) => (match: RegExpExecArray) =>
  interpret(match[1] ?? '').map((run) => ({ ...run, style: run.style ?? style }))
/** Shown as something other than its letters. */
const widget = (name: string) => () => [{ text: `⟦${name}⟧` }]

const RULES: Rule[] = [
  { pattern: /^```(?:[\w+.#-]+\n)?\n*([\s\S]+?)\n*```/, read: literal(1, 'code') },
  { pattern: /^ *#{1,3} +([^\n]+)/, read: styled('heading'), startsLine: true },
  { pattern: /^ *-# +([^\n]+)/, read: styled('subtext'), startsLine: true },
  { pattern: /^ *>(?:>>)? /, read: widget('quote'), startsLine: true },
  { pattern: /^[^\S\n]*(?:[*+-]|\d+[.)]) +/, read: widget('list item'), startsLine: true },
  { pattern: /^¯\\_\(ツ\)_\/¯/, read: literal(0) },
  { pattern: /^\\([^0-9A-Za-z\s])/, read: literal(1) },
  { pattern: /^<(?:@[!&]?|#)\d+>|^@(?:everyone|here)/, read: widget('mention') },
  { pattern: /^<t:-?\d+(?::\w)?>|^<\/[^:>]+:\d+>|^<id:\w+>/, read: widget('timestamp or shortcut') },
  { pattern: /^<a?:\w+:\d+>|^:[a-z0-9_+-]+:/, read: widget('emoji') },
  { pattern: /^<([^: >]+:\/[^ >]+)>/, read: literal(1, 'link') },
  { pattern: /^(?:https?|steam):\/\/[^\s<]+[^<.,:;"')\]\s]/, read: literal(0, 'link') },
  { pattern: /^\[((?:\\.|[^\]\\])+)\]\([^)]+\)/, read: styled('link') },
  { pattern: /^\*\*((?:\\[\s\S]|[^\\])+?)\*\*(?!\*)/, read: styled('bold') },
  { pattern: /^__((?:\\[\s\S]|[^\\])+?)__(?!_)/, read: styled('underline') },
  { pattern: /^\*(?=\S)((?:\\[\s\S]|[^\\*]|\*\*)+?)(?<!\s)\*(?!\*)/, read: styled('italic') },
  { pattern: /^_((?:\\[\s\S]|[^\\_]|__)+?)_\b/, read: styled('italic') },
  { pattern: /^~~([\s\S]+?)~~(?!_)/, read: styled('strike') },
  { pattern: /^\|\|[\s\S]+?\|\|/, read: widget('spoiler') },
  { pattern: /^(`+)([\s\S]*?[^`])\1(?!`)/, read: literal(2, 'code') },
  // Letters, up to the next place where an address could start.
  { pattern: /^[\s\S][a-gi-rt-zA-Z]*/, read: literal(0) },
]

export function interpret(content: string): Run[] {
  const runs: Run[] = []
  for (let at = 0; at < content.length; ) {
    const rest = content.slice(at)
    const startsLine = at === 0 || content[at - 1] === '\n'
    for (const rule of RULES) {
      const match = (startsLine || !rule.startsLine) && rule.pattern.exec(rest)
      if (!match) continue
      for (const run of rule.read(match)) {
        const last = runs.at(-1)
        if (last && last.style === run.style) last.text += run.text
        else runs.push(run)
      }
      at += match[0].length
      break
    }
  }
  return runs
}

export function shownText(content: string): string {
  return interpret(content)
    .map((run) => run.text)
    .join('')
}
