import { listDecks } from '../../../../core/decks/decks.ts'
import { todaysProgress } from '../../../../core/habits/daily-progress-store.ts'
import { currentPause } from '../../../../core/habits/pause.ts'
import { planToday } from '../../../../core/scheduling/today.ts'
import { runningExams } from '../../../../core/study/exams/exam.ts'
import { examOutlooks } from '../../../../core/study/exams/outlook.ts'
import { paceOf } from '../../../../core/study/pace.ts'
import { unfinishedRound } from '../../../../core/study/round-store.ts'
import type { ActionButton, Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, inRows, primary, screen } from '../../widgets/compose.ts'
import { go, homeButton } from '../../widgets/navigation.ts'
import { examLines, studyButton } from '../exams/lines.ts'
import { bonusLines, goalLine, pauseLine, streakLine } from '../habits/lines.ts'
import { reviewOptions } from '../review/actions.ts'
import { estimate, nextDueLine, nextOrdinaryDue } from '../review/view.ts'
import { resume } from '../round/actions.ts'
import { showMore, welcomeScreen } from './welcome.ts'

/** With the next step and More, home has seven buttons. */
const SHORTCUTS = 5

export async function homeScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  if ((await listDecks(context)).length === 0) return welcomeScreen(context)
  const { due, fresh, backlog } = await planToday(context)
  const waiting = due.length + fresh.length
  const outlooks = await examOutlooks(context)
  const exam = outlooks.find(({ answersLeft }) => answersLeft > 0)
  const open = await unfinishedRound(context)
  const [daily, pause] = [await todaysProgress(context), await currentPause(context)]
  const next = open
    ? primary(t('button-continue'), resume(open.id))
    : exam
      ? studyButton(context, exam)
      : waiting > 0 && primary(t('button-review'), go('review'))
  const isDone = waiting === 0 && !exam
  const later = isDone ? await nextOrdinaryDue(context) : undefined
  const shortcuts = destinations(context, outlooks.length > 0, !!pause).slice(0, SHORTCUTS)
  return screen({
    lines: [
      bold(t('home-title')),
      ...examLines(context, outlooks),
      (waiting > 0 || outlooks.length === 0) && t('home-counts', { due: due.length, fresh: fresh.length }),
      waiting > 0 && t('review-opening', estimate(waiting, await paceOf(context))),
      isDone && !later?.isStep && t('home-done'),
      nextDueLine(context, later),
      backlog > 0 && t('home-backlog', { count: backlog }),
      '',
      goalLine(context, daily),
      streakLine(context, daily),
      pause && pauseLine(context, pause),
      ...bonusLines(context, daily),
    ],
    buttons: [[next], ...inRows([...shortcuts, button(t('button-home-more'), showMore())], 3)],
  })
}

/** Every place that home has no button for. */
export async function moreScreen(context: DialogScope): Promise<Screen> {
  const all = destinations(context, (await runningExams(context)).length > 0, !!(await currentPause(context)))
  return screen({
    lines: [bold(context.t('home-more-title'))],
    buttons: inRows([...all.slice(SHORTCUTS), homeButton(context)], 3),
  })
}

/** The most wanted first. Exams and a pause move up while there is one. */
function destinations({ t }: DialogScope, hasExams: boolean, isPaused: boolean): ActionButton[] {
  const exams = button(t('exam-button-list'), go('exam'))
  return [
    button(t('button-add-cards'), go('add')),
    ...(isPaused ? [button(t('button-pause'), go('pause'))] : []),
    ...(hasExams ? [exams] : []),
    button(t('button-learn'), go('learn')),
    button(t('button-decks'), go('decks')),
    button(t('button-practise'), reviewOptions()),
    button(t('button-stats'), go('stats')),
    ...(hasExams ? [] : [exams]),
    button(t('button-play'), go('play')),
    button(t('button-quests'), go('quests')),
    button(t('button-home-groups'), go('group')),
    button(t('league-button-home'), go('league')),
    button(t('button-home-feed'), go('feed')),
    button(t('button-catalog'), go('catalog')),
    button(t('button-alarms'), go('alarm')),
    button(t('button-settings'), go('settings')),
    button(t('button-help'), go('help')),
  ]
}
