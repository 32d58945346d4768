import { NEW_DECK } from '../../../../core/catalog/authors.ts'
import { loadEntry, openLink } from '../../../../core/catalog/entry.ts'
import { rateDeck } from '../../../../core/catalog/popularity.ts'
import { DECK_WITHDRAWN } from '../../../../core/catalog/recheck.ts'
import { SEARCH_LIMITS } from '../../../../core/catalog/search.ts'
import { followDeck, forkDeck } from '../../../../core/catalog/take.ts'
import { isRefusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { type DialogScope, type Feature, onNews, onPress, type Reply } from '../../engine/feature.ts'
import { code, headed } from '../../widgets/compose.ts'
import { commandText } from '../../widgets/navigation.ts'
import { deckScreen } from '../decks/deck-screens.ts'
import * as actions from './actions.ts'
import { authorRoutes } from './author.ts'
import { browseRoutes, startSearch } from './browse.ts'
import { levelRoute } from './level.ts'
import { confirmForkScreen, descriptionScreen, listingScreen, trialScreen } from './page.ts'
import { shareRoutes } from './share.ts'
import { targetLevelRoutes } from './target-level.ts'

export const catalog: Feature = {
  commands: [{ name: 'catalog', argument: 'search', run: searchOrOpen }],

  links: {
    async deck(context, deckCode) {
      const entry = await openLink(context, deckCode)
      return isRefusal(entry) ? refuse('deck-link') : listingScreen(context, entry)
    },
  },

  actions: [
    ...browseRoutes,
    ...authorRoutes,
    ...shareRoutes,
    ...targetLevelRoutes,
    levelRoute,
    onPress(actions.openListing, showListing),
    onPress(actions.readDescription, (context, ref, index) =>
      unlessRefused(loadEntry(context, ref), (entry) => descriptionScreen(context, entry, index)),
    ),
    onPress(actions.tryCard, (context, ref, at, side) =>
      unlessRefused(loadEntry(context, ref), (entry) => trialScreen(context, entry, at, side === 'back')),
    ),
    onPress(actions.follow, (context, ref) =>
      unlessRefused(followDeck(context, ref), async (deck) =>
        headed([context.t('catalog-followed')], await deckScreen(context, deck)),
      ),
    ),
    onPress(actions.askFork, (context, ref) =>
      unlessRefused(loadEntry(context, ref), (entry) => confirmForkScreen(context, entry)),
    ),
    onPress(actions.fork, (context, ref) =>
      unlessRefused(forkDeck(context, ref), async (deck) =>
        headed([context.t('catalog-forked')], await deckScreen(context, deck)),
      ),
    ),
    onPress(actions.rate, (context, id, stars) =>
      unlessRefused(rateDeck(context, id, stars), () => showListing(context, id)),
    ),
  ],

  news: [
    onNews(NEW_DECK, (context, deck) => [
      `📚 ${context.t('catalog-news', deck)} `,
      code(`${commandText(context, 'catalog')} ${deck.code}`),
    ]),
    onNews(DECK_WITHDRAWN, ({ t }, deck) => `⚠️ ${t('share-withdrawn', deck)}`),
  ],
}

function showListing(context: DialogScope, ...[ref]: Parameters<typeof actions.openListing>): Promise<Reply> {
  return unlessRefused(loadEntry(context, ref), (entry) => listingScreen(context, entry))
}

async function searchOrOpen(context: DialogScope, text: string): Promise<Reply> {
  if (!text) return startSearch(context, {})
  const entry = await openLink(context, text)
  if (!isRefusal(entry)) return listingScreen(context, entry)
  const limit = SEARCH_LIMITS.characters
  return text.length > limit ? refuse('catalog-search-long', { limit }) : startSearch(context, { text })
}
