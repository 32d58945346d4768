import type { AssignedDeck } from '../../../../core/groups/assigned.ts'
import { groupOfChat } from '../../../../core/groups/chats.ts'
import { deckNamed } from '../../../../core/quizzes/deck-choice.ts'
import type { Quiz } from '../../../../core/quizzes/live/quiz.ts'
import { QUIZ } from '../../../../core/quizzes/live/rules.ts'
import { loadQuizSetup, type QuizSetup } from '../../../../core/quizzes/live/setup.ts'
import { type QuizPlan, startQuiz } from '../../../../core/quizzes/live/start.ts'
import { isRefusal, NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, headed, primary, screen } from '../../widgets/compose.ts'
import { commandText, go, homeButton } from '../../widgets/navigation.ts'
import { deckMenu } from '../decks/deck-picker.ts'
import { translatorFor, withAudience } from '../groups/audience.ts'
import * as actions from './actions.ts'

const SIZES = [5, QUIZ.questions.usual, QUIZ.questions.most]
const STYLES: readonly Quiz['style'][] = ['buttons', 'typing']
const USUAL = { style: 'buttons', size: QUIZ.questions.usual } as const
const IN_GROUPS = { inGroups: true }

export const setUpRoutes: ActionRoute[] = [
  onPress(
    actions.chooseDeck,
    (context) =>
      unlessRefused(loadQuizSetup(context, context.chat), (setup) =>
        withAudience(context, whichDeckScreen(translatorAt(context, setup), setup)),
      ),
    IN_GROUPS,
  ),
  onPress(
    actions.setUp,
    (context, deckId, style, size) =>
      unlessRefused(loadQuizSetup(context, context.chat), (setup) => {
        const deck = setup.decks.find(({ id }) => id === deckId)
        return deck
          ? withAudience(context, planScreen(translatorAt(context, setup), setup, deck, { style, size }))
          : NOT_FOUND
      }),
    IN_GROUPS,
  ),
  onPress(actions.start, (context, deckId, style, size) => start(context, { deckId, style, size }), IN_GROUPS),
]

/** The screen is a new message, since the button that led here may be on the group's card or on a podium. */
export async function offerQuiz(context: DialogScope, deckName: string): Promise<Reply> {
  if (context.chat.kind === 'private') return inPrivateScreen(context)
  const setup = await loadQuizSetup(context, context.chat)
  if (isRefusal(setup)) return setup
  const t = translatorAt(context, setup)
  const deck = deckNamed(setup.decks, deckName)
  const body = deck
    ? planScreen(t, setup, deck, USUAL)
    : headed([deckName !== '' && t('live-no-such-deck', { name: deckName })], whichDeckScreen(t, setup))
  return { screen: body, fresh: true, ...(!context.abilities.privateReplies && { audience: 'everyone' }) }
}

async function start(context: DialogScope, plan: QuizPlan): Promise<Reply> {
  const quiz = await startQuiz(context, context.chat, plan)
  if (isRefusal(quiz)) return quiz
  const group = await groupOfChat(context, context.chat)
  const t = group ? translatorFor(context, group) : context.t
  const lines = [bold(t('live-title', { deck: quiz.deckName })), t('live-started', { count: quiz.questions.length })]
  return withAudience(context, screen({ lines }))
}

function translatorAt(context: DialogScope, { group }: QuizSetup): Translate {
  return group ? translatorFor(context, group) : context.t
}

function whichDeckScreen(t: Translate, { decks }: QuizSetup): Screen {
  return screen({
    lines: [bold(t('live-name')), t('live-which-deck')],
    menu: deckMenu(t, decks, (id) => actions.setUp(id, USUAL.style, USUAL.size)),
  })
}

function planScreen(t: Translate, { decks }: QuizSetup, deck: AssignedDeck, plan: Omit<QuizPlan, 'deckId'>): Screen {
  const choice = (label: string, change: Partial<typeof plan>) => {
    const { style, size } = { ...plan, ...change }
    const isChosen = style === plan.style && size === plan.size
    return !isChosen && button(label, actions.setUp(deck.id, style, size))
  }
  return screen({
    lines: [
      bold(t('live-title', { deck: deck.name })),
      t('live-plan', { count: Math.min(plan.size, deck.noteCount), style: plan.style }),
      '',
      t('live-how'),
    ],
    buttons: [
      [primary(t('live-button-start'), actions.start(deck.id, plan.style, plan.size))],
      SIZES.filter((_size, at) => deck.noteCount > (SIZES[at - 1] ?? 0)).map((size) =>
        choice(t('live-button-size', { count: Math.min(size, deck.noteCount) }), { size }),
      ),
      [
        ...STYLES.map((style) => choice(t(`live-button-${style}`), { style })),
        decks.length > 1 && button(t('live-button-other-deck'), actions.chooseDeck()),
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
