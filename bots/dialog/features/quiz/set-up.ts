import { groupOfChat } from '../../../../core/groups/chats.ts'
import { pageOf } from '../../../../core/paging.ts'
import { deckNamed } from '../../../../core/quizzes/deck-choice.ts'
import { QUIZ } from '../../../../core/quizzes/live/rules.ts'
import { loadQuizSetup, NO_SUCH_DECK, type QuizSetup } from '../../../../core/quizzes/live/setup.ts'
import { type QuizPlan, startQuiz } from '../../../../core/quizzes/live/start.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, headed, pager, primary, screen } from '../../widgets/compose.ts'
import { commandText, go, homeButton } from '../../widgets/navigation.ts'
import { deckMenu } from '../decks/deck-picker.ts'
import { isInPublic, translatorFor, withAudience } from '../groups/audience.ts'
import * as actions from './actions.ts'
import { planScreen } from './plan.ts'

const USUAL = { style: 'buttons', size: QUIZ.questions.usual } as const
const DECKS_A_PAGE = 8
const IN_GROUPS = { inGroups: true }

export const setUpRoutes: ActionRoute[] = [
  onPress(
    actions.chooseDeck,
    (context, whose, page) =>
      unlessRefused(loadQuizSetup(context, context.chat), (setup) =>
        withAudience(context, whichDeckScreen(context, setup, whose, page)),
      ),
    IN_GROUPS,
  ),
  onPress(
    actions.setUp,
    (context, deckId, style, size, seconds, goal, teams) =>
      unlessRefused(loadQuizSetup(context, context.chat), (setup) => {
        const deck = [...setup.decks, ...setup.ownDecks].find(({ id }) => id === deckId)
        const plan = { style, size, seconds, goal, teams }
        return deck ? withAudience(context, planScreen(translatorAt(context, setup), setup, deck, plan)) : NO_SUCH_DECK
      }),
    IN_GROUPS,
  ),
  onPress(
    actions.start,
    (context, deckId, style, size, seconds, goal, teams) =>
      start(context, { deckId, style, size, seconds, goal, teams }),
    IN_GROUPS,
  ),
]

/** The screen is a new message, since the button that led here may be on the group's card or on a podium. */
export async function offerQuiz(context: DialogScope, deckName: string): Promise<Reply> {
  if (context.chat.kind === 'private') return inPrivateScreen(context)
  const setup = await loadQuizSetup(context, context.chat)
  if (isRefusal(setup)) return setup
  const t = translatorAt(context, setup)
  const { decks, ownDecks } = setup
  const deck =
    deckName === ''
      ? deckNamed(decks, '')
      : (deckNamed([...decks, ...ownDecks], deckName) ?? deckNamed(decks, deckName))
  const body = deck
    ? planScreen(t, setup, deck, USUAL)
    : headed([deckName !== '' && t('live-no-such-deck', { name: deckName })], whichDeckScreen(context, setup))
  return { screen: body, fresh: true, ...(!context.abilities.privateReplies && { audience: 'everyone' }) }
}

async function start(context: DialogScope, plan: QuizPlan): Promise<Reply> {
  const quiz = await startQuiz(context, context.chat, plan)
  if (isRefusal(quiz)) return quiz
  const group = await groupOfChat(context, context.chat)
  const t = group ? translatorFor(context, group) : context.t
  const started = quiz.goal ? t('live-race', { goal: quiz.goal }) : t('live-started', { count: quiz.questions.length })
  return withAudience(context, screen({ lines: [bold(t('live-title', { deck: quiz.deckName })), started] }))
}

function translatorAt(context: DialogScope, { group }: QuizSetup): Translate {
  return group ? translatorFor(context, group) : context.t
}

/** The names of someone's own decks are listed only when they ask, since the whole chat may see the list. */
function whichDeckScreen(context: DialogScope, setup: QuizSetup, whose?: 'own' | 'chat', index = 0): Screen {
  const t = translatorAt(context, setup)
  const isOwn = whose === 'own' || (setup.decks.length === 0 && !isInPublic(context))
  const decks = isOwn ? setup.ownDecks : setup.decks
  const page = pageOf(decks, index, DECKS_A_PAGE)
  return screen({
    lines: [bold(t('live-name')), t(isOwn && decks.length === 0 ? 'live-no-own-decks' : 'live-which-deck')],
    menu: deckMenu(t, page.items, (id) => actions.setUp(id, USUAL.style, USUAL.size)),
    buttons: [
      pager(t, page, (at) => actions.chooseDeck(isOwn ? 'own' : 'chat', at)),
      [
        isOwn && setup.decks.length > 0 && button(t('live-button-chat-decks'), actions.chooseDeck()),
        !isOwn &&
          setup.ownDecks.length > 0 &&
          button(t(isInPublic(context) ? 'live-button-show-own' : 'live-button-own-decks'), actions.chooseDeck('own')),
      ],
    ],
  })
}

function inPrivateScreen(context: DialogScope): Screen {
  const { t } = context
  return screen({
    lines: [bold(t('live-name')), t('live-in-private', { command: commandText(context, 'quiz') })],
    buttons: [[primary(t('live-button-play-alone'), go('play')), homeButton(context)]],
  })
}
