import { findFormulas, mapFormulas } from './formulas.ts'

/** Noncharacters that carry a style from here to the parser of lines. `end` closes the last one opened. */
export const STYLE_MARKS = { bold: '\ufdd2', italic: '\ufdd3', end: '\ufdd4' }
const FORMULA_MARK = '\ufdd5'

const WRAPPED = /\[latex\]([\s\S]*?)\[\/latex\]/gi
const LIST = /\\begin\{(itemize|enumerate|description)\}[\s\S]*\\item[\s\S]*\\end\{\1\}/
const TEXT_COMMAND = /\\(?:text(?:bf|it)|emph|underline)\{/
const COMMENT_LINE = /^[ \t]*% ?\p{L}.*\n/mu
const COMMENT = /^[ \t]*%.*\n?|(?<![\\\d]|\d )%.*/gm
const TABLE = /\\begin\{tabular\}\{(?:[^{}]|\{[^{}]*\})*\}([\s\S]*?)\\end\{tabular\}/g
const TOKEN =
  /\\(begin|end)\{(\w+)\}(?:\[[^\]\n]*\])?|\\item(?:\[([^\]]*)\])?\s*|\\([a-zA-Z]+)\*?(\{)?|\\\\\n?|\\.|[{}~]/g
const ACCENTED = /\\(["'`^~])(?:\{(\p{L})\}|(\p{L}))/gu
const ACCENTS: Record<string, string> = { '"': '\u0308', "'": '\u0301', '`': '\u0300', '^': '\u0302', '~': '\u0303' }
const WORDS = new Map(
  Object.entries({ ldots: '…', dots: '…', ss: 'ß', par: '\n', newline: '\n', quad: ' ', qquad: ' ', LaTeX: 'LaTeX' }),
)
const LAYOUT_ONLY = /^(?:noindent|centering|(?:small|med|big)skip|[hv]fill|small|large|Large|normalsize|footnotesize)$/

/**
 * Rewrites LaTeX's text mode as the notation of a note: what stands in Anki's `[latex]` tags, or a whole text that is
 * plainly LaTeX. A lone `\textbf{x}` is not, since it may be what a card teaches.
 */
export function fromLatex(text: string): string {
  if (!/[\\$[]/.test(text)) return text
  if (text.search(WRAPPED) >= 0) return text.replace(WRAPPED, (_, source: string) => convert(source))
  const formulas = findFormulas(text)
  const words = mapFormulas(text, formulas, () => '')
  const signs = [formulas.length > 0, TEXT_COMMAND.test(words), COMMENT_LINE.test(words)]
  return LIST.test(words) || signs.filter(Boolean).length > 1 ? convert(text) : text
}

function convert(source: string): string {
  const uncommented = source.replace(COMMENT, '')
  const formulas = findFormulas(uncommented, { isLatex: true })
  const words = mapFormulas(uncommented, formulas, () => FORMULA_MARK)
    .replace(ACCENTED, (_, mark: string, braced?: string, bare?: string) =>
      `${braced ?? bare}${ACCENTS[mark]}`.normalize(),
    )
    .replace(/\\[hv]space\*?\{[^{}]*\}/g, ' ')
    .replace(/``|''/g, '"')
    .replace(/(?<!-)-{2,3}(?!-)/g, (dashes) => (dashes.length > 2 ? '—' : '–'))
    .replace(TABLE, (_, body: string) => `\n${tableRows(body)}\n`)
  let position = 0
  return convertCommands(words)
    .replace(/[ \t]+$/gm, '')
    .replace(/\n+(?=\n *(?:•|\d+\.) )/g, '')
    .replace(/\n{3,}/g, '\n\n')
    .trim()
    .replaceAll(FORMULA_MARK, () => {
      const { tex = '', display } = formulas[position++] ?? {}
      return display ? `\\[${tex}\\]` : `\\(${tex}\\)`
    })
}

function tableRows(body: string): string {
  const rows = body.replace(/\\(?:hline|(?:top|mid|bottom)rule)/g, '').split('\\\\')
  return rows
    .filter((row) => row.trim())
    .map((row) => `| ${row.replace(/\s*(?<!\\)&\s*/g, ' | ').trim()} |`)
    .join('\n')
}

/** A command that is not known stays as it was written, with its braces. */
function convertCommands(words: string): string {
  /** What each open brace's partner becomes. */
  const closers: string[] = []
  const lists: { isNumbered: boolean; count: number }[] = []
  const open = (text: string, closer: string): string => {
    closers.push(closer)
    return text
  }

  function command(token: string, name: string, brace = ''): string {
    const word = LAYOUT_ONLY.test(name) ? '' : WORDS.get(name)
    if (!brace) return word ?? token
    if (/^(?:textbf|(?:sub)*section|paragraph)$/.test(name)) return open(STYLE_MARKS.bold, STYLE_MARKS.end)
    if (/^(?:textit|textsl|emph|underline)$/.test(name)) return open(STYLE_MARKS.italic, STYLE_MARKS.end)
    return word !== undefined || /^(?:text\w{0,6}|mbox)$/.test(name) ? open(word ?? '', '') : open(token, '}')
  }

  function environment(token: string, edge: string, name: string): string {
    if (!/^(?:itemize|enumerate|description)$/.test(name)) return /^(?:center|flush\w+|quote)$/.test(name) ? '' : token
    if (edge === 'begin') lists.push({ isNumbered: name === 'enumerate', count: 0 })
    else lists.pop()
    return edge === 'begin' ? '' : '\n'
  }

  function item(label: string | undefined): string {
    const list = lists.at(-1)
    const bullet = label ?? (list?.isNumbered ? `${++list.count}.` : '•')
    return `\n${'   '.repeat(Math.max(0, lists.length - 1))}${bullet} `
  }

  return words.replace(TOKEN, (token, edge?: string, kind = '', label?: string, name?: string, brace?: string) => {
    if (edge) return environment(token, edge, kind)
    if (token.startsWith('\\item')) return item(label)
    if (name) return command(token, name, brace)
    if (token === '{') return open('', '')
    if (token === '}') return closers.pop() ?? token
    if (token.startsWith('\\\\')) return '\n'
    return /^(?:~|\\[,; ])$/.test(token) ? ' ' : token.slice(1)
  })
}
