import { readerAlone } from '../../../../core/groups/disclosure.ts'
import { answerableQuestion, answerQuiz, type Guess, type QuizStep } from '../../../../core/quizzes/live/answer.ts'
import { skipQuestion } from '../../../../core/quizzes/live/control.ts'
import { loadQuiz, runningQuiz } from '../../../../core/quizzes/live/quiz.ts'
import { quizResults } from '../../../../core/quizzes/live/scores.ts'
import { replayMisses, stopQuiz } from '../../../../core/quizzes/live/start.ts'
import { isRefusal, NOT_FOUND, unlessRefused } from '../../../../core/refusal.ts'
import { type QuizId, quizId } from '../../../../db/ids.ts'
import { clipLine } from '../../contract/fit.ts'
import { type DialogScope, type Feature, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { textLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { quizPosts } from './posts.ts'
import { resultRoutes, showResults } from './results.ts'
import { teamName } from './score-text.ts'
import { offerQuiz, setUpRoutes } from './set-up.ts'

const TYPED_CHARACTERS = 200
const IN_GROUPS = { inGroups: true }

export const quiz: Feature = {
  commands: [{ name: 'quiz', argument: 'deck', inGroups: true, run: offerQuiz }],

  actions: [
    ...setUpRoutes,
    ...resultRoutes,
    onPress(
      actions.pick,
      (context, id, position, option) => answer(context, { id, position }, { kind: 'pick', option }),
      IN_GROUPS,
    ),
    onForm(actions.typeAnswer, {
      async open(context, id, position) {
        const { t } = context
        const chance = await answerableQuestion(context, context.chat, { id, position })
        if (isRefusal(chance)) return chance
        const hint = textLine(chance.question.prompt.text, 100) || undefined
        return {
          title: t('form-answer-title'),
          fields: [{ name: 'answer', label: t('form-answer'), hint, maxLength: TYPED_CHARACTERS }],
        }
      },
      submit: (context, values, id, position) =>
        answer(context, { id, position }, { kind: 'type', text: values('answer') }),
    }),
    onPress(actions.myScore, myScore, IN_GROUPS),
    onPress(
      actions.skip,
      async (context, id, position) => (await skipQuestion(context, context, { id, position })) ?? {},
      { ...IN_GROUPS, asksAdmin: true },
    ),
    onPress(
      actions.stop,
      async (context, id) => (await stopQuiz(context, context, id)) ?? { toast: context.t('live-ending-stopped') },
      { ...IN_GROUPS, asksAdmin: true },
    ),
    onPress(
      actions.replay,
      (context, id) =>
        unlessRefused(replayMisses(context, context.chat, id), ({ questions }) => ({
          toast: context.t('live-started', { count: questions.length }),
        })),
      IN_GROUPS,
    ),
  ],

  links: {
    qres(context, rest) {
      const id = quizId.safeParse(Number(rest)).data
      return id ? showResults(context, id, 0) : NOT_FOUND
    },
  },

  chatNotices: quizPosts,

  /**
   * Without private replies a typed answer gets no reply, since a message per player would exhaust the chat's rate
   * limit.
   */
  async groupText(context, text) {
    const running = await runningQuiz(context, context.chat)
    if (!running) return undefined
    const at = { id: running.id, position: running.revealed }
    const reply = await answer(context, at, { kind: 'type', text: clipLine(text, TYPED_CHARACTERS) })
    return context.abilities.privateReplies && reply !== NOT_FOUND ? reply : {}
  },
}

async function answer(context: DialogScope, at: QuizStep, guess: Guess): Promise<Reply> {
  const taken = await answerQuiz(context, context.chat, at, guess)
  return isRefusal(taken) ? taken : { toast: withTeam(context, context.t('live-taken'), taken.team) }
}

function withTeam({ t }: DialogScope, text: string, team: number | null): string {
  return team === null ? text : `${t('live-your-team', { team: teamName(t, team) })} · ${text}`
}

function myScore(context: DialogScope, id: QuizId): Promise<Reply> {
  const { t } = context
  return unlessRefused(loadQuiz(context, context.chat, id), async (found) => {
    const { scores, players, isRanked } = await quizResults(context, found, readerAlone(context))
    const own = scores.find(({ learnerId }) => learnerId === context.learner.id)
    if (!own) return { toast: t('live-no-score') }
    const facts = { place: own.place, players, points: own.points, right: own.right, questions: found.revealed }
    return { toast: withTeam(context, t(isRanked ? 'live-my-score' : 'live-own-score', facts), own.team) }
  })
}
