import { listDecks } from '../../../../core/decks/decks.ts'
import { addDays, type Day } from '../../../../core/learners/days.ts'
import { todayOf } from '../../../../core/learners/learner.ts'
import { pageOf } from '../../../../core/paging.ts'
import { daysLeftOf, type Exam, isRunning, runningExams } from '../../../../core/study/exams/exam.ts'
import { choiceFor, examName, type Outlook, outlookOf, RECALL } from '../../../../core/study/exams/outlook.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, checked, danger, inRows, italic, pageLine, pager, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen, homeButton } from '../../widgets/navigation.ts'
import { dayText } from '../../widgets/time-text.ts'
import { deckPicker } from '../decks/deck-picker.ts'
import * as actions from './actions.ts'
import { daysLeftText, examLines, minutesLeftOf, nameText, percentOf, studyButton } from './lines.ts'

const EXAMS_PER_PAGE = 5
const OFFERED_DAYS = [1, 2, 3, 7, 14, 30]

export async function examsScreen(context: DialogScope, index = 0): Promise<Screen> {
  const { t } = context
  const page = pageOf(await runningExams(context), index, EXAMS_PER_PAGE)
  const outlooks: Outlook[] = []
  for (const exam of page.items) outlooks.push(await outlookOf(context, exam))
  const options = outlooks.map(({ exam, name }) => ({
    label: `${nameText(context, name)} · ${dayText(t, exam.day, { day: 'numeric', month: 'short' })}`,
    payload: actions.showExam(exam.id),
  }))
  return screen({
    lines: [
      bold(t('exams-title')),
      outlooks.length === 0 && t('exam-about'),
      ...examLines(context, outlooks, EXAMS_PER_PAGE),
      pageLine(t, page),
    ],
    menu: { placeholder: t('exams-open'), options },
    buttons: [
      pager(t, page, actions.showExams),
      [button(t('exam-button-new'), actions.pickDeck(0)), homeButton(context)],
    ],
  })
}

export async function pickDeckScreen(context: DialogScope, index: number, day?: Day): Promise<Screen> {
  const { t } = context
  return deckPicker(context, {
    lines: [bold(t('exam-deck-ask')), t('exam-about')],
    decks: (await listDecks(context)).filter(({ noteCount }) => noteCount > 0),
    index,
    pick: (id) => actions.newExam(id, day),
    turnTo: (other) => actions.pickDeck(other, day),
    buttons: [button(t('exam-all-decks'), actions.newExam('all', day)), homeButton(context)],
  })
}

export async function daysScreen(context: DialogScope, exam: Exam): Promise<Screen> {
  const { t } = context
  const days = OFFERED_DAYS.map((count) =>
    button(t('exam-button-days', { count }), actions.setDay(exam.id, addDays(todayOf(context), count))),
  )
  return screen({
    lines: [
      bold(`🎓 ${nameText(context, await examName(context, exam))}`),
      t('exam-day-ask'),
      '',
      italic(t('exam-typed', { command: commandText(context, 'exam') })),
    ],
    buttons: [
      ...inRows(days, 3),
      [button(t('exam-button-other-day'), actions.typeDay(exam.id))],
      [isRunning(exam) && backButton(context, actions.showExam(exam.id)), homeButton(context)],
    ],
  })
}

/** The forecast for a few daily amounts, one of which starts the exam. */
export async function amountsScreen(context: DialogScope, exam: Exam): Promise<Screen> {
  const { t } = context
  const { cards, withoutStudy, isPersonal, amounts, advised, tooShort } = await choiceFor(context, exam)
  const choices = amounts.map(({ minutes }) =>
    button(
      checked(minutes === exam.minutes, t('span-minutes', { count: minutes })),
      actions.setMinutes(exam.id, minutes),
      {
        tone: minutes === advised.minutes ? 'primary' : undefined,
      },
    ),
  )
  return screen({
    lines: [
      ...titleLines(context, exam, await examName(context, exam)),
      '',
      t('exam-forecast-intro', { count: cards }),
      withoutStudyLine(context, withoutStudy),
      ...amounts.map((amount) => {
        const text = t('exam-amount', { minutes: amount.minutes, percent: percentOf(amount.forecast) })
        return amount === advised ? bold(text) : text
      }),
      !isPersonal && italic(t('exam-typical')),
      '',
      tooShort && [
        `⚠️ ${t('exam-too-short', { minutes: tooShort.minutes })} `,
        tooShort.unmet > 0 && `${t('exam-unmet', { count: tooShort.unmet })} `,
        t('exam-too-short-advice'),
      ],
      '',
      t('exam-amount-ask'),
    ],
    buttons: [
      ...inRows(choices, 3),
      [
        isRunning(exam)
          ? backButton(context, actions.showExam(exam.id))
          : button(t('exam-button-day'), actions.showDays(exam.id)),
        homeButton(context),
      ],
    ],
  })
}

export async function examScreen(context: DialogScope, exam: Exam): Promise<Screen> {
  const { t } = context
  if (!isRunning(exam)) return amountsScreen(context, exam)
  const outlook = await outlookOf(context, exam)
  const { name, cards, met, forecast, withoutStudy, answersLeft } = outlook
  return screen({
    lines: [
      ...titleLines(context, exam, name),
      '',
      t('exam-forecast-intro', { count: cards }),
      t('exam-amount', { minutes: exam.minutes, percent: percentOf(forecast) }),
      withoutStudyLine(context, withoutStudy),
      t('exam-met', { met, cards }),
      '',
      answersLeft > 0 ? t('exam-left-today', { minutes: minutesLeftOf(outlook) }) : t('exam-done-today'),
      forecast < RECALL.enough && italic(t('exam-falls-short')),
    ],
    buttons: [
      [answersLeft > 0 ? studyButton(context, outlook) : button(t('exam-button-more'), actions.studyBeyond(exam.id))],
      [
        button(t('exam-button-minutes'), actions.showAmounts(exam.id)),
        exam.origin === null && button(t('exam-button-day'), actions.showDays(exam.id)),
      ],
      [button(t('exam-button-list'), actions.showExams(0)), button(t('exam-button-stop'), actions.askStop(exam.id))],
      [homeButton(context)],
    ],
  })
}

export async function confirmStopScreen(context: DialogScope, exam: Exam): Promise<Screen> {
  const { t } = context
  const lines = [t('exam-stop-ask', { name: nameText(context, await examName(context, exam)) })]
  return confirmScreen(
    context,
    lines,
    danger(t('exam-button-yes-stop'), actions.stop(exam.id)),
    actions.showExam(exam.id),
  )
}

function withoutStudyLine({ t }: DialogScope, recall: number): string | false {
  return recall >= RECALL.negligible && t('exam-without-study', { percent: percentOf(recall) })
}

function titleLines(context: DialogScope, exam: Exam, name: string) {
  const date = dayText(context.t, exam.day, { weekday: 'long', day: 'numeric', month: 'long' })
  return [bold(`🎓 ${nameText(context, name)}`), `${date} · ${daysLeftText(context, daysLeftOf(context, exam))}`]
}
