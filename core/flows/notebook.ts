import { createHash } from 'node:crypto'
import { z } from 'zod'
import { deckId, type NoteId, noteId } from '../../db/ids.ts'
import { loadNote } from '../decks/notes.ts'
import { findNoteIds, type Results, type Search, searchNotes } from '../decks/search.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf, setPreference } from '../learners/preferences.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { hasStatus, STATUS_FILTERS } from '../scheduling/note-status.ts'

export const NOTEBOOK = { queryCharacters: 200, maxTicks: 200, maxAtOnce: 5000 }

const schema = z.object({
  text: z.string().optional(),
  deckId: deckId.optional(),
  status: z.enum(STATUS_FILTERS).optional(),
  starred: z.boolean().optional(),
  tag: z.string().optional(),
  /** Present while notes are being selected. With `all`, the ids are those that were left out. */
  ticks: z.object({ all: z.boolean(), ids: z.array(noteId).max(NOTEBOOK.maxTicks) }).optional(),
})

/** What the learner is looking at. It is stored, since a button has no room for a search. */
export type View = z.infer<typeof schema>

const VIEW: Preference<View> = { name: 'notebookView', schema, initial: {} }

export function viewOf(actor: LearnerScope): View {
  return preferenceOf(actor, VIEW)
}

export function setView(actor: LearnerScope, view: View): Promise<boolean> {
  return setPreference(actor, VIEW, view)
}

/** Ticks belong to one list of results, so any other change drops them. */
export function changeView(actor: LearnerScope, changes: View): Promise<boolean> {
  return setView(actor, { ...viewOf(actor), ticks: undefined, ...changes })
}

export function resultsOf(actor: LearnerScope, index: number, size: number): Promise<Results> {
  return searchNotes(actor, searchOf(actor), index, size)
}

export function isTicked({ ticks }: View, id: NoteId): boolean {
  return ticks !== undefined && ticks.all !== ticks.ids.includes(id)
}

export async function tick(actor: LearnerScope, id: NoteId, isOn: boolean): Promise<Refusal | undefined> {
  const { all, ids } = viewOf(actor).ticks ?? { all: false, ids: [] }
  const others = ids.filter((other) => other !== id)
  const isTaken = await changeView(actor, { ticks: { all, ids: isOn === all ? others : [...others, id] } })
  return isTaken ? undefined : refuse('too-many-ticks', { limit: NOTEBOOK.maxTicks })
}

/** What a button acts on: one note, or the selection that had this fingerprint. */
export type Target = NoteId | string

export interface Chosen {
  readonly target: Target
  readonly ids: readonly NoteId[]
}

/** The ticked notes among the results. */
export async function selection(actor: LearnerScope): Promise<Chosen | Refusal> {
  const { all, ids: ticked } = viewOf(actor).ticks ?? { all: false, ids: [] }
  const search = { ...searchOf(actor), ...(all ? { exceptIds: ticked } : { noteIds: ticked }) }
  const ids = await findNoteIds(actor, search, NOTEBOOK.maxAtOnce + 1)
  if (ids.length === 0) return refuse('nothing-selected')
  if (ids.length > NOTEBOOK.maxAtOnce) return refuse('too-many-selected', { limit: NOTEBOOK.maxAtOnce })
  return { target: createHash('sha256').update(ids.join()).digest('base64url').slice(0, 12), ids }
}

/** A button that was made for a selection acts on exactly those notes, or on none. */
export async function chosenBy(actor: LearnerScope, target: Target): Promise<Chosen | Refusal> {
  if (typeof target === 'number') {
    const note = await loadNote(actor, target)
    return isRefusal(note) ? note : { target, ids: [target] }
  }
  const current = await selection(actor)
  return !isRefusal(current) && current.target === target ? current : refuse('selection-changed')
}

function searchOf(actor: LearnerScope): Search {
  const { status, ticks, ...search } = viewOf(actor)
  return { ...search, condition: status && hasStatus(actor, status) }
}
