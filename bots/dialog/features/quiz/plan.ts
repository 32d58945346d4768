import type { AssignedDeck } from '../../../../core/groups/assigned.ts'
import type { Quiz } from '../../../../core/quizzes/live/quiz.ts'
import { QUIZ, timeFor } from '../../../../core/quizzes/live/rules.ts'
import type { QuizSetup } from '../../../../core/quizzes/live/setup.ts'
import type { QuizPlan } from '../../../../core/quizzes/live/start.ts'
import { SECOND_MS } from '../../../../lib/clock.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, primary, screen } from '../../widgets/compose.ts'
import * as actions from './actions.ts'

const SIZES = [5, QUIZ.questions.usual, QUIZ.questions.most]
const GOALS = [3, 5, QUIZ.mostGoal]
const STYLES: readonly Quiz['style'][] = ['buttons', 'typing']

type Choices = Required<Omit<QuizPlan, 'deckId' | 'cards'>>

/** The text says what is chosen, and each button changes one thing. */
export function planScreen(
  t: Translate,
  setup: QuizSetup,
  deck: AssignedDeck,
  { style, size, seconds = 0, goal = 0, teams = 0 }: Omit<QuizPlan, 'deckId'>,
): Screen {
  const isRanked = setup.group?.rules.ranking !== false
  const plan: Choices = { style, size, seconds, goal, teams }
  const choice = (label: string, change: Partial<Choices>): ActionButton => {
    const next = { ...plan, ...change }
    return button(label, actions.setUp(deck.id, next.style, next.size, next.seconds, next.goal, next.teams))
  }
  const allowed = timeFor({ seconds: seconds || null }, { mode: style === 'typing' ? 'type' : 'pick' }) / SECOND_MS
  const goals = GOALS.filter((each) => each <= deck.noteCount)
  const firstGoal = goals[1] ?? goals[0]
  const nextTeams = teams === QUIZ.mostTeams ? 0 : Math.max(2, teams + 1)
  const lengths = goal
    ? goals.map((each) => each !== goal && choice(t('live-button-goal', { goal: each }), { goal: each }))
    : SIZES.filter((each, at) => each !== size && deck.noteCount > (SIZES[at - 1] ?? 0)).map((each) =>
        choice(t('live-button-size', { count: Math.min(each, deck.noteCount) }), { size: each }),
      )
  return screen({
    lines: [
      bold(t('live-title', { deck: deck.name })),
      goal ? t('live-plan-race', { goal, style }) : t('live-plan', { count: Math.min(size, deck.noteCount), style }),
      t('live-plan-time', { seconds: allowed }),
      teams > 0 && t('live-plan-teams', { teams }),
      '',
      t(isRanked ? 'live-how' : 'live-how-unranked'),
    ],
    buttons: [
      [primary(t('live-button-start'), actions.start(deck.id, style, size, seconds, goal, teams))],
      lengths,
      QUIZ.seconds.map(
        (each) => each !== allowed && choice(`⏱ ${t('span-seconds', { count: each })}`, { seconds: each }),
      ),
      isRanked && [
        goal
          ? choice(t('live-button-no-goal'), { goal: 0 })
          : firstGoal !== undefined && choice(t('live-button-goal', { goal: firstGoal }), { goal: firstGoal }),
        choice(nextTeams ? t('live-button-teams', { teams: nextTeams }) : t('live-button-no-teams'), {
          teams: nextTeams,
        }),
      ],
      [
        ...STYLES.map((each) => each !== style && choice(t(`live-button-${each}`), { style: each })),
        setup.decks.length + setup.ownDecks.length > 1 && button(t('live-button-other-deck'), actions.chooseDeck()),
      ],
    ],
  })
}
