import { z } from 'zod'
import type { DeckId } from '../../db/ids.ts'
import { forEachConcurrently } from '../../lib/concurrency.ts'
import { checkTerms } from '../learners/blocked-terms.ts'
import { lockLearner } from '../learners/learner.ts'
import { addNews, type NewsKind } from '../learners/news.ts'
import { type CoreDeps, inScope, type Scope } from '../scope.ts'
import { deckTexts } from './operator-controls.ts'

export const DECK_WITHDRAWN: NewsKind<{ name: string }> = {
  name: 'deck-withdrawn',
  schema: z.object({ name: z.string() }),
}

export async function recheckPublicDecks({ tx }: Scope): Promise<void> {
  await tx.updateTable('listings').set({ hasChanged: true }).where('visibility', '=', 'public').execute()
}

/** A public deck that has come to hold a blocked term becomes private, and its author is told. */
export async function recheckChangedDecks(core: CoreDeps): Promise<void> {
  const changed = await inScope(core, ({ tx }) =>
    tx.selectFrom('listings').select('deckId').where('hasChanged', '=', true).execute(),
  )
  await forEachConcurrently(changed, 'Some decks could not be checked', ({ deckId }) =>
    inScope(core, (scope) => recheck(scope, deckId)),
  )
}

async function recheck(scope: Scope, id: DeckId): Promise<void> {
  const { tx } = scope
  const deck = await tx.selectFrom('decks').select(['ownerId', 'name']).where('id', '=', id).executeTakeFirst()
  // The author's lock keeps the text from changing while it is checked.
  const author = deck?.ownerId ? await lockLearner(scope, deck.ownerId) : undefined
  const listing = tx.updateTable('listings').where('deckId', '=', id)
  const checked = await listing.set({ hasChanged: false }).returning('visibility').executeTakeFirst()
  if (checked?.visibility !== 'public' || !(await checkTerms(scope, await deckTexts(scope, id)))) return
  await listing.set({ visibility: 'private' }).execute()
  if (author && deck) await addNews(author, DECK_WITHDRAWN, { name: deck.name })
}
