import { groupBy, share } from '../../../lib/statistics.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Column } from '../reading.ts'
import { readHeading } from './headings.ts'
import { scriptOf } from './script.ts'

const ARTICLES: Record<string, string> = {
  de: 'der die das r e s',
  fr: 'le la les l un une',
  es: 'el la los las un una',
  ca: 'el la els les l un una',
  it: 'il lo la i gli le l un una uno',
  pt: 'o a os as um uma',
  nl: 'de het',
  sv: 'en ett att',
  da: 'en et',
  no: 'en ei et å',
  en: 'the a an to',
}

function languagesOf(article: string): string[] {
  const word = /\p{L}+/u.exec(article.toLowerCase())?.[0] ?? ''
  return Object.keys(ARTICLES).filter((language) => ARTICLES[language]?.split(' ').includes(word))
}

/** The side whose noun the article belongs to, as the headings, the letters or the order of the columns show. */
export function articleSide(note: NoteContent, columns: Column[]): 'front' | 'back' {
  const { article = '' } = note
  const languages = languagesOf(article)
  const placeOf = (role: Column['role']) => columns.findIndex((column) => column.role === role)
  const signs: ((side: 'front' | 'back') => number)[] = [
    (side) => {
      const language = readHeading(columns[placeOf(side)]?.heading ?? '')?.language
      return language ? (languages.includes(language) ? 1 : -1) : 0
    },
    (side) => Number(scriptOf(note[side]) === scriptOf(article)),
    (side) => Number(languages.join() === 'de' && /^\p{Lu}/u.test(note[side])),
  ]
  const lead = signs.map((sign) => sign('back') - sign('front')).find((difference) => difference !== 0) ?? 0
  return lead > 0 ? 'back' : 'front'
}

/** How well a word's last letter foretells the article in its row. A gender shows in the endings of its own nouns only. */
export function endingAgreement(words: string[], articles: string[]): number {
  const pairs = articles.flatMap((article, row) =>
    article && words[row] ? { article, ending: words[row].at(-1) } : [],
  )
  const alike = [...groupBy(pairs, ({ ending }) => ending).values()].flatMap((group) =>
    group.slice(1).map(({ article }, before) => article === group[before]?.article),
  )
  return share(alike, Boolean) * Math.min(1, alike.length / 4)
}
