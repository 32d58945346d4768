/** A stretch of a text: code, or what stands between code. */
export interface Stretch {
  readonly text: string
  readonly isCode: boolean
  readonly language?: string
}

/** Chat apps let the code start on the line of the opening fence, and end on that of the closing one. */
const FENCED = /^ *(`{3,})(?:([\w+#-]{1,20})? *\n|(?=[^`\n]+\n))([\s\S]*?)\n? *\1 *$/gm
const STATEMENT = /[;{}]\s*(?:\/\/.*)?$|^\s*(?:def|class|if|elif|else|for|while|try|except|with)\b.*:$/
const EXPRESSION = /^\s*(?:return\b|\/\/|#|[\])]|[\w.[\]]+ ?[-+*/]?= ?\S|[\w.]+\(.*\)$)/
const INDENTED = /^(?: {2,}|\t)(?!\s*(?:[•*-]|\d+[.)]) )/

/** The fence is longer than any run of backticks in the code. */
export function fenced(code: string, language = ''): string {
  const longest = Math.max(2, ...(code.match(/`+/g) ?? []).map((run) => run.length))
  const fence = '`'.repeat(longest + 1)
  return `${fence}${language}\n${code}\n${fence}`
}

/** Splits at fenced code. The line breaks around a fence belong to no stretch. */
export function splitAtFences(text: string): Stretch[] {
  const stretches: Stretch[] = []
  let from = 0
  for (const { 0: whole, 2: language, 3: code = '', index } of text.includes('```') ? text.matchAll(FENCED) : []) {
    if (!code.trim()) continue
    if (index > from) stretches.push({ text: text.slice(from, index - 1), isCode: false })
    stretches.push({ text: code, isCode: true, ...(language && { language: language.toLowerCase() }) })
    from = index + whole.length + 1
  }
  return from < text.length ? [...stretches, { text: text.slice(from), isCode: false }] : stretches
}

/** Finds code that has no fence, as in notes from before there were any: indented lines that open with a statement. */
export function splitAtIndentedCode(text: string): Stretch[] {
  if (!/\n[ \t]/.test(text) || /\\[a-z([]/.test(text.replace(/"[^"\n]*"|'[^'\n]*'/g, '')))
    return [{ text, isCode: false }]
  const lines = text.split('\n')
  const isCode = (line: string): boolean => INDENTED.test(line) || STATEMENT.test(line) || EXPRESSION.test(line)
  const stretches: Stretch[] = []
  let from = 0
  for (let start = 0; start < lines.length; start++) {
    let end = start
    while (isCode(lines[end] ?? '') || (end > start && lines[end] === '' && isCode(lines[end + 1] ?? ''))) end++
    const run = lines.slice(start, end)
    const opensBlock = (line: string, at: number): boolean =>
      STATEMENT.test(line) && /[{:]\s*$/.test(line) && INDENTED.test(run[at + 1] ?? '')
    if (run.some(opensBlock)) {
      if (start > from) stretches.push({ text: lines.slice(from, start).join('\n'), isCode: false })
      stretches.push({ text: run.join('\n'), isCode: true })
      from = end
    }
    start = end
  }
  return from < lines.length ? [...stretches, { text: lines.slice(from).join('\n'), isCode: false }] : stretches
}
