import { languageName } from '../languages.ts'
import { type DeckSource, type ReadyNote, readTable, type TsvRow } from './ready-deck.ts'

const CREDIT = 'Unicode CLDR © Unicode, Inc. (Unicode License v3) · Emojibase (MIT)'

/** A theme's first row is its title, in each language. */
export function pictureSources(): DeckSource[] {
  const table = readTable('pictures')
  const { theme, picture, ...words } = table[0] ?? {}
  const languages = Object.keys(words)
  return [...new Set(table.flatMap((row) => row.theme ?? []))].map((key) => {
    const [title = {}, ...rows] = table.filter((row) => row.theme === key)
    return {
      key,
      topic: 'pictures',
      level: 'A1',
      fronts: languages,
      backs: languages,
      describe: (front, back) => ({
        name: `${title.picture} ${title[back]} · ${languageName(front, back)}`,
        description: CREDIT,
      }),
      notes: (front, back) => rows.flatMap((row) => notesOf(row, front, back)),
    }
  })
}

function notesOf(row: TsvRow, front: string, back: string): ReadyNote[] {
  const { picture = '', [front]: word, [back]: meaning } = row
  return word && meaning ? [{ sourceId: picture, note: { front: word, back: `${picture} ${meaning}` } }] : []
}
