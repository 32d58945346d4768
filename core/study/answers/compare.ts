import type { LanguageRules } from './languages.ts'
import { JOINT, splitArticle, withoutAccents } from './normalise.ts'

export type Verdict = 'correct' | 'almost' | 'wrong'

/** A long answer is allowed one more slip for each so many words. */
const SLIPS = { minLetters: 5, wordsPerExtraSlip: 10 }
const LONGEST_ARTICLE = 'einem '.length
const TONES = /[\u0300\u0301\u0303\u0304\u0309\u030c\u0323]/g

/** Both phrases are normalised. */
export function comparePhrases(expected: string, typed: string, rules: LanguageRules): Verdict {
  if (isFarLonger(typed, expected) || isFarLonger(expected, typed)) return 'wrong'
  if (isSame(expected, typed, rules)) return 'correct'
  const [wanted, given] = [splitArticle(expected, rules), splitArticle(typed, rules)]
  const rest = compareWords(wanted.rest, given.rest, rules)
  if (wanted.article === given.article) return rest
  if (rest === 'wrong') return wanted.article && given.article ? 'wrong' : compareWords(expected, typed, rules)
  if (!wanted.article) return rest

  const pair = [wanted.article, given.article ?? wanted.article]
  if (!rules.articles.some((group) => pair.every((article) => group.includes(article)))) return 'wrong'
  return rules.optionalArticles.includes(wanted.article) ? rest : 'almost'
}

/** Longer than respelling every letter and adding an article could make it. Saves time on a side with many items. */
function isFarLonger(a: string, b: string): boolean {
  return a.length > 2 * b.length + LONGEST_ARTICLE
}

function compareWords(expected: string, typed: string, rules: LanguageRules): Verdict {
  if (isSame(expected, typed, rules)) return 'correct'
  if (rules.tonal && hasWrongTone(expected, typed)) return 'wrong'
  const forms = [expected, respell(expected, rules)].map(withoutAccents)
  return forms.some((form) => isNear(form, withoutAccents(typed))) ? 'almost' : 'wrong'
}

/** A respelling goes one way only: "Masse" will do for "Maße", but not "Maße" for "Masse". */
function isSame(expected: string, typed: string, rules: LanguageRules): boolean {
  const [wanted, given] = [respell(expected, rules), respell(typed, rules)]
  const specials = (text: string): number => [...text].filter((letter) => letter in rules.respellings).length
  const sameWith = (joint: string): boolean => wanted.replaceAll(JOINT, joint) === given.replaceAll(JOINT, joint)
  return (sameWith(' ') || sameWith('')) && specials(typed) <= specials(expected)
}

function respell(text: string, rules: LanguageRules): string {
  return text.replace(/\P{ASCII}/gu, (letter) => rules.respellings[letter] ?? letter)
}

function hasWrongTone(expected: string, typed: string): boolean {
  const tones = (text: string): string[] => text.normalize('NFD').match(TONES) ?? []
  const wanted = tones(expected)
  let from = 0
  return tones(typed).some((tone) => {
    from = wanted.indexOf(tone, from) + 1
    return from === 0
  })
}

function isNear(expected: string, typed: string): boolean {
  const runTogether = (text: string): string => text.replace(/(?<!\d)[ '\u00b7]|[ '\u00b7](?!\d)/g, '')
  if (runTogether(expected) === runTogether(typed)) return true
  const [wanted, given] = [expected.split(/[ \u00b7]/), typed.split(/[ \u00b7]/)]
  if (wanted.length !== given.length) return false
  const differing = wanted.flatMap((word, at) => (word === given[at] ? [] : [{ word, other: given[at] ?? '' }]))
  const allowed = 1 + Math.floor(wanted.length / SLIPS.wordsPerExtraSlip)
  return differing.length <= allowed && differing.every(({ word, other }) => isSlip(word, other))
}

/** One letter added, dropped, changed, or swapped with its neighbour. */
function isSlip(word: string, typed: string): boolean {
  if ((word.match(/\p{L}/gu)?.length ?? 0) < SLIPS.minLetters) return false
  const [wanted, given] = withoutCommonEnds([...word], [...typed])
  const changed = [...wanted, ...given].join('')
  // A digit, a sign, a Han character or a mark that is a letter carries meaning by itself.
  if (/[\P{L}\p{sc=Han}]/u.test(changed) || differOnlyInKanaMarks(changed)) return false
  const swapped = wanted.length === 2 && given.join('') === wanted.toReversed().join('')
  return swapped || (wanted.length <= 1 && given.length <= 1)
}

function differOnlyInKanaMarks(letters: string): boolean {
  return /^(\p{sc=Hiragana})\p{M}?\1\p{M}?$/u.test(letters.normalize('NFD'))
}

function withoutCommonEnds(a: string[], b: string[]): [string[], string[]] {
  const shorter = Math.min(a.length, b.length)
  let [start, end] = [0, 0]
  while (start < shorter && a[start] === b[start]) start++
  while (start + end < shorter && a.at(-1 - end) === b.at(-1 - end)) end++
  return [a.slice(start, a.length - end), b.slice(start, b.length - end)]
}
