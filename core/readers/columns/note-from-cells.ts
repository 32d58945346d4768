import type { NoteContent } from '../../decks/note-content.ts'
import type { Column, ColumnRole } from '../reading.ts'
import { articleSide } from './article-side.ts'
import { keyPlace, optionPlace } from './headings.ts'
import { scriptOf } from './script.ts'

const TEXT_FIELDS = ['example', 'transcription', 'article', 'plural', 'partOfSpeech', 'level', 'remark'] as const

interface Cell extends Column {
  text: string
}

/** Commas part tags, and quotes keep one whole. Under the heading `Tags`, so do spaces, as in Anki. */
export function splitTags({ text, heading }: Pick<Cell, 'text' | 'heading'>): string[] {
  const hasCommas = /[,;]/.test(text.replace(/"[^"]*"/g, ''))
  const bySpaces = !hasCommas && (heading ? /^tags?$/i.test(heading) : /_|::/.test(text))
  const pieces = text.match(bySpaces ? /(?:"[^"]*")+|\S+/g : /(?:"[^"]*")+|[^,;\s][^,;]*/g) ?? []
  return pieces.map((piece) => (/^".*"$/s.test(piece) ? piece.slice(1, -1).replaceAll('""', '"') : piece.trim()))
}

function withArticle(noun: string, article: string): string {
  const lower = noun.toLowerCase()
  const joint = /['’]$/.test(article) ? article : `${article} `
  const hasIt = lower.startsWith(joint.toLowerCase()) || lower.endsWith(`, ${article.toLowerCase()}`)
  return hasIt || !noun ? noun : joint + noun
}

/** A question bank may list all options and name the right one by its text, letter or number. */
function sortOptions(back: string, options: Cell[]): { back: string; wrong: string[] } {
  const texts = options.map(({ text }) => text)
  const place = /^\d$/.test(back) && texts.includes(back) ? undefined : keyPlace(back)
  const named = place === undefined ? undefined : options.find(({ heading }) => optionPlace(heading) === place)
  const right = named?.text ?? back
  return { back: right, wrong: texts.filter((text) => text !== right) }
}

/** The note that a row's cells make under these roles. Columns that share a role are joined. */
export function noteFromCells(cells: string[], columns: Column[]): NoteContent {
  const filled = columns.map((column, at) => ({ ...column, text: cells[at]?.trim() ?? '' })).filter(({ text }) => text)
  const withRole = (wanted: ColumnRole) => filled.filter(({ role }) => role === wanted)
  const textOf = (role: ColumnRole) =>
    withRole(role)
      .map(({ text }) => text)
      .join('\n')

  const { back, wrong } = sortOptions(textOf('back'), withRole('wrongOption'))
  const note: NoteContent = { front: textOf('front'), back }
  for (const field of TEXT_FIELDS) {
    const text = textOf(field)
    if (text) note[field] = text
  }
  // A word that has no kanji stands in the reading's column.
  const readings = note.transcription?.split('\n') ?? []
  const kana = readings.find((reading) => /[\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(reading))
  const gap = !note.front ? 'front' : !note.back && scriptOf(note.front) !== scriptOf(kana ?? '') ? 'back' : undefined
  if (gap && kana) {
    note[gap] = kana
    if (readings.length > 1) note.transcription = readings.toSpliced(readings.indexOf(kana), 1).join('\n')
    else delete note.transcription
  }
  if (note.article) {
    const side = articleSide(note, columns)
    note[side] = withArticle(note[side], note.article)
  }
  const tags = [...new Set(withRole('tags').flatMap(splitTags))]
  if (tags.length > 0) note.tags = tags
  if (wrong.length > 0) note.wrongOptions = wrong
  return note
}
