import { z } from 'zod'
import { type DeckId, deckId } from '../../db/ids.ts'
import type { NoteContent } from '../decks/note-content.ts'
import { findReadyDeck, type ReadyDeck } from '../decks/ready/list.ts'
import { readCode } from '../groups/invites.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, NOT_FOUND, type NotFound } from '../refusal.ts'
import { type Listing, loadListing } from './listing.ts'

/** A stored deck's id, or the origin of a ready deck, which may not be stored yet. */
export const deckRef = z.union([deckId, z.string().max(40)])
export type DeckRef = z.infer<typeof deckRef>

/** A deck that the learner may see in the catalogue. Only the loaders here make one. */
export interface Entry extends Omit<Listing, 'id'> {
  readonly ref: DeckRef
  readonly id?: DeckId
  readonly ready?: ReadyDeck
}

/** How many cards someone can try without taking the deck. */
const TRIAL_NOTES = 8

export async function loadEntry(actor: LearnerScope, ref: DeckRef): Promise<Entry | NotFound> {
  if (typeof ref === 'string') {
    const ready = findReadyDeck(ref)
    if (!ready) return NOT_FOUND
    const stored = await actor.tx.selectFrom('decks').select('id').where('origin', '=', ref).executeTakeFirst()
    return stored ? loadEntry(actor, stored.id) : unstoredEntry(ready)
  }
  const listing = await loadListing(actor, ref)
  if (isRefusal(listing)) return listing
  const ready = findReadyDeck(listing.origin ?? '')
  return { ...listing, ref, ...(ready && { ready, level: ready.level, topic: ready.topic }) }
}

/** Takes a code, a whole link, or a ready deck's origin. Opening a by-link deck is what lets the learner in. */
export async function openLink(actor: LearnerScope, typed: string): Promise<Entry | NotFound> {
  const { tx, learner } = actor
  const origin = typed.replace(/^.*\bdeck_/, '')
  if (findReadyDeck(origin)) return loadEntry(actor, origin)
  const listing = await tx
    .selectFrom('listings')
    .select(['deckId', 'visibility'])
    .where('code', '=', readCode(typed))
    .forShare()
    .executeTakeFirst()
  if (!listing) return NOT_FOUND
  if (listing.visibility === 'link') {
    await tx
      .insertInto('deckPasses')
      .values({ learnerId: learner.id, deckId: listing.deckId })
      .onConflict((conflict) => conflict.doNothing())
      .execute()
  }
  return loadEntry(actor, listing.deckId)
}

/** What goes in a link that any reader may pass on. A by-link deck's code is its author's to give. */
export async function publicCode(
  { tx }: LearnerScope,
  { id, origin, visibility, isOffered }: Entry,
): Promise<string | null> {
  if (!id || visibility !== 'public' || !isOffered) return origin
  return (await tx.selectFrom('listings').select('code').where('deckId', '=', id).executeTakeFirstOrThrow()).code
}

export async function trialNotes({ tx }: LearnerScope, { id, ready }: Entry): Promise<NoteContent[]> {
  if (!id) return ready?.notes.slice(0, TRIAL_NOTES).map(({ note }) => note) ?? []
  const rows = await tx
    .selectFrom('notes')
    .select(['front', 'back', 'details'])
    .where('deckId', '=', id)
    .where('deletedAt', 'is', null)
    .orderBy('id')
    .limit(TRIAL_NOTES)
    .execute()
  return rows.map(({ details, ...sides }) => ({ ...details, ...sides }))
}

function unstoredEntry(ready: ReadyDeck): Entry {
  const { notes, ...facts } = ready
  const sharing = { visibility: 'public', isHidden: false, isOffered: true, isFollowed: false } as const
  return { ...facts, ...sharing, ref: ready.origin, ready, noteCount: notes.length, ownerId: null, author: null }
}
