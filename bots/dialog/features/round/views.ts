import type { Round } from '../../../../core/study/round.ts'
import { alarmView } from '../alarms/view.ts'
import { drillView } from '../drills/view.ts'
import { examView } from '../exams/view.ts'
import { lessonView } from '../learn/view.ts'
import { gameViews } from '../play/view.ts'
import { cramView, reviewView, testView, weakView } from '../review/view.ts'
import type { RoundView } from './view.ts'

const ROUND_VIEWS: readonly RoundView[] = [
  reviewView,
  examView,
  cramView,
  weakView,
  testView,
  lessonView,
  alarmView,
  drillView,
  ...gameViews,
]

export function roundViewOf({ kind }: Round): RoundView {
  const view = ROUND_VIEWS.find((known) => known.kind === kind)
  if (!view) throw new Error(`No look for a round of kind ${kind}`)
  return view
}
