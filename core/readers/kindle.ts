import { writeFile } from 'node:fs/promises'
import type { NoteContent } from '../decks/note-content.ts'
import { isSqliteError, withDatabase, withScratchFile } from './anki/sqlite.ts'
import type { Reader } from './reading.ts'

const WORDS = `
  select coalesce(nullif(stem, ''), word) as word, usage, title, min(lookups.timestamp)
  from words
  left join lookups on lookups.word_key = words.id
  left join book_info on book_info.id = lookups.book_key
  group by words.id
  order by words.timestamp
  limit ?`
const TABLES = "select 1 from sqlite_master where type = 'table' and lower(name) in ('words', 'lookups', 'book_info')"

const textOf = (value: unknown) => (typeof value === 'string' ? value.trim() : '')

/** Kindle's Vocabulary Builder keeps each word with the sentence in which it was looked up, and no meaning. */
export const readKindleWords: Reader = async (bytes, { limits }) => {
  try {
    const found = await withScratchFile(async (path) => {
      await writeFile(path, bytes)
      return withDatabase(path, (database) =>
        database.all(TABLES).length === 3 ? database.all(WORDS, [limits.notesPerDeck + 1]) : undefined,
      )
    })
    if (!found) return { ok: false, refusal: { code: 'unsupported' } }
    if (found.length > limits.notesPerDeck)
      return { ok: false, refusal: { code: 'too-many-notes', limit: limits.notesPerDeck } }
    const notes = found.flatMap((row): NoteContent[] => {
      const [front, example, book] = [textOf(row.word), textOf(row.usage), textOf(row.title)]
      return front ? [{ front, back: '', ...(example && { example }), ...(book && { tags: [book] }) }] : []
    })
    return { ok: false, refusal: notes.length > 0 ? { code: 'no-meanings', notes } : { code: 'no-cards' } }
  } catch (error) {
    if (isSqliteError(error)) return { ok: false, refusal: { code: 'damaged' } }
    throw error
  }
}
