import { rewordNote } from '../../../../core/decks/marks.ts'
import { askAfresh, type RoundStep, resumeRound } from '../../../../core/flows/play-round.ts'
import { isRefusal, refuse } from '../../../../core/refusal.ts'
import { adjustNotes } from '../../../../core/scheduling/holds.ts'
import type { Question } from '../../../../core/study/question.ts'
import type { Round } from '../../../../core/study/round.ts'
import { loadRound } from '../../../../core/study/round-store.ts'
import type { StudyCard } from '../../../../core/study/study-card.ts'
import { type ActionRoute, type DialogScope, invalid, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, italic, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { tipsButton } from '../assistant/offers.ts'
import { noteChanges, noteForm } from '../decks/note-form.ts'
import { textLine } from '../decks/note-text.ts'
import * as actions from './actions.ts'
import { roundReply, roundScreen } from './screens.ts'

const PUT_OFF_DAYS = [1, 7, 30]

/** What can be done to a card while it is being asked. */
export const cardMenuRoutes: ActionRoute[] = [
  onPress(actions.cardMenu, (context, id, step) =>
    withCard(context, { id, step }, (card, _question, round) => {
      const { t } = context
      return screen({
        lines: [
          bold(textLine(card.prompt.text, 200) || t('card-menu-title')),
          italic(card.deck.name),
          '',
          t('card-menu-ask'),
        ],
        buttons: [
          [
            button(t('button-edit'), actions.editCard(id, step)),
            button(t('button-mark-learned'), actions.putOff(id, step, 0)),
          ],
          PUT_OFF_DAYS.map((days) =>
            button(t('button-postpone-days', { count: days }), actions.putOff(id, step, days)),
          ),
          [tipsButton(context, round)],
          [backButton(context, actions.resume(id))],
        ],
      })
    }),
  ),

  onPress(actions.putOff, (context, id, step, days) =>
    withCard(context, { id, step }, async (card) => {
      const adjustment = days === 0 ? ({ change: 'learned' } as const) : ({ change: 'postpone', days } as const)
      if ((await adjustNotes(context, [card.noteId], adjustment)) === 0) return refuse('due-later-already')
      const round = await loadRound(context, id)
      if (isRefusal(round)) return round
      const toast = context.t(days === 0 ? 'card-marked-learned' : 'card-postponed', { count: days })
      return { toast, screen: await roundScreen(context, await resumeRound(context, round)) }
    }),
  ),

  onForm(actions.editCard, {
    open: (context, id, step) => withCard(context, { id, step }, (card) => noteForm(context, card.note, card.deck)),
    submit: (context, values, id, step) =>
      withCard(context, { id, step }, async (card) => {
        const note = await rewordNote(context, card.noteId, noteChanges(values))
        if (isRefusal(note)) return invalid(context, note)
        return roundReply(context, askAfresh(context, { id, step }))
      }),
  }),
]

/** A button from an earlier step gets the round as it stands, and touches no card. */
export async function withCard<Result>(
  context: DialogScope,
  { id, step }: RoundStep,
  act: (card: StudyCard, question: Question, round: Round) => Promise<Result> | Result,
): Promise<Result | Reply> {
  const round = await loadRound(context, id)
  if (isRefusal(round)) return round
  const position = await resumeRound(context, round)
  const { card, round: current } = position
  const { question } = current.state
  return card && question && current.step === step ? act(card, question, current) : roundScreen(context, position)
}
