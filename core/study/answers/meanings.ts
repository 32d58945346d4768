import { listItems, spellings } from './alternatives.ts'
import { rulesFor } from './languages.ts'
import { JOINT, normalise, splitArticle } from './normalise.ts'

/** Every answer that a side accepts, normalised and without articles. Two sides that share one mean the same. */
export function meanings(text: string, language: string | undefined): string[] {
  const rules = rulesFor(language)
  const forms = listItems(text, rules).flatMap(spellings)
  return [...new Set(forms.map((form) => splitArticle(normalise(form, rules), rules).rest.replaceAll(JOINT, ' ')))]
}
