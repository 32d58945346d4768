import { isPartOfSpeech } from '../columns/content-roles.ts'
import type { TextRecord, Token } from './record.ts'

/** What may mark the place between two tokens, by how much it proves when it marks the same place in every example. */
export const MARK_WEIGHTS = {
  column: 6,
  columnEnd: 6,
  edge: 2,
  cell: 3,
  line: 2,
  sign: 3,
  into: 2,
  outOf: 2,
  type: 1,
  intoScript: 2,
  outOfScript: 2,
  before: 1,
  after: 1,
  grammar: 1.5,
  capital: 0.5,
  token: 0.4,
}

/** A kind of mark, and after a colon its value. */
export type Mark = keyof typeof MARK_WEIGHTS | `${keyof typeof MARK_WEIGHTS}:${string}`

const SIGNS = /\s[-–—―−]+|[-–—―−]+\s|[–—]|[^\s\p{L}\p{N}]/gu

const signOf = (text: string) => (/^[-]$/.test(text) || !/[-–—―−]/.test(text) ? text.normalize('NFKC') : 'dash')
const wordOf = ({ key, script }: Token) => (script ? key : '0')

/** The marks at each place: before the first token, between each two, and after the last. */
export function marksOf({ text }: TextRecord, tokens: Token[]): Set<Mark>[] {
  let column = 0
  let script: string | undefined
  const isGrammar = (token?: Token) =>
    token !== undefined && /[.)\]/]/.test(text.charAt(token.to)) && isPartOfSpeech(token.key)
  return Array.from({ length: tokens.length + 1 }, (_, at) => {
    const [left, right] = [tokens[at - 1], tokens[at]]
    const gap = text.slice(left?.to ?? 0, right?.from)
    const isEdge = !left || !right
    const marks = new Set<Mark>(['token'])
    const add = (mark: Mark, isThere: unknown = true) => isThere && marks.add(mark)

    const tabs = gap.split('\t').length - 1
    add(`columnEnd:${column}`, left && (tabs > 0 || (!right && column > 0)))
    column += tabs
    add(`column:${column}`, right && (tabs > 0 || (!left && text.includes('\t'))))
    add('edge', isEdge)
    add('cell', tabs > 0 || (isEdge && text.includes('\t')))
    add('line', isEdge || /[\n\t]/.test(gap))
    for (const sign of gap.match(SIGNS) ?? []) add(`sign:${signOf(sign)}`)
    if (left?.style !== right?.style) {
      add(`outOf:${left?.style}`, left)
      add(`into:${right?.style}`, right)
      add('type', !isEdge)
    }
    // Numbers belong to the script before them.
    if (!right || (right.script && right.script !== script)) {
      add(`outOfScript:${script}`, script)
      add(`intoScript:${right?.script}`, right)
      script = right?.script
    }
    if (left) add(`after:${wordOf(left)}`)
    if (right) add(`before:${wordOf(right)}`)
    add('grammar:after', isGrammar(left))
    add('grammar:before', isGrammar(right))
    add('capital', right && /\p{Lu}/u.test(text.charAt(right.from)))
    return marks
  })
}
