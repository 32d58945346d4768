import { type Author, loadAuthor, setFollowing } from '../../../../core/catalog/authors.ts'
import { sharedDecks } from '../../../../core/catalog/search.ts'
import { pageOf } from '../../../../core/paging.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { DeckId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, button, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import * as actions from './actions.ts'
import { DECKS_PER_PAGE, deckListLines, deckMenu } from './text.ts'

export const authorRoutes: ActionRoute[] = [
  onPress(actions.showAuthor, (context, through, index) =>
    unlessRefused(loadAuthor(context, through), (author) => authorScreen(context, author, through, index)),
  ),
  onPress(actions.followAuthor, (context, through, state) =>
    unlessRefused(loadAuthor(context, through), async (author) =>
      authorScreen(context, await setFollowing(context, author, state === 'on'), through, 0),
    ),
  ),
]

async function authorScreen(context: DialogScope, author: Author, through: DeckId, index: number): Promise<Screen> {
  const { t } = context
  const decks = await sharedDecks(context, { authorId: author.id })
  const page = pageOf(decks, index, DECKS_PER_PAGE)
  return screen({
    lines: [
      bold(author.nickname),
      t(author.isFollowed ? 'catalog-author-followed' : 'catalog-author-ask'),
      ...deckListLines(t, page),
      '',
      pageLine(t, page),
    ],
    menu: deckMenu(t, page),
    buttons: [
      pager(t, page, (other) => actions.showAuthor(through, other)),
      [
        button(t('catalog-button-back'), actions.showResults(0)),
        author.isFollowed
          ? button(t('catalog-button-author-off'), actions.followAuthor(through, 'off'))
          : primary(t('catalog-button-author-on'), actions.followAuthor(through, 'on')),
      ],
    ],
  })
}
