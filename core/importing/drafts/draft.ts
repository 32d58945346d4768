import type { Selectable } from 'kysely'
import type { DeckId, DraftId, NoteId } from '../../../db/ids.ts'
import { json } from '../../../db/json.ts'
import type { DuplicateRule, ImportingTables } from '../../../db/tables/importing.ts'
import { type Deck, loadOwnDeck } from '../../decks/decks.ts'
import type { Platform } from '../../learners/identity.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { Alternative, Choice, Column, Inspection, ReadRefusal, Sheet, Warning } from '../../readers/reading.ts'
import { withoutControls } from '../../readers/tidy.ts'
import { isRefusal, NOT_FOUND, type NotFound, type Refusal, refuse } from '../../refusal.ts'

export type { DuplicateRule }

/** A file that stays on its platform, from where it can be fetched again. */
export interface Upload {
  readonly platform: Platform
  readonly handle: string
  readonly name: string
  readonly mimeType?: string
}

export interface ReadSettings {
  readonly choice?: Choice
  readonly ocrLanguages?: string[]
}

export type Source =
  | ({ readonly kind: 'file'; readonly upload: Upload } & ReadSettings)
  | {
      readonly kind: 'text'
      readonly text: string
      readonly choice?: Choice
      /** As it came, where that was in several messages or without its tabs. */
      readonly received?: string
      readonly lastPartLength?: number
      /** When its last part came. */
      readonly receivedAtMs?: number
    }
  /** One card that is added with no preview. `front` is as it was first typed. */
  | { readonly kind: 'card'; readonly front: string }
  /** Rows that cannot be read a second time, such as the command line's. */
  | { readonly kind: 'given' }

export type SourceRefusal = ReadRefusal | { code: 'unavailable' | 'failed' }

export type DraftRefusal = (
  | Exclude<ReadRefusal, { code: 'no-meanings' }>
  /** `words` are the first few. */
  | { code: 'no-meanings'; count: number; words: string[] }
  | { code: 'unavailable' | 'failed' }
) & {
  /** The settings that were refused. The source keeps those that gave its rows. */
  readonly tried?: ReadSettings
  /** Where OCR might help, the languages that it knows. */
  readonly ocrLanguages?: string[]
}

const SHOWN_WORDS = 5

/**
 * Keeps only a count and a sample of a `no-meanings` refusal, which may hold 50,000 words. The file is read again when
 * they are needed.
 */
export function storable(refusal: SourceRefusal): DraftRefusal {
  if (refusal.code !== 'no-meanings') return refusal
  const { code, notes } = refusal
  return { code, count: notes.length, words: notes.slice(0, SHOWN_WORDS).map(({ front }) => withoutControls(front)) }
}

/** What is known of a PDF or a photo besides its cards. */
export interface PageFacts extends Pick<Inspection, 'pageCount' | 'sections'> {
  /** One page, with its fronts and backs tinted. */
  readonly picture?: { readonly hash: string; readonly page: number }
  /** Whether a picture has been asked for. The reader may have had none to give. */
  readonly isDrawn: boolean
  /** The languages that OCR knows. */
  readonly ocrLanguages: string[]
}

/** `isTicked` is the learner's selection for the next reading. */
export type DraftSheet = Sheet & { readonly isTicked?: boolean }

export interface Outcome {
  readonly added: number
  readonly changed: number
  /** Rows that the deck had already, and that changed nothing. */
  readonly known: number
  readonly reviews: number
  readonly firstNoteId?: NoteId
}

interface Documents {
  source: Source
  refusal: DraftRefusal | null
  columns: Column[]
  alternatives: Alternative[]
  warning: Warning | null
  sheets: DraftSheet[]
  inspection: PageFacts | null
  outcome: Outcome | null
}

/** Notes from a file, a paste or a model, not yet confirmed. `updateDraft` keeps it in step with what is stored. */
export type Draft = Omit<Selectable<ImportingTables['drafts']>, keyof Documents | 'receipt'> & Documents

const COLUMNS = [
  'id',
  'learnerId',
  'state',
  'source',
  'attempt',
  'refusal',
  'name',
  'frontLanguage',
  'backLanguage',
  'deckId',
  'duplicates',
  'swapped',
  'columns',
  'alternatives',
  'warning',
  'sheets',
  'inspection',
  'unlisted',
  'outcome',
  'touchedAt',
] as const

/** A draft that waits for its rows: see `fillDraft`. The deck, if one is given, is checked when it is used. */
export function startDraft(
  { tx, learner, now }: LearnerScope,
  { name, source, deckId }: { name: string; source: Source; deckId?: DeckId },
): Promise<Draft> {
  return tx
    .insertInto('drafts')
    .values({ learnerId: learner.id, state: 'waiting', name, source: json(source), deckId, touchedAt: now })
    .returning(COLUMNS)
    .$castTo<Draft>()
    .executeTakeFirstOrThrow()
}

function ownDrafts({ tx, learner }: LearnerScope) {
  return tx.selectFrom('drafts').select(COLUMNS).where('learnerId', '=', learner.id).$castTo<Draft>()
}

export async function loadDraft(actor: LearnerScope, id: DraftId): Promise<Draft | NotFound> {
  return (await ownDrafts(actor).where('id', '=', id).executeTakeFirst()) ?? NOT_FOUND
}

/** A draft that may be changed. */
export async function loadOpenDraft(actor: LearnerScope, id: DraftId): Promise<Draft | Refusal> {
  const draft = await loadDraft(actor, id)
  return isRefusal(draft) || draft.state === 'open' ? draft : refuse('draft-closed', { state: draft.state })
}

/** A draft whose source may be read in another way: an open one, or one that was refused. */
export async function loadUnsavedDraft(actor: LearnerScope, id: DraftId): Promise<Draft | Refusal> {
  const draft = await loadDraft(actor, id)
  const isUnsaved = isRefusal(draft) || draft.state === 'open' || draft.state === 'refused'
  return isUnsaved ? draft : refuse('draft-closed', { state: draft.state })
}

/** The newest file or list that is in this state. */
export function latestDraft(actor: LearnerScope, state: Draft['state']): Promise<Draft | undefined> {
  return ownDrafts(actor)
    .where('state', '=', state)
    .where((where) => where.not(where('source', '@>', json({ kind: 'card' }))))
    .orderBy('id', 'desc')
    .limit(1)
    .executeTakeFirst()
}

export async function updateDraft({ tx, now }: LearnerScope, draft: Draft, changes: Partial<Draft>): Promise<void> {
  const values = Object.entries(changes).map(([name, value]) => [name, value instanceof Object ? json(value) : value])
  await tx
    .updateTable('drafts')
    .set({ ...Object.fromEntries(values), touchedAt: now })
    .where('id', '=', draft.id)
    .execute()
  Object.assign(draft, changes)
}

/** The deck that the rows go into. With none, or one that has since been deleted, a new one is made. */
export async function targetOf(actor: LearnerScope, { deckId }: Draft): Promise<Deck | undefined> {
  const deck = deckId === null ? undefined : await loadOwnDeck(actor, deckId)
  return isRefusal(deck) ? undefined : deck
}

export async function setTarget(
  actor: LearnerScope,
  draft: Draft,
  deckId: DeckId | undefined,
): Promise<Refusal | undefined> {
  const deck = deckId && (await loadOwnDeck(actor, deckId))
  if (isRefusal(deck)) return deck
  await updateDraft(actor, draft, { deckId: deckId ?? null })
  return undefined
}
