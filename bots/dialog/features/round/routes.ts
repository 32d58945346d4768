import { plainOf } from '../../../../core/decks/rich/plain.ts'
import {
  answerQuestion,
  type OpenMove,
  overruleLastAnswer,
  type RoundStep,
  returnToRound,
  stopRound,
  undoLastAnswer,
} from '../../../../core/flows/play-round.ts'
import { isRefusal, refuse } from '../../../../core/refusal.ts'
import { isExpression } from '../../../../core/study/answers/notation.ts'
import { awaitingTypedAnswer, lastRound, loadRound } from '../../../../core/study/round-store.ts'
import { clipLine } from '../../contract/fit.ts'
import { type ActionRoute, type DialogScope, type Feature, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { textLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { cardMenuRoutes, withCard } from './card-menu.ts'
import { hintReply, nudgeWaitRoute } from './nudge-wait.ts'
import { roundReply, roundScreen } from './screens.ts'

const TYPED_CHARACTERS = 400
const PAIR = /\S\s[-–—]\s\S/

function move(context: DialogScope, at: RoundStep, made: OpenMove): Promise<Reply> {
  return roundReply(context, answerQuestion(context, at, made))
}

function mayHaveDash(answer: string): boolean {
  return PAIR.test(answer) || (/[\w)}] ?[-−] ?[\w(\\]/.test(answer) && isExpression(plainOf(answer)))
}

const moveRoutes: ActionRoute[] = [
  ...[
    onPress(actions.reveal, (context, id, step) => move(context, { id, step }, { kind: 'reveal' })),
    onPress(actions.grade, (context, id, step, rating) => move(context, { id, step }, { kind: 'grade', rating })),
    onPress(actions.pick, (context, id, step, option) => move(context, { id, step }, { kind: 'pick', option })),
    onPress(actions.tap, (context, id, step, side, position) =>
      move(context, { id, step }, { kind: 'tap', side, position }),
    ),
    onPress(actions.pass, (context, id, step) => move(context, { id, step }, { kind: 'pass' })),
  ].map((route) => ({ ...route, groupCommit: true })),
  onPress(actions.hint, (context, id, step) => hintReply(context, { id, step })),
  onPress(actions.undo, (context, id, step) => roundReply(context, undoLastAnswer(context, { id, step }))),
  onPress(actions.overrule, (context, id, step) => roundReply(context, overruleLastAnswer(context, { id, step }))),
  onPress(actions.stop, (context, id, step) => roundReply(context, stopRound(context, { id, step }))),
]

/** Answering, in every kind of round. */
export const round: Feature = {
  commands: [
    {
      name: 'undo',
      async run(context) {
        const last = await lastRound(context)
        return last ? roundReply(context, undoLastAnswer(context, last)) : refuse('nothing-to-undo')
      },
    },
  ],

  actions: [
    onPress(actions.resume, async (context, id) => {
      const found = await loadRound(context, id)
      return isRefusal(found) ? found : roundScreen(context, await returnToRound(context, found))
    }),
    ...moveRoutes,
    nudgeWaitRoute(moveRoutes),
    onForm(actions.typeAnswer, {
      open: (context, id, step) =>
        withCard(context, { id, step }, (_card, { prompt, listen }) => ({
          title: context.t('form-answer-title'),
          fields: [
            {
              name: 'answer',
              label: context.t('form-answer'),
              hint: listen ? undefined : textLine(prompt.text, 100),
              maxLength: TYPED_CHARACTERS,
            },
          ],
        })),
      submit: (context, values, id, step) => move(context, { id, step }, { kind: 'type', text: values('answer') }),
    }),
    ...cardMenuRoutes,
  ],

  /** Several lines are a pasted list, and `Igel - hedgehog` is a new card, unless the answer looks like that too. */
  async text(context, text) {
    const asking = !text.trim().includes('\n') && (await awaitingTypedAnswer(context))
    if (!asking || (PAIR.test(text) && !mayHaveDash(asking.state.question?.answer.text ?? ''))) return undefined
    return move(context, asking, { kind: 'type', text: clipLine(text, TYPED_CHARACTERS) })
  },
}
