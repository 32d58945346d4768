import { type LanguageRules, rulesFor } from './languages.ts'
import { JOINT, normalise, splitArticle } from './normalise.ts'
import { isExpression, isRequiredBracket, isSlashedName } from './notation.ts'

const LIST = { maxWordsInItem: 4, minLettersBesideSlash: 4, maxBracketsCombined: 3, maxSlashedWords: 8 }

const BRACKETED = /[([（][^()[\]（）]*[)\]）]/g
const STRONG_SEPARATOR = /[\n;；؛|]|(?<=\D\s)[/\\／]|[/\\／](?=\s\D)/g
const COMMA = /(?<!\d)[,，、،]|[,，、،](?!\d)/g
/** Not in `1/2` or `km/h`. */
const TIGHT_SLASH = /(?<=[\p{L}\p{M}]{2}|\p{sc=Han})[/\\／](?=[\p{L}\p{M}]{2}|\p{sc=Han})/gu
const SENTENCE_END = /(?<!\b(?:sth|sb|smb|smth|etc|etw|jd[mn]?|qn|qch?|pl|sg|[mfn])|\.\.)[.!?。！？؟।]["'”’»」]?$/i

/** In the languages whose rules are known. A word that is also an article or a preposition elsewhere needs its language. */
const AND: Record<string, string> = { nl: 'en', es: 'y|e', it: 'e|ed', pt: 'e', pl: 'i', ca: 'i', cs: 'a', tr: 've' }
const AND_ANYWHERE = 'and|und|et|och|og|и|і|та|và|και|&'
/** Fixed pairs, which are one item of a list of synonyms. */
const PAIRED_WORDS =
  /^(?:(\S+) \S+ \1|(?:every )?now and (?:then|again)|back and forth|to and fro|(?:on and off|off and on)|by and large|ab und zu|hin und (?:her|wieder)|dann und wann)$/i

const ENDING = /^(?:[-–—~=¨"]+\s?[\p{L}¨-]{0,5}|[äöü],? ?-\p{L}{0,3}|[mfn]\.?|(?:pl|sg)\.?)$/iu
const GERMAN_ENDING = /^(?:e|en|er|s|se|nen|[äöü](?:e|er)?)$/
const TRAILING_ENDING =
  /(?<=\p{L}) [-–¨]+\p{L}{1,3}$|(?<=\p{L}{4})\/-?(?:[aoe]s?|in|innen|[rns]|[nls]e)(?![\p{L}\p{M}])/gu

/** The items that a side lists, each of which is an answer by itself. Plural and gender notes are left out. */
export function listItems(side: string, rules: LanguageRules): string[] {
  if (isExpression(side) && !side.includes(' / ')) return [side]
  const items = splitOutsideBrackets(side, STRONG_SEPARATOR)
    .flatMap((clause) => splitAtCommas(clause, rules))
    .flatMap((item) => splitAtSlashes(item.replace(TRAILING_ENDING, ''), rules))
  const isNote = (item: string): boolean => ENDING.test(item) || (rules.code === 'de' && GERMAN_ENDING.test(item))
  const [first = ''] = items
  // A list of suffixes or of letters has no notes.
  return isNote(first) || /^[a-z]$/i.test(first) ? items : items.filter((item) => !isNote(item))
}

/** What the learner typed is a list wherever it has a separator. */
export function typedItems(typed: string): string[] {
  return [STRONG_SEPARATOR, COMMA, TIGHT_SLASH].reduce(
    (items, separator) => items.flatMap((item) => splitOutsideBrackets(item, separator)),
    [typed],
  )
}

/** The ways to write one item: with or without what is in brackets, and with either word of `he/she`. */
export function spellings(item: string): string[] {
  const optional = [...item.matchAll(BRACKETED)].flatMap(({ 0: group, index }) =>
    isRequiredBracket(item, index, group) ? [] : index,
  )
  const brackets = optional.length
  const choices =
    brackets <= LIST.maxBracketsCombined ? Array.from({ length: 2 ** brackets }, (_, bits) => bits) : [0, -1]
  const forms = choices.flatMap((dropped) => {
    const isDropped = (at: number): boolean => optional.includes(at) && ((dropped >> optional.indexOf(at)) & 1) === 1
    const form = item.replace(BRACKETED, (group, at: number) => (isDropped(at) ? '' : group))
    return [form, ...eitherWord(form)]
  })
  return [...new Set(forms.map((form) => form.replace(/\s+/g, ' ').trim()))].filter(Boolean)
}

function eitherWord(form: string): string[] {
  const words = form.split(' ').map((word) => (isSlashedName(word) ? [word] : word.split(TIGHT_SLASH)))
  const most = Math.max(...words.map((options) => options.length))
  if (most < 2 || most > LIST.maxSlashedWords || words.length < 2) return []
  return Array.from({ length: most }, (_, at) => words.map((options) => options[at] ?? options[0]).join(' '))
}

function splitAtCommas(clause: string, rules: LanguageRules): string[] {
  const items = splitOutsideBrackets(clause, COMMA)
  const [noun, article = '', ...notes] = items
  // Dictionaries sort by the noun: "Hund, der".
  if (rules.code === 'de' && /^\p{Lu}\S+$/u.test(noun ?? '') && /^(?:der|die|das)$/.test(article)) {
    return [`${article} ${noun}`, ...notes]
  }
  if (items.length < 2) return items
  if (items.every((item) => /^[-−]?[\d.]+$/.test(item))) return [clause]
  const enumerated = withoutAnd(items, rules)
  if (enumerated) return [clause, enumerated]
  const longest = Math.max(...items.map((item) => countWords(item, rules)))
  const opensSentence = /^[¿¡]?\p{Lu}/u.test(clause) && longest > 1
  return SENTENCE_END.test(clause) || opensSentence || longest > LIST.maxWordsInItem ? [clause] : items
}

/** "Blue, white and red" is one answer, and is given here with a comma for its "and". Undefined for a list of synonyms. */
function withoutAnd(items: readonly string[], { code = '' }: LanguageRules): string | undefined {
  const last = items.at(-1) ?? ''
  const and = new RegExp(`(?:^| )(?:${AND_ANYWHERE}|${AND[code] ?? 'and'}) (?!so (?:on|forth))`)
  if (!and.test(last) || PAIRED_WORDS.test(last)) return undefined
  return [...items.slice(0, -1), ...last.split(and)].filter(Boolean).join(', ')
}

/** "Give up/surrender" is a list, but in "to get on/off" the slash parts only two words. */
function splitAtSlashes(item: string, rules: LanguageRules): string[] {
  const parts = splitOutsideBrackets(item, TIGHT_SLASH)
  if (parts.length < 2 || SENTENCE_END.test(item)) return [item]
  const standsAlone = (part: string): boolean =>
    part.length >= LIST.minLettersBesideSlash && countWords(part, rules) < 3
  return !item.includes(' ') || parts.every(standsAlone) ? parts : [item]
}

function countWords(item: string, rules: LanguageRules): number {
  return splitArticle(normalise(item.replace(BRACKETED, ''), rules), rules).rest.split(' ').length
}

function splitOutsideBrackets(text: string, separator: RegExp): string[] {
  const masked = text
    .replace(BRACKETED, (group) => 'x'.repeat(group.length))
    .replace(/\S+/g, (word) => (isSlashedName(word) ? word.replace(/[/\\／]/g, 'x') : word))
  const cuts = [...masked.matchAll(separator)].map((match) => match.index)
  return [-1, ...cuts].map((cut, at) => text.slice(cut + 1, cuts[at]).trim()).filter(Boolean)
}

/** Every answer that a side accepts, normalised and without articles. Two sides that share one mean the same. */
export function meanings(text: string, language: string | undefined): string[] {
  const rules = rulesFor(language)
  const forms = listItems(text, rules).flatMap(spellings)
  return [...new Set(forms.map((form) => splitArticle(normalise(form, rules), rules).rest.replaceAll(JOINT, ' ')))]
}
