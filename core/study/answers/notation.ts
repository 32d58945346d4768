const FUNCTION = /(?:arc)?(?:sin|cos|tan|cot)h?|sqrt|log|ln|exp|lim|max|min|det|len/
const BASE_OF_CALL = new RegExp(
  String.raw`(?:(?<![\p{L}'’])(?:[\p{sc=Latin}\p{sc=Greek}]['′]*|${FUNCTION.source})|[\d)\]√])$`,
  'u',
)
const OPERATOR = /[=+*×·÷^<>≤≥−]/
const OPERATION =
  /[\p{L}\p{N})] ?[=+*×·÷^<>≤≥−] ?[-−]?[\p{L}\p{N}(√]|(?<!\p{L})[a-z] ?[-/] ?[a-z](?![\p{L}'’])|[\p{L}\d)][⁰¹²³⁴-⁹⁻]/u
const SUPERSCRIPTS = /[⁰¹²³⁴-⁹⁺⁻ⁿ]+/g
const UNIT = /^(?:[kcmµμnd]?(?:m|g|l|L|s|mol|Wh?|J|N|Pa|cal|bit|B)|hr?|min|sec|day|ft|mi|lbs?|gal|rad|rev)[²³\d]?$/

/**
 * Whether the brackets at `index` belong to a formula or a name, as in `Ca(OH)2` and `f(x)`. Those around an aside or
 * an optional letter, as in `colo(u)r`, do not.
 */
export function isRequiredBracket(text: string, index: number, group: string): boolean {
  const [before, inside, after] = [text.slice(0, index), group.slice(1, -1), text.slice(index + group.length)]
  if (/^[\p{N}^(]/u.test(after) || OPERATOR.test(before.trimEnd().slice(-1) + after.trimStart().charAt(0))) return true
  if (!/[\p{sc=Latin}\p{sc=Greek}\d)\]√'′]$/u.test(before)) return false
  const isArgument = /^(?:|[xyz]|[IVX]+|(?:[A-Z][a-z]?\p{N}*){2,}|.*[\p{N}=+*^].*)$/u.test(inside)
  const isIndex = group.startsWith('[') && /^[ijkn]$/.test(inside)
  // The English article is the one word of one letter that takes an optional one: `a(n)`.
  return isArgument || isIndex || (BASE_OF_CALL.test(before) && !/^a\(n\)$/i.test(before.slice(-1) + group))
}

/** Whether a word's slashes are part of it: a name such as `TCP/IP`, a unit such as `mg/dl`, or a path. */
export function isSlashedName(word: string): boolean {
  const parts = word.replace(/[,;.!?]+$/, '').split(/[/\\／]/)
  if (parts.length < 2 || parts.every((part) => part === '')) return false
  if (parts.some((part) => /^[A-Z]{2,4}(?:v?\d+)?$/.test(part)) || parts.every((part) => UNIT.test(part))) return true
  return /^[~.]{0,2}\/\w+\/\w|:[/\\]|\/\w+\.[a-z]{2,4}$|\w_\w/.test(word)
}

/** Whether an answer is symbols and not words, so that every sign and bracket in it counts. */
export function isExpression(text: string): boolean {
  if (
    /\p{Ll}{4}|\p{L}{2} \p{L}{2}|[^\P{L}\p{sc=Latin}\p{sc=Greek}\p{sc=Common}]/u.test(
      text.replace(new RegExp(FUNCTION, 'g'), 'f'),
    )
  )
    return false
  const groups = [...text.matchAll(/[([][^()[\]]*[)\]]/g)]
  return OPERATION.test(text) || groups.some(({ 0: group, index }) => isRequiredBracket(text, index, group))
}

/** Equal for two ways to type one expression: `2·x²`, `2 * x^2` and `2x^{2}`. */
export function canonical(expression: string): string {
  return expression
    .replace(SUPERSCRIPTS, (raised) => `^${raised}`)
    .normalize('NFKC')
    .toLowerCase()
    .replace(/\s|\.$/g, '')
    .replace(/[−–]/g, '-')
    .replace(/[′’]/g, "'")
    .replaceAll('⁄', '/')
    .replaceAll('≤', '<=')
    .replaceAll('≥', '>=')
    .replaceAll('**', '^')
    .replace(/([_^])[({](-?\w+)[)}]/g, '$1$2')
    .replace(/(?<=\d),(?=\d)/g, '.')
    .replace(/[×·⋅]/g, '*')
    .replace(/\*(?=[\p{L}(])|_|(?<=\p{L})\^/gu, '')
}
