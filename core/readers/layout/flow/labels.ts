import { readHeading } from '../../columns/headings.ts'

/** What a line says it holds, as "Example: …" does. */
export type Label = 'question' | 'answer' | 'language' | 'example' | 'remark' | 'transcription' | 'partOfSpeech'

/** Short forms, and those that may go without a colon. Any other label is looked up as a column's heading is. */
const FORMS: [Label, RegExp][] = [
  ['question', /^(?:Q|Question|Frage|Pregunta|Вопрос|Term|Word|Front)\s?\d*\s?[:.)]\s*/i],
  [
    'answer',
    /^(?:A|Ans|Answer|Antwort|Respuesta|Réponse|Ответ|Def|Definition|Meaning|Translation|Back)\s?\d*\s?[:)]\s*|^(?:A|Ans)\.\s|^(?:Ans|Answer|Sol|R)\.?\s?\d*\s?[.:–-]+\s*|^(?:答案?|답)\s?[:：]\s*|^[-–—=→]\s+/i,
  ],
  ['example', /^(?:Examples?|Ex|E\.?g|Sentence|Usage|Beispiel|Bsp|z\. ?B|Ejemplo|Exemple|Пример|VD)\.?\s?[:.]\s*/i],
  ['remark', /^(?:Synonyms?|Antonyms?|Syn|Ant|Note|See also|Source|Origin|Mnemonic|Explanation|Collocations?)\.?\s?:/i],
]

const BY_ROLE: Record<string, Label> = {
  front: 'question',
  back: 'answer',
  side: 'language',
  example: 'example',
  remark: 'remark',
  transcription: 'transcription',
  partOfSpeech: 'partOfSpeech',
}

const OPENING = /^(\P{Ll}[^:：]{0,24})[:：]\s*/u

/** The label that opens a text, and the text without it. */
export function labelled(text: string): { label?: Label; rest: string } {
  const form = FORMS.find(([, pattern]) => pattern.test(text))
  if (form) return { label: form[0], rest: text.replace(form[1], '') }
  const [opening = '', name] = OPENING.exec(text) ?? []
  const label = name && BY_ROLE[readHeading(name.replace(/\(.*/, ''))?.role ?? '']
  return label ? { label, rest: text.slice(opening.length) } : { rest: text }
}

export function labelOf({ passage }: { passage: { text: string } }): Label | undefined {
  return labelled(passage.text).label
}

export function withoutLabel(text: string, ...labels: Label[]): string {
  const { label, rest } = labelled(text)
  return label && labels.includes(label) ? rest : text
}

/** A word or letter, perhaps numbered, before a colon. Only its coming back shows it to be a label. */
export const ANY_LABEL =
  /^(\p{L}{1,15}(?=\.?\s?\d*\s?[:：])|\p{Lu}(?=\d*[.)]\s|\s?[-–]\s))\.?\s?\d*\s?[:：.)–-]\s*(?=\S)/u

export function ownLabel(text: string): string | undefined {
  return ANY_LABEL.exec(text)?.[1]
}
