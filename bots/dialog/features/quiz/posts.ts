import { findGroup } from '../../../../core/groups/group.ts'
import { podiumPost, questionPost } from '../../../../core/quizzes/live/job-kinds.ts'
import { findQuiz, openQuestion, type QuizQuestion } from '../../../../core/quizzes/live/quiz.ts'
import { timeFor } from '../../../../core/quizzes/live/rules.ts'
import { missesIn, quizResults } from '../../../../core/quizzes/live/scores.ts'
import type { QuizId } from '../../../../db/ids.ts'
import type { Line, Screen } from '../../contract/screen.ts'
import { type ChatNoticeRoute, type ChatScope, onChatNotice } from '../../engine/feature.ts'
import { translator } from '../../i18n.ts'
import { attachmentsOf } from '../../widgets/attachments.ts'
import { bold, button, italic, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { sideLines } from '../../widgets/rich-text.ts'
import { spanText } from '../../widgets/time-text.ts'
import { sideLine } from '../decks/note-text.ts'
import { personalButton } from '../groups/controls.ts'
import { choices } from '../round/answer-area.ts'
import * as actions from './actions.ts'
import { type Board, leaderLines, tallyText, wrongPickLine, wrongPicks } from './score-text.ts'

const SHOWN = { leaders: 3, podium: 10, misses: 5 }

type QuizScope = ChatScope & Board

export const quizPosts: ChatNoticeRoute[] = [
  onChatNotice(questionPost, async (context, { quizId, position }) => {
    const scope = await quizScopeOf(context, quizId)
    if (!scope) return undefined
    const question = position === scope.quiz.revealed && openQuestion(scope.quiz)
    return question ? questionScreen(scope, question) : revealScreen(scope, position)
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
  const facts = { deck: quiz.deckName, place: position + 1 }
  if (quiz.goal) return t('live-question-race', { ...facts, goal: quiz.goal })
  return t('live-question', { ...facts, count: quiz.questions.length })
}

async function questionScreen(scope: QuizScope, question: QuizQuestion): Promise<Screen> {
  const { t, abilities, quiz } = scope
  const { id, revealed: position, teams } = quiz
  const area: ScreenSpec =
    question.mode === 'pick'
      ? choices(question.options, (option) => actions.pick(id, position, option))
      : {
          lines: ['', !abilities.forms && italic(t('live-reply'))],
          buttons: [[abilities.forms && primary(t('button-type-answer'), actions.typeAnswer(id, position))]],
        }
  return screen({
    lines: [
      `${heading(scope, position)} · ⏱ ${spanText(t, timeFor(quiz, question))}`,
      position === 0 && italic(t(quiz.isRanked ? 'live-how' : 'live-how-unranked')),
      position === 0 && teams !== null && italic(t('live-plan-teams', { teams })),
      '',
      ...sideLines(question.prompt.text),
      ...area.lines,
    ],
    attachments: await attachmentsOf(scope, question.prompt.media ?? []),
    buttons: [
      ...(area.buttons ?? []),
      [button(t('live-button-skip'), actions.skip(id, position)), button(t('live-button-stop'), actions.stop(id))],
    ],
  })
}

/** Shows the scores as they stood after this question. */
async function revealScreen(scope: QuizScope, position: number): Promise<Screen | undefined> {
  const { t, quiz } = scope
  const results = await quizResults(scope, { ...quiz, revealed: Math.min(quiz.revealed, position + 1) })
  const tally = results.tallies[position]
  if (!tally) return undefined
  const { question, answers } = tally
  return screen({
    lines: [
      heading(scope, position),
      '',
      ...sideLines(question.prompt.text),
      ...withSuffix(sideLines(question.answer.text, '✅ '), tallyText(t, tally, results.isRanked)),
      ...wrongPicks(tally).map((pick) => wrongPickLine(t, pick)),
      '',
      ...leaderLines(scope, results, SHOWN.leaders),
    ],
    buttons: [[answers > 0 && button(t('live-button-my-score'), actions.myScore(quiz.id))]],
  })
}

/** On the last line, unless that is a code block. */
function withSuffix(lines: readonly Line[], text: string): Line[] {
  const last = lines.at(-1) ?? []
  if (last.some(({ style }) => style === 'block')) return [...lines, [{ text }]]
  return [...lines.slice(0, -1), [...last, { text: ` · ${text}` }]]
}

async function podiumScreen(scope: QuizScope): Promise<Screen> {
  const { t, quiz } = scope
  const results = await quizResults(scope, quiz)
  const wasPlayed = results.players > 0
  const misses = wasPlayed ? missesIn(results) : []
  const byQuestion = button(t('live-button-results'), actions.resultsHere(quiz.id))
  return screen({
    lines: [
      bold(t('live-podium', { deck: quiz.deckName })),
      t(`live-ending-${quiz.ending}`),
      '',
      ...leaderLines(scope, results, SHOWN.podium),
      wasPlayed && italic(t('live-turnout', { players: results.players, questions: quiz.revealed })),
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
      [wasPlayed && personalButton(scope.abilities, byQuestion, `qres_${quiz.id}`)],
    ],
  })
}
