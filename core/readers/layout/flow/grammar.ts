import { isPartOfSpeech } from '../../columns/content-roles.ts'
import type { Passage } from '../passage.ts'
import { scriptOf } from '../profile.ts'

/** A dictionary sets the part of speech in a type of its own, before the meaning. */
export function grammarOpening({ text, sources }: Passage): string {
  const change = sources.findIndex((word) => word.look !== sources[0]?.look)
  const opening = text.slice(0, Math.max(0, change))
  const isApart = opening.endsWith(' ') && scriptOf(opening) === scriptOf(text.slice(change))
  return isApart && isPartOfSpeech(opening) && !/^a $/i.test(opening) ? opening : ''
}

/** Or it follows the term. A gender, or anything in brackets, is part of how the author writes the term. */
export function grammarClosing({ text, sources }: Passage): string {
  const closing = text.slice(sources.findLastIndex((word) => word.look !== sources.at(-1)?.look) + 1)
  return closing !== text && /^(?!(?:[mfa]|n[mf]|pl)\b)[\p{L}. ]+$/u.test(closing) && isPartOfSpeech(closing)
    ? closing
    : ''
}
