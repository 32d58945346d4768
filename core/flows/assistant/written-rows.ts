import { sql } from 'kysely'
import { withArticle, withoutArticle } from '../../assistant/article.ts'
import type { WrittenCard } from '../../assistant/prompts/cards.ts'
import { fillGaps } from '../../decks/gaps.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { readableNotes } from '../../decks/notes.ts'
import { spellingKey } from '../../decks/write-notes.ts'
import { filled } from '../../importing/drafts/merge-notes.ts'
import type { NewRow } from '../../importing/drafts/rows.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { withoutControls } from '../../readers/tidy.ts'
import { rulesFor } from '../../study/answers/languages.ts'

/** Length limits in characters. A longer field is not usable on a card. */
const LONGEST = { front: 200, back: 400, example: 300, transcription: 100, article: 8, plural: 60 }

const PLACEHOLDER = /^(?:n\/a|null|undefined|[-–—.…?\s]*)$/i
const ARTEFACT = /<\/?[a-z][^>]*>|<[@#!|]|https?:\/\/|```|[{}\ufffd]|\bas an ai\b/i

/** Without the numbering, emphasis and quotes that models put around a field. */
function unwrapped(text: string): string {
  const plain = withoutControls(text)
    .replace(/^(?:\d{1,2}\)|[-*•])\s+/, '')
    .replace(/(\*\*|__|`)(\S(?:.*?\S)?)\1/g, '$2')
    .replace(/^["“]([^"“”]*)["”]$/, '$1')
    .trim()
  return PLACEHOLDER.test(plain) ? '' : plain
}

/** The cleaned field, or `''` if it is too long or holds an artefact such as markup. Its card is kept either way. */
export function detailOf(field: keyof typeof LONGEST, written: string): string {
  const text = unwrapped(written)
  return text.length > LONGEST[field] || ARTEFACT.test(fillGaps(text)) ? '' : text
}

/** The cards as draft rows. Invalid ones are marked as left out. */
export function rowsOf(cards: readonly WrittenCard[]): NewRow[] {
  // `1. Mai` is a word, unless the model has numbered every card.
  const isNumbered = cards.length > 1 && cards.every(({ front }, at) => front.startsWith(`${at + 1}. `))
  return cards.map((card) => rowOf(isNumbered ? { ...card, front: card.front.replace(/^\d+\. /, '') } : card))
}

/** A row that is left out for its length is still listed, so it is truncated. */
function clipped(text: string): string {
  return [...text].slice(0, LONGEST.back).join('')
}

function rowOf(card: WrittenCard): NewRow {
  const [front, back] = [unwrapped(card.front), unwrapped(card.back)]
  const article = detailOf('article', card.article)
  const note = filled({
    front: clipped(withArticle(front, article)),
    back: clipped(back),
    article,
    example: detailOf('example', card.example),
    transcription: detailOf('transcription', card.transcription),
    plural: detailOf('plural', card.plural),
  })
  if (!front || !back) return { note, leftOut: 'one-side' }
  if (front.length > LONGEST.front || back.length > LONGEST.back) return { note, leftOut: 'too-long' }
  if (ARTEFACT.test(`${front} ${back}`)) return { note, leftOut: 'artefact' }
  return { note, ...(spellingKey(front) === spellingKey(back) && { doubt: 'same-sides' }) }
}

/** Equal for a word with and without its article. */
export function wordKey({ front, article }: NoteContent): string {
  return spellingKey(withoutArticle(front, article))
}

export function withoutRepeats(rows: readonly NewRow[]): NewRow[] {
  const seen = new Set<string>()
  return rows.map((row) => {
    if (row.leftOut) return row
    const key = wordKey(row.note)
    if (seen.has(key)) return { ...row, leftOut: 'duplicate' }
    seen.add(key)
    return row
  })
}

/** Leaves out words that the learner has in any deck of this language or of no language, except in `exceptDeckId`. */
export async function withoutKnown(
  actor: LearnerScope,
  rows: readonly NewRow[],
  { language, exceptDeckId = 0 }: { language?: string; exceptDeckId?: number },
): Promise<NewRow[]> {
  const articles = rulesFor(language).optionalArticles
  const spellings = ({ note }: NewRow): string[] => [
    spellingKey(note.front),
    ...['', ...articles].map((article) => withArticle(wordKey(note), article)),
  ]
  const found = await readableNotes(actor)
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .select('frontKey')
    .where(sql<boolean>`front_key = any(${rows.flatMap(spellings)}) and notes.deck_id <> ${exceptDeckId}`)
    .$if(language !== undefined, (query) =>
      query.where(sql<boolean>`coalesce(front_language, ${language}) = ${language}`),
    )
    .execute()
  const known = new Set(found.map(({ frontKey }) => frontKey))
  return rows.map((row) =>
    !row.leftOut && spellings(row).some((key) => known.has(key)) ? { ...row, leftOut: 'already-known' } : row,
  )
}
