import type { Selectable } from 'kysely'
import type { NoteId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import type { AssistantTables, TipField, TipKind } from '../../db/tables/assistant.ts'
import { isGrammar } from '../decks/cards.ts'
import { loadOwnDeck } from '../decks/decks.ts'
import { setMarks } from '../decks/marks.ts'
import type { NoteContent } from '../decks/note-content.ts'
import { loadNote, type Note } from '../decks/notes.ts'
import { editNote } from '../decks/write-notes.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal } from '../refusal.ts'
import { withArticle } from './article.ts'

export type Tip = Selectable<AssistantTables['tips']>

export const TIP_KINDS = ['mistake', 'example', 'mnemonic', 'grammar'] as const satisfies TipKind[]
export const TIP_FIELDS = ['example', 'mnemonic', 'article', 'plural', 'remark'] as const satisfies TipField[]
export const TIP_CHARACTERS = 1000

export function addTip(
  { tx, learner, now }: LearnerScope,
  noteId: NoteId,
  kind: TipKind,
  fields: Tip['fields'],
): Promise<Tip> {
  return tx
    .insertInto('tips')
    .values({ learnerId: learner.id, noteId, kind, fields: json(fields), createdAt: now })
    .returningAll()
    .executeTakeFirstOrThrow()
}

export async function loadTip({ tx, learner }: LearnerScope, id: number): Promise<Tip | NotFound> {
  const own = tx.selectFrom('tips').selectAll().where('learnerId', '=', learner.id)
  return (await own.where('id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

export async function editTip({ tx }: LearnerScope, tip: Tip, fields: Tip['fields']): Promise<Tip> {
  await tx
    .updateTable('tips')
    .set({ fields: json(fields), isKept: false })
    .where('id', '=', tip.id)
    .execute()
  return { ...tip, fields, isKept: false }
}

/** Adds it to the note, and replaces no text. On someone else's note, all of it joins the learner's own mnemonic. */
export async function keepTip(actor: LearnerScope, tip: Tip): Promise<Tip | Refusal> {
  const note = await loadNote(actor, tip.noteId)
  if (isRefusal(note)) return note
  const isOwn = !isRefusal(await loadOwnDeck(actor, note.deckId))
  const edited = isOwn && (await editNote(actor, note.id, changesTo(note, tip.fields)))
  if (isRefusal(edited)) return edited
  const personal = isOwn ? tip.fields.mnemonic : TIP_FIELDS.flatMap((field) => tip.fields[field] || []).join(' · ')
  if (personal) await setMarks(actor, [note.id], { mnemonic: appended(note.mnemonic, personal) })
  await actor.tx.updateTable('tips').set({ isKept: true }).where('id', '=', tip.id).execute()
  return { ...tip, isKept: true }
}

function changesTo(note: Note, { example, remark, article, plural }: Tip['fields']): Partial<NoteContent> {
  return {
    ...(example && { example: appended(note.example, example) }),
    ...(remark && { remark: appended(note.remark, remark) }),
    ...(plural && { plural }),
    ...(article && !note.article && !isGrammar(note) && { article, front: withArticle(note.front, article) }),
  }
}

function appended(known: string | null | undefined, text: string): string {
  if (!known) return text
  return known.includes(text) ? known : `${known}\n${text}`
}
