import type { Reason, ReminderContent } from '../../../../core/habits/reminders/content.ts'
import type { ReviewExtra } from '../../../../core/study/rounds/review.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { button, headed, screen } from '../../widgets/compose.ts'
import { examLines } from '../exams/lines.ts'
import { questText, startButton } from '../quests/screens.ts'
import { roundScreen } from '../round/screens.ts'
import { turnOff } from './actions.ts'

export async function reminderMessage(
  context: DialogScope,
  { reason, position, exams }: ReminderContent,
): Promise<Screen> {
  const { t } = context
  const { round, card } = position
  // Under any other reason the cards may not be due, so they get the opening of an ordinary review.
  const extra = { ...(round.state.extra as ReviewExtra), quiz: reason.about === 'due' }
  const question = await roundScreen(context, { round: { ...round, state: { ...round.state, extra } }, card })
  // The row of controls is dropped, to make room for the opt-out button that every unsolicited message has.
  const answers = question.buttons?.slice(0, -1) ?? []
  const ways = [
    reason.about === 'quest' && startButton(context, reason.quest),
    button(t('button-reminder-off'), turnOff()),
  ]
  return headed([reasonLine(context, reason), ...examLines(context, exams)], {
    ...question,
    buttons: screen({ lines: [], buttons: [...answers, ways] }).buttons,
  })
}

function reasonLine({ t }: DialogScope, reason: Reason): string | undefined {
  switch (reason.about) {
    case 'streak':
      return `🔥 ${t('reminder-streak', reason)}`
    case 'quest': {
      const { quest, done } = reason
      return `🏁 ${t('reminder-quest', { quest: questText(t, quest), done, target: quest.target })}`
    }
    case 'due':
    case 'exam':
      // The round's own header says what is waiting.
      return undefined
  }
}
