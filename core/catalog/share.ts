import { type Selectable, sql, type Updateable } from 'kysely'
import type { DeckId, GroupId } from '../../db/ids.ts'
import type { CatalogTables } from '../../db/tables/catalog.ts'
import { type Deck, loadOwnDeck } from '../decks/decks.ts'
import { loadGroup } from '../groups/group.ts'
import { newCode } from '../groups/invites.ts'
import type { AccountScope } from '../learners/begin-action.ts'
import { checkTerms } from '../learners/blocked-terms.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { startTask } from '../learners/outbox.ts'
import { isRefusal, NOT_FOUND, type Refusal, refuse } from '../refusal.ts'
import type { Scope } from '../scope.ts'
import { ANNOUNCE_DECK } from './authors.ts'
import type { Visibility } from './listing.ts'
import { deckTexts, isPublicSharingOn } from './operator-controls.ts'
import { hasTopic } from './topics.ts'

/** How one of the learner's own decks is shared. */
export interface Sharing extends Selectable<CatalogTables['listings']> {
  readonly deck: Deck
}

/** A group is named by its id. A workspace is the one that the learner is writing from. */
export type Audience = Exclude<Visibility, 'group'> | GroupId

type Place = Pick<Sharing, 'visibility' | 'groupId' | 'platform' | 'workspace'>

const NOWHERE: Place = { visibility: 'private', groupId: null, platform: null, workspace: null }

export async function loadSharing(actor: LearnerScope, id: DeckId): Promise<Sharing | Refusal> {
  const deck = await loadOwnDeck(actor, id)
  if (isRefusal(deck)) return deck
  const listing = await actor.tx
    .insertInto('listings')
    .values({ deckId: id, ...NOWHERE, code: newCode(), listedAt: actor.now })
    .onConflict((conflict) => conflict.column('deckId').doUpdateSet({ deckId: id }))
    .returningAll()
    .executeTakeFirstOrThrow()
  return { ...listing, deck }
}

/** Whoever follows the deck already keeps it, however narrow the new audience. */
export async function setAudience(
  actor: AccountScope,
  sharing: Sharing,
  audience: Audience,
): Promise<Sharing | Refusal> {
  const place = audience === 'private' ? NOWHERE : await placeFor(actor, sharing, audience)
  if (isRefusal(place)) return place
  const { visibility } = place
  const isNews = visibility !== 'private' && visibility !== 'link' && !sharing.announcedTo.includes(visibility)
  if (isNews) await startTask(actor, ANNOUNCE_DECK, { deckId: sharing.deckId })
  const changed = await changeSharing(actor, sharing, {
    ...place,
    ...(isNews && { announcedTo: [...sharing.announcedTo, visibility], listedAt: actor.now }),
  })
  // The old code may be known to everyone who could see the deck before.
  return visibility === 'link' && sharing.visibility !== 'link' ? renewLink(actor, changed) : changed
}

/** Revokes access for those who opened the old link but do not follow the deck. */
export async function renewLink(scope: Scope, sharing: Sharing): Promise<Sharing> {
  await scope.tx.deleteFrom('deckPasses').where('deckId', '=', sharing.deckId).execute()
  return changeSharing(scope, sharing, { code: newCode() })
}

export async function labelDeck(
  scope: Scope,
  sharing: Sharing,
  labels: Partial<Pick<Sharing, 'level' | 'topic'>>,
): Promise<Sharing | Refusal> {
  if (labels.topic && !(await hasTopic(scope, labels.topic))) return NOT_FOUND
  return changeSharing(scope, sharing, labels)
}

async function changeSharing(
  { tx }: Scope,
  { deck }: Sharing,
  changes: Updateable<CatalogTables['listings']>,
): Promise<Sharing> {
  const query = tx.updateTable('listings').set(changes).where('deckId', '=', deck.id)
  return { ...(await query.returningAll().executeTakeFirstOrThrow()), deck }
}

async function placeFor(
  actor: AccountScope,
  { deck, hiddenAt }: Sharing,
  audience: Audience,
): Promise<Place | Refusal> {
  if (hiddenAt) return refuse('deck-hidden')
  if (deck.noteCount === 0) return refuse('nothing-to-share')
  if (await copiesClosedDeck(actor, deck.id)) return refuse('copy-not-shareable')
  if (typeof audience === 'number') {
    const group = await loadGroup(actor, audience, 'take-part')
    return isRefusal(group) ? group : { ...NOWHERE, visibility: 'group', groupId: group.id }
  }
  if (audience === 'workspace') {
    const { platform, workspace } = actor.account
    return workspace ? { ...NOWHERE, visibility: audience, platform, workspace } : refuse('no-workspace')
  }
  const place = { ...NOWHERE, visibility: audience }
  if (audience !== 'public') return place
  if (!(await isPublicSharingOn(actor))) return refuse('public-decks-off')
  return (await checkTerms(actor, await deckTexts(actor, deck.id))) ?? place
}

/** Otherwise a copy could be shared beyond the audience that its author chose, or evade a moderator. */
export async function copiesClosedDeck({ tx }: Scope, id: DeckId): Promise<boolean> {
  const { rows } = await sql`
    select from deck_forks
    join decks as source on source.id = source_id
    left join listings on listings.deck_id = source.id
    where deck_forks.deck_id = ${id} and origin is null
      and (visibility is distinct from 'public' or hidden_at is not null)`.execute(tx)
  return rows.length > 0
}
