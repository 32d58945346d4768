import { sql } from 'kysely'
import type { DeckId, NoteId } from '../../db/ids.ts'
import { fold } from '../../lib/fold.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { setMarks } from './marks.ts'
import { ownNotes } from './move-notes.ts'
import { contentOf, NOTE_COLUMNS, type Note, readableNotes, toNote } from './notes.ts'
import { rewriteNotes } from './write-notes.ts'

export const TAGS = { maxCharacters: 100, searched: 5000 }

/** The author's, then the learner's own. */
export function tagsOf(note: Note): string[] {
  return [...new Set([...(note.tags ?? []), ...note.ownTags])]
}

/** The tags on the learner's notes, their own and the authors', the most used first. */
export async function listTags(actor: LearnerScope, limit: number, deckIds?: readonly DeckId[]): Promise<string[]> {
  const tags = sql<{ name: string }>`jsonb_array_elements_text(
    coalesce(notes.details -> 'tags', '[]') || to_jsonb(coalesce(marks.tags, '{}')))`
  const rows = await readableNotes(actor)
    .crossJoinLateral(tags.as<'tag'>(sql`tag (name)`))
    .select('tag.name')
    .$if(deckIds !== undefined, (query) => query.where(sql<boolean>`notes.deck_id = any(${deckIds})`))
    .groupBy('tag.name')
    .orderBy(sql`count(*)`, 'desc')
    .orderBy('tag.name')
    .limit(limit)
    .execute()
  return rows.map((row) => row.name)
}

/** The tag in use that was meant: the one spelt so, or else one that differs only in case and accents. */
export async function findTag(actor: LearnerScope, typed: string): Promise<string | undefined> {
  const wanted = tidyTag(typed)
  const known = await listTags(actor, TAGS.searched)
  return known.find((tag) => tag === wanted) ?? known.find((tag) => fold(tag) === fold(wanted))
}

export function tidyTag(typed: string): string {
  return typed.replace(/\s+/g, ' ').replace(/^[ #]+| $/g, '')
}

/** The tag is the learner's own, so any note that they can read takes it. Returns how many did not have it yet. */
export async function tagNotes(actor: LearnerScope, ids: readonly NoteId[], tag: string): Promise<number> {
  const untagged = await readableNotes(actor)
    .select('notes.id')
    .where(sql<boolean>`notes.id = any(${ids})`)
    .where(sql<boolean>`(notes.details -> 'tags' ? ${tag} or ${tag} = any(marks.tags)) is not true`)
    .execute()
  const changed = untagged.map(({ id }) => id)
  await setMarks(actor, changed, { tags: sql`array_append(tags, ${tag})` })
  return changed.length
}

/** Returns how many notes lost it. A tag that another author put on a note stays. */
export async function untagNotes(actor: LearnerScope, ids: readonly NoteId[], tag: string): Promise<number> {
  const unmarked = await actor.tx
    .updateTable('marks')
    .set({ tags: sql`array_remove(tags, ${tag})` })
    .where('learnerId', '=', actor.learner.id)
    .where(sql<boolean>`note_id = any(${ids}) and ${tag} = any(tags)`)
    .returning('noteId')
    .execute()
  const rows = await ownNotes(actor, ids)
    .select(NOTE_COLUMNS)
    .where(sql<boolean>`notes.details -> 'tags' ? ${tag}`)
    .execute()
  const rewritten = rows.map(toNote).map((note) => ({
    id: note.id,
    note: { ...contentOf(note), tags: note.tags?.filter((other) => other !== tag) },
  }))
  await rewriteNotes(actor, rewritten)
  return new Set([...unmarked.map(({ noteId }) => noteId), ...rewritten.map(({ id }) => id)]).size
}
