export interface Formula {
  readonly tex: string
  /** It is set on a line of its own. */
  readonly display: boolean
  /** With its delimiters, as it was written. */
  readonly source: string
  readonly index: number
}

const ENVIRONMENT = 'equation|align|alignat|gather|multline|eqnarray|displaymath|[pbvBV]?matrix|cases'
/** Code between backticks and escaped characters match first, so that no formula starts in them. */
const CANDIDATE = new RegExp(
  [
    /`[^`\n]+`|\\[\\$]/,
    /\\\((?<inline>[\s\S]+?)\\\)|\[\$\](?<ankiInline>[\s\S]+?)\[\/\$\]/,
    /\\\[(?<display>[\s\S]+?)\\\]|\[\$\$\](?<ankiDisplay>[\s\S]+?)\[\/\$\$\]/,
    new RegExp(String.raw`\\begin\{(?<name>(?:${ENVIRONMENT})\*?)\}(?<body>[\s\S]+?)\\end\{\k<name>\}`),
    /\$\$(?<twoDollars>(?:\\[\s\S]|[^$\\])+)\$\$|\$(?<dollars>(?:\\[\s\S]|[^$\\])+)\$/,
  ]
    .map(({ source }) => source)
    .join('|'),
  'g',
)

/** Far more than a field holds. The search takes quadratic time where delimiters are never closed. */
const LONGEST_TEXT = 20_000
const COMMAND = /\\[a-zA-Z]{2}/
const ENDS_OPEN = /[-+*/=<>,;:.([{|&"~\\_^]$/
const PRICE = /^[\d.,]+k? \p{L}{2,} /u
const WORD = /\p{L}{4}|[^\P{L}\p{sc=Latin}\p{sc=Greek}]|\p{L}{2} \p{L}{2}/u

/** In LaTeX every pair of dollar signs is a formula. Elsewhere most are prices or a shell's variables. */
export function findFormulas(text: string, { isLatex = false } = {}): Formula[] {
  if (text.length > LONGEST_TEXT || !/[$\\]/.test(text)) return []
  const formulas: Formula[] = []
  const pattern = new RegExp(CANDIDATE)
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    const { 0: source, index, groups = {} } = match
    const { inline, ankiInline, display, ankiDisplay, name, body, twoDollars, dollars } = groups
    const inDollars = dollars ?? twoDollars
    if (inDollars && !isLatex && !isMeant(text, match)) {
      pattern.lastIndex = index + 1
      continue
    }
    const environment = name === 'displaymath' ? body : name && source
    const tex = (inline ?? ankiInline ?? display ?? ankiDisplay ?? environment ?? inDollars)?.trim()
    if (tex) formulas.push({ tex, display: !(inline ?? ankiInline ?? dollars), source, index })
  }
  return formulas
}

function isMeant(text: string, { 0: source, index, groups = {} }: RegExpExecArray): boolean {
  const inside = groups.dollars ?? groups.twoDollars ?? ''
  const [before, after] = [text.charAt(index - 1), text.charAt(index + source.length)]
  if (/[\d$]/.test(before + after)) return false
  const isTight = !/^\s|\s$/.test(inside)
  if (COMMAND.test(inside) && !/\\$/.test(inside))
    return !inside.includes('\n\n') && (isTight || !/^\d|^\w+\\/.test(inside))
  if (/[a-z_{(]/i.test(after) || /[a-z]/i.test(before) || WORD.test(inside) || PRICE.test(inside)) return false
  if (groups.twoDollars) return /[\p{L}\d]/u.test(inside) && (isTight || /^\n|[=^_+]/.test(inside))
  return isTight && !inside.includes('\n') && !ENDS_OPEN.test(inside) && /[\p{L}\d]/u.test(inside)
}

/** The text with each formula and each stretch between them rewritten. */
export function mapFormulas(
  text: string,
  formulas: readonly Formula[],
  write: (formula: Formula, position: number) => string,
  writeBetween: (text: string) => string = String,
): string {
  let from = 0
  let written = ''
  for (const [position, formula] of formulas.entries()) {
    written += writeBetween(text.slice(from, formula.index)) + write(formula, position)
    from = formula.index + formula.source.length
  }
  return written + writeBetween(text.slice(from))
}

/** The text at the same length, with a filler for its formulas, so that a dash or a star in one is taken for no mark. */
export function maskFormulas(text: string, filler = 'x'): string {
  return mapFormulas(text, findFormulas(text), ({ source }) => filler.repeat(source.length))
}

/** Rewrites a text as a whole, and leaves its formulas as they are. */
export function sparingFormulas(text: string, rewrite: (text: string) => string): string {
  const formulas = findFormulas(text)
  if (formulas.length === 0) return rewrite(text)
  const marked = mapFormulas(text, formulas, (_, position) => `\ufdd6${position}\ufdd6`)
  return rewrite(marked).replace(
    /\ufdd6(\d+)\ufdd6/g,
    (_, position: string) => formulas[Number(position)]?.source ?? '',
  )
}
