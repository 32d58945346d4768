import { findGroup } from '../../../../core/groups/group.ts'
import type { Rules } from '../../../../core/groups/rules.ts'
import { shownRows } from '../../../../core/groups/shown.ts'
import { podiumPost, questionPost } from '../../../../core/quizzes/live/job-kinds.ts'
import { findQuiz, openQuestion, type Quiz, type QuizQuestion } from '../../../../core/quizzes/live/quiz.ts'
import { timeFor } from '../../../../core/quizzes/live/rules.ts'
import { missesOf, type Score, scoresOf, type Tally, talliesOf } from '../../../../core/quizzes/live/scores.ts'
import type { QuizId } from '../../../../db/ids.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ChatNoticeRoute, type ChatScope, onChatNotice } from '../../engine/feature.ts'
import { type Translate, translator } from '../../i18n.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { bold, button, italic, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { spanText } from '../../widgets/time-text.ts'
import { sideLine } from '../decks/note-text.ts'
import { choices } from '../round/answer-area.ts'
import { sideText } from '../round/card-text.ts'
import * as actions from './actions.ts'

const SHOWN = { leaders: 3, podium: 10, misses: 5, nameCharacters: 30 }
const MEDALS = ['🥇', '🥈', '🥉']

/** A quiz as its whole chat sees it. */
interface QuizScope extends ChatScope {
  readonly quiz: Quiz
  readonly t: Translate
  readonly table: Rules['table']
}

export const quizPosts: ChatNoticeRoute[] = [
  onChatNotice(questionPost, async (context, { quizId, position }) => {
    const scope = await quizScopeOf(context, quizId)
    if (!scope) return undefined
    const question = position === scope.quiz.revealed && openQuestion(scope.quiz)
    if (question) return questionScreen(scope, question)
    const tally = (await talliesOf(context, scope.quiz))[position]
    return tally && revealScreen(scope, position, tally)
  }),
  onChatNotice(podiumPost, async (context, { quizId }) => {
    const scope = await quizScopeOf(context, quizId)
    return scope && podiumScreen(scope)
  }),
]

async function quizScopeOf(context: ChatScope, id: QuizId): Promise<QuizScope | undefined> {
  const quiz = await findQuiz(context, id)
  if (!quiz) return undefined
  const rules = quiz.groupId ? (await findGroup(context, quiz.groupId))?.rules : undefined
  return { ...context, quiz, t: translator(rules?.language ?? quiz.locale), table: rules?.table ?? 'full' }
}

function heading({ t, quiz }: QuizScope, position: number): string {
  return t('live-question', { deck: quiz.deckName, place: position + 1, count: quiz.questions.length })
}

async function questionScreen(scope: QuizScope, question: QuizQuestion): Promise<Screen> {
  const { t, abilities } = scope
  const { id, revealed: position } = scope.quiz
  const area: ScreenSpec =
    question.mode === 'pick'
      ? choices(question.options, (option) => actions.pick(id, position, option))
      : {
          lines: ['', !abilities.forms && italic(t('live-reply'))],
          buttons: [[abilities.forms && primary(t('button-type-answer'), actions.typeAnswer(id, position))]],
        }
  return screen({
    lines: [
      `${heading(scope, position)} · ⏱ ${spanText(t, timeFor(question))}`,
      position === 0 && italic(t('live-how')),
      '',
      sideText(question.prompt.text),
      ...area.lines,
    ],
    attachments: await attachmentsOf(scope, question.prompt.media ?? []),
    buttons: [...(area.buttons ?? []), [button(t('live-button-stop'), actions.stop(id))]],
  })
}

async function revealScreen(scope: QuizScope, position: number, tally: Tally): Promise<Screen> {
  const { t, quiz } = scope
  const { question, answers, right, picks } = tally
  const scores = await scoresOf(scope, { id: quiz.id, revealed: position + 1 })
  const options = question.mode === 'pick' ? question.options : []
  const wrongPicks = options.flatMap((option, at) =>
    option !== question.answer.text && picks[at]
      ? t('live-wrong-pick', { option: sideLine(option), count: picks[at] })
      : [],
  )
  return screen({
    lines: [
      heading(scope, position),
      '',
      sideText(question.prompt.text),
      ['✅ ', bold(question.answer.text), ` · ${t('live-got-it', { right, answers })}`],
      ...wrongPicks,
      '',
      ...leaderLines(scope, scores, SHOWN.leaders),
    ],
    buttons: [[answers > 0 && button(t('live-button-my-score'), actions.myScore(quiz.id))]],
  })
}

async function podiumScreen(scope: QuizScope): Promise<Screen> {
  const { t, quiz } = scope
  const scores = await scoresOf(scope, quiz)
  const wasPlayed = scores.length > 0
  const misses = wasPlayed ? await missesOf(scope, quiz) : []
  return screen({
    lines: [
      bold(t('live-podium', { deck: quiz.deckName })),
      t(`live-ending-${quiz.ending}`),
      '',
      ...leaderLines(scope, scores, SHOWN.podium),
      wasPlayed && italic(t('live-turnout', { players: scores.length, questions: quiz.revealed })),
      '',
      misses.length > 0 && bold(t('live-misses')),
      ...misses
        .slice(0, SHOWN.misses)
        .map(({ prompt, answer }) => `${sideLine(prompt.text, prompt.media)} — ${sideLine(answer.text)}`),
    ],
    buttons: [
      [misses.length > 0 && primary(t('live-button-replay', { count: misses.length }), actions.replay(quiz.id))],
      [
        button(t('live-button-new'), go('quiz')),
        wasPlayed && button(t('live-button-my-score'), actions.myScore(quiz.id)),
      ],
    ],
  })
}

/** Players with no points are left out. */
function leaderLines({ t, table }: QuizScope, scores: readonly Score[], places: number): string[] {
  const ranked = scores.filter(({ points }) => points > 0).slice(0, places)
  return shownRows({ table }, ranked).map(({ place, row, named }) => {
    const name = named ? clipLine(row.name, SHOWN.nameCharacters) : t('live-someone')
    return `${MEDALS[place - 1] ?? `${place}.`} ${t('live-score', { name, points: row.points })}`
  })
}
