import type { Outlook } from '../../../../core/study/exams/outlook.ts'
import { clipLine } from '../../contract/fit.ts'
import type { ActionButton } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { italic, primary, type Text } from '../../widgets/compose.ts'
import { estimate } from '../review/view.ts'
import { studyExam } from './actions.ts'

const LISTED_EXAMS = 3
const NAME_CHARACTERS = 30

/** A forecast is never certain, so it stops short of 100. */
export function percentOf(recall: number): number {
  return Math.min(99, Math.round(recall * 100))
}

export function nameText({ t }: DialogScope, name: string): string {
  return clipLine(name, NAME_CHARACTERS) || t('exam-all-decks')
}

export function daysLeftText({ t }: DialogScope, count: number): string {
  return t('exam-days-left', { count })
}

function examLine(context: DialogScope, { name, daysLeft, forecast }: Outlook): string {
  const facts = { name: nameText(context, name), when: daysLeftText(context, daysLeft), percent: percentOf(forecast) }
  return `🎓 ${context.t('exam-line', facts)}`
}

/** The days left and the forecast of the soonest exams. Without its condition, a forecast reads as "you are ready". */
export function examLines(context: DialogScope, outlooks: readonly Outlook[], listed = LISTED_EXAMS): Text[] {
  if (outlooks.length === 0) return []
  const { t } = context
  const count = outlooks.length - listed
  return [
    ...outlooks.slice(0, listed).map((outlook) => examLine(context, outlook)),
    italic(t('exam-line-note')),
    ...(count > 0 ? [t('exam-others', { count })] : []),
  ]
}

export function minutesLeftOf({ answersLeft, paceMs }: Outlook): number {
  return estimate(answersLeft, paceMs).minutes
}

export function studyButton(context: DialogScope, outlook: Outlook): ActionButton {
  const facts = { name: nameText(context, outlook.name), minutes: minutesLeftOf(outlook) }
  return primary(context.t('exam-button-study', facts), studyExam(outlook.exam.id))
}
