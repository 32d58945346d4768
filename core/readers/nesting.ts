import { Parser } from 'htmlparser2'
import type { Limits } from '../limits.ts'
import { FileRefused } from './refused.ts'

const [OPENING, CLOSING, SLASH, BANG, QUESTION] = Buffer.from('<>/!?')

export function tooDeep({ nestingDepth }: Limits): FileRefused {
  return new FileRefused({ code: 'too-deep', limit: nestingDepth })
}

/** Stops at the first element past the limit, since the parser's time grows with the square of the depth. */
export function isHtmlDeeperThan(html: string, limit: number): boolean {
  if (html.length < limit * '<b>'.length) return false
  let depth = 0
  let isDeeper = false
  const parser: Parser = new Parser({
    onopentagname() {
      isDeeper ||= ++depth > limit
      if (isDeeper) parser.pause()
    },
    onclosetag: () => depth--,
  })
  parser.write(html)
  return isDeeper
}

/** XML closes every element, so its depth can be counted from the bytes, far more quickly than by parsing. */
export function isXmlDeeperThan(xml: Uint8Array, limit: number): boolean {
  let depth = 0
  let isInTag = false
  for (let at = 0; at < xml.length; at++) {
    if (xml[at] === OPENING) {
      const next = xml[at + 1]
      isInTag = next !== SLASH && next !== BANG && next !== QUESTION
      if (next === SLASH) depth = Math.max(0, depth - 1)
    } else if (isInTag && xml[at] === CLOSING) {
      isInTag = false
      if (xml[at - 1] !== SLASH && ++depth > limit) return true
    }
  }
  return false
}
