import { listDecks } from '../../../../core/decks/decks.ts'
import { addDays, type Day } from '../../../../core/learners/days.ts'
import { todayOf } from '../../../../core/learners/learner.ts'
import { readDate, splitDate } from '../../../../core/learners/typed-dates.ts'
import { isRefusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { isEverything } from '../../../../core/scheduling/queues.ts'
import { checkExamDay, moveExam, proposeExam, setExamMinutes, stopExam } from '../../../../core/study/exams/change.ts'
import { type ExamCards, isRunning, loadExam, runningExams } from '../../../../core/study/exams/exam.ts'
import { examEnded } from '../../../../core/study/exams/finish.ts'
import { startExamRound } from '../../../../core/study/rounds/exam.ts'
import type { ExamId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type DialogScope, type Feature, invalid, onForm, onNews, onPress, type Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { commandText } from '../../widgets/navigation.ts'
import { isDeckName, namedSelection, suggestDecks } from '../decks/selection.ts'
import { noCardsScreen } from '../home/welcome.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { nameText } from './lines.ts'
import { amountsScreen, confirmStopScreen, daysScreen, examScreen, examsScreen, pickDeckScreen } from './screens.ts'

/** A proposal has this date while the learner is being asked for the real one. */
const PROVISIONAL_DAYS = 7

export const exams: Feature = {
  commands: [{ name: 'exam', argument: 'deck', suggest: suggestDecks, run }],

  actions: [
    onPress(actions.showExams, examsScreen),
    onPress(actions.pickDeck, (context, index, day) => pickDeck(context, day, index)),
    onPress(actions.newExam, (context, deck, day) => propose(context, deck === 'all' ? {} : { deckIds: [deck] }, day)),
    ...(
      [
        [actions.showExam, examScreen],
        [actions.showDays, daysScreen],
        [actions.showAmounts, amountsScreen],
        [actions.askStop, confirmStopScreen],
      ] as const
    ).map(([action, show]) =>
      onPress(action, (context, id) => unlessRefused(loadExam(context, id), (exam) => show(context, exam))),
    ),
    onPress(actions.setDay, (context, id, day) =>
      unlessRefused(moveExam(context, id, day), (exam) => examScreen(context, exam)),
    ),
    onForm(actions.typeDay, {
      open: ({ t }) => ({
        title: t('form-exam-title'),
        fields: [{ name: 'date', label: t('field-exam-day'), hint: t('field-exam-day-hint'), maxLength: 60 }],
      }),
      submit(context, values, id) {
        const day = readDate(values('date'), todayOf(context))
        if (!day) return { invalid: context.t('exam-day-unknown', { text: values('date') }) }
        const wrongDay = checkExamDay(context, day)
        if (wrongDay) return invalid(context, wrongDay)
        return unlessRefused(moveExam(context, id, day), (exam) => examScreen(context, exam))
      },
    }),
    onPress(actions.setMinutes, (context, id, minutes) =>
      unlessRefused(setExamMinutes(context, id, minutes), (exam) => examScreen(context, exam)),
    ),
    onPress(actions.studyExam, (context, id) => study(context, id, false)),
    onPress(actions.studyBeyond, (context, id) => study(context, id, true)),
    onPress(actions.stop, (context, id) =>
      unlessRefused(stopExam(context, id), async () => headed([context.t('exam-stopped')], await examsScreen(context))),
    ),
  ],

  news: [onNews(examEnded, (context, { name }) => `🎓 ${context.t('exam-ended', { name: nameText(context, name) })}`)],
}

/** `/exam`, `/exam in 3 days`, `/exam Biology 9 March`, `/exam #cells`. */
async function run(context: DialogScope, argument: string): Promise<Reply> {
  if ((await listDecks(context)).length === 0) return noCardsScreen(context)
  const dated = (await isDeckName(context, argument)) ? undefined : splitDate(argument, todayOf(context))
  const name = dated?.rest ?? argument
  const selection = await namedSelection(context, name)
  if (isRefusal(selection)) {
    return dated ? selection : refuse('exam-unread', { text: name, command: commandText(context, 'exam') })
  }
  if (dated) return isEverything(selection) ? pickDeck(context, dated.day) : propose(context, selection, dated.day)
  const running = await runningExams(context)
  if (!isEverything(selection)) {
    const same = running.find(
      ({ deckIds, tag }) => `${deckIds ?? ''} ${tag ?? ''}` === `${selection.deckIds ?? ''} ${selection.tag ?? ''}`,
    )
    return same ? examScreen(context, same) : propose(context, selection)
  }
  const [first, second] = running
  if (second) return examsScreen(context)
  return first ? examScreen(context, first) : pickDeck(context)
}

/** With only one deck there is nothing to ask. */
async function pickDeck(context: DialogScope, day?: Day, index = 0): Promise<Reply> {
  const [first, second] = (await listDecks(context)).filter(({ noteCount }) => noteCount > 0)
  if (!first) return noCardsScreen(context)
  if (!second) return propose(context, { deckIds: [first.id] }, day)
  return (day && checkExamDay(context, day)) || pickDeckScreen(context, index, day)
}

function propose(context: DialogScope, cards: ExamCards, day?: Day): Promise<Reply> {
  const proposing = proposeExam(context, cards, day ?? addDays(todayOf(context), PROVISIONAL_DAYS), { isDated: !!day })
  return unlessRefused(proposing, (exam) => (day ? examScreen(context, exam) : daysScreen(context, exam)))
}

function study(context: DialogScope, id: ExamId, beyond: boolean): Promise<Reply> {
  return unlessRefused(loadExam(context, id), async (exam): Promise<Screen> => {
    const position = isRunning(exam) && (await startExamRound(context, exam, { beyond }))
    if (position) return roundScreen(context, position)
    return headed([beyond && context.t('exam-nothing-more')], await examScreen(context, exam))
  })
}
