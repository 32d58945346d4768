import { distance } from 'fastest-levenshtein'
import { asKana, withoutFurigana } from '../decks/rich/furigana.ts'
import { formulasIn, plainOf } from '../decks/rich/plain.ts'
import { texToText } from '../decks/rich/tex-to-text.ts'
import { listItems, spellings, typedItems } from './answers/alternatives.ts'
import { comparePhrases, type Verdict } from './answers/compare.ts'
import { type DifferencePart, difference } from './answers/difference.ts'
import { type LanguageRules, rulesFor } from './answers/languages.ts'
import { normalise } from './answers/normalise.ts'
import { canonical, isExpression } from './answers/notation.ts'

export interface TypedAnswer {
  expected: string
  typed: string
  /** A BCP 47 tag for the language of `expected`. */
  language?: string | undefined
  /** Makes wrong what would be almost right. */
  strict?: boolean
}

export type AnswerCheck = { verdict: 'correct' } | { verdict: 'almost' | 'wrong'; difference: DifferencePart[] }

interface Match {
  verdict: Exclude<Verdict, 'wrong'>
  /** The accepted form, as the card writes it. */
  form: string
}

export function checkAnswer({ expected: source, typed, language, strict = false }: TypedAnswer): AnswerCheck {
  const rules = rulesFor(language)
  const expected = plainOf(source)
  if (source.trim() === typed.trim() && typed.trim()) return { verdict: 'correct' }
  const formsOf = (item: string): string[] =>
    [...new Set([withoutFurigana(item), asKana(item), item])].flatMap(spellings)
  const items = listItems(expected, rules).map(formsOf)
  const forms = [...new Set([...items.flat(), ...formsOf(expected)])]
  if (formulasIn(source).length > 0 && isSameFormula(expected, typed)) return { verdict: 'correct' }
  const matches = [matchForms(forms, typed, rules), matchInOrder(items, typedItems(typed), rules)]
  if (matches.some((match) => match?.verdict === 'correct')) return { verdict: 'correct' }

  const near = matches.find(Boolean)
  const form = near?.form ?? nearest(forms, typed)
  return { verdict: near && !strict ? 'almost' : 'wrong', difference: difference(form, typed.trim()) }
}

/** A formula may be typed in TeX, and a Greek letter by its name. */
function isSameFormula(expected: string, typed: string): boolean {
  const named = typed.replace(/(?<![\\a-z])[a-z]{2,}/gi, (word) => (texToText(`\\${word}`) ? `\\${word}` : word))
  const readings = [plainOf(typed), texToText(typed)?.text, texToText(named)?.text]
  return readings.some((reading) => reading && canonical(reading) === canonical(expected))
}

function matchForms(forms: string[], typed: string, rules: LanguageRules): Match | undefined {
  const given = normalise(typed, rules)
  if (!given) return undefined
  let near: Match | undefined
  for (const form of forms) {
    if (isExpression(form)) {
      if (canonical(form) === canonical(typed)) return { verdict: 'correct', form }
      continue
    }
    const verdict = comparePhrases(normalise(form, rules), given, rules)
    if (verdict === 'correct') return { verdict, form }
    if (verdict === 'almost') near ??= { verdict, form }
  }
  return near
}

/** Several items may be given, but in the card's order, since they may be a verb's principal parts. */
function matchInOrder(items: string[][], given: string[], rules: LanguageRules): Match | undefined {
  if (given.length < 2) return undefined
  const listed = new Set(items.flat().map((form) => normalise(form, rules)))
  const matches: Match[] = []
  for (const forms of items) {
    const item = given[matches.length] ?? ''
    const match = matchForms(forms, item, rules)
    // "Began" in the place of "begun" is no slip of the finger.
    if (match?.verdict === 'correct' || (match && !listed.has(normalise(item, rules)))) matches.push(match)
  }
  if (matches.length < given.length) return undefined
  const verdict = matches.every((match) => match.verdict === 'correct') ? 'correct' : 'almost'
  return { verdict, form: matches.map((match) => match.form).join(', ') }
}

function nearest(forms: string[], typed: string): string {
  const given = typed.toLowerCase()
  const distances = forms.map((form) => distance(form.toLowerCase(), given))
  return forms[distances.indexOf(Math.min(...distances))] ?? ''
}
