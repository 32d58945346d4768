import type { QuestionType } from '../question.ts'

/** Each set holds the answers that a noun must choose between. The last are for lists that give a gender instead. */
const ARTICLES: readonly { language?: string; options: readonly string[] }[] = [
  { language: 'de', options: ['der', 'die', 'das'] },
  { language: 'fr', options: ['le', 'la'] },
  { language: 'fr', options: ['un', 'une'] },
  { language: 'es', options: ['el', 'la'] },
  { language: 'it', options: ['il', 'lo', 'la'] },
  { language: 'pt', options: ['o', 'a'] },
  { language: 'nl', options: ['de', 'het'] },
  { language: 'sv', options: ['en', 'ett'] },
  { language: 'da', options: ['en', 'et'] },
  { language: 'el', options: ['ο', 'η', 'το'] },
  { options: ['m', 'f', 'n'] },
]

export const article: QuestionType = ({ card: { note, deck, slot } }) => {
  const [, first = '', rest = ''] = /^(\S+) (.+)$/.exec(note.front) ?? []
  const given = (note.article ?? first).toLowerCase().replace(/\.$/, '')
  const language = deck.frontLanguage?.split('-')[0]
  const { options } =
    ARTICLES.find((set) => (set.language ? set.language === language : note.article) && set.options.includes(given)) ??
    {}
  const noun = first.toLowerCase() === given ? rest : note.front
  // Without a stated article, only a lone noun will do: `die Tür schließen` is not one.
  if (slot > 0 || !options || (!note.article && /^[^,(]*\s[^(]/.test(noun))) return undefined
  return {
    type: 'article',
    mode: 'pick',
    prompt: { text: `[…] ${noun}` },
    answer: { text: `${given} ${noun}` },
    options,
    right: options.indexOf(given),
  }
}
