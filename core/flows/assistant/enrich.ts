import { sql } from 'kysely'
import type { DeckId } from '../../../db/ids.ts'
import { withArticle, withoutArticle } from '../../assistant/article.ts'
import type { Addition } from '../../assistant/prompts/cards.ts'
import { readableNotes } from '../../decks/notes.ts'
import { filled } from '../../importing/drafts/merge-notes.ts'
import { LASTING_ID } from '../../importing/lasting-id.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { NoteRow } from '../../readers/reading.ts'
import { rulesFor } from '../../study/answers/languages.ts'
import { detailOf } from './written-rows.ts'

export const ENRICH = { notesPerCall: 25, notesPerDraft: 100 }

/**
 * Notes that lack an example or a transcription, then single words with no article. Many of those are not nouns and
 * never get one, so they come last, where they cannot fill every batch.
 */
export async function incompleteNotes(
  actor: LearnerScope,
  deckId: DeckId,
): Promise<{ rows: NoteRow[]; total: number }> {
  const isComplete = sql<boolean>`details ?& array['example', 'transcription']`
  const found = await readableNotes(actor)
    .select([
      'notes.front',
      'notes.back',
      'details',
      LASTING_ID.as('sourceId'),
      sql<number>`count(*) over ()`.as('total'),
    ])
    .where('notes.deckId', '=', deckId)
    .where(sql<boolean>`notes.front <> '' and notes.back <> '' and cardinality(gaps) = 0`)
    .where(sql<boolean>`(not ${isComplete} or (not details ? 'article' and notes.front !~ '[ ''’]'))`)
    .orderBy(isComplete)
    .orderBy('notes.id')
    .limit(ENRICH.notesPerDraft)
    .execute()
  const rows = found.map(({ front, back, details, sourceId }) => ({ sourceId, note: { ...details, front, back } }))
  return { rows, total: found[0]?.total ?? 0 }
}

/** A row for each note that gains something. Of the details, it holds only those that the note lacked. */
export function enrichedRows(
  rows: readonly NoteRow[],
  additions: readonly Addition[],
  language: string | undefined,
): NoteRow[] {
  const articles = rulesFor(language).articles.flat()
  return rows.flatMap(({ note, sourceId }, at) => {
    const addition = additions.find(({ number }) => number === at + 1)
    const lacked = (field: 'example' | 'transcription' | 'article'): string =>
      addition && !note[field] ? detailOf(field, addition[field]) : ''
    const hasArticle = articles.some((article) => withoutArticle(note.front, article) !== note.front)
    const added = {
      example: lacked('example'),
      transcription: lacked('transcription'),
      article: hasArticle ? '' : lacked('article'),
    }
    if (!Object.values(added).some(Boolean)) return []
    return { sourceId, note: filled({ ...added, front: withArticle(note.front, added.article), back: note.back }) }
  })
}
