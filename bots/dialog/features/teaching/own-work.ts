import { acceptTerms } from '../../../../core/groups/joining.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import { isRunning } from '../../../../core/study/exams/exam.ts'
import { assignedExam } from '../../../../core/study/exams/set-work.ts'
import { startExamRound } from '../../../../core/study/rounds/exam.ts'
import { type OwnWork, ownWork } from '../../../../core/teaching/own-work.ts'
import { statusOf } from '../../../../core/teaching/report.ts'
import { stopSharing } from '../../../../core/teaching/sharing.ts'
import { isOpen, loadWork, originOf } from '../../../../core/teaching/work.ts'
import type { WorkId } from '../../../../db/tables/teaching.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { showExam } from '../exams/actions.ts'
import { examScreen } from '../exams/screens.ts'
import { studyDecks } from '../groups/study.ts'
import { roundScreen } from '../round/screens.ts'
import * as actions from './actions.ts'
import { headingLines, progressText } from './text.ts'

export const ownWorkRoutes: ActionRoute[] = [
  onPress(actions.study, (context, id) => unlessRefused(ownWork(context, id), (own) => study(context, own))),
  onPress(actions.agree, (context, id, terms) =>
    unlessRefused(ownWork(context, id), (own) =>
      unlessRefused(acceptTerms(context, own.group.id, terms), () => study(context, own)),
    ),
  ),
  onPress(actions.stopSharing, async (context, id) => {
    const found = await loadWork(context, id)
    return isRefusal(found) ? found : ((await stopSharing(context, found.group.id)) ?? showOwnWork(context, id))
  }),
]

export function showOwnWork(context: DialogScope, id: WorkId): Promise<Reply> {
  return unlessRefused(ownWork(context, id), (own) => ownWorkScreen(context, own))
}

/** Someone who has neither agreed nor begun is first told what the teacher would see. */
export function startOwnWork(context: DialogScope, id: WorkId): Promise<Reply> {
  return unlessRefused(ownWork(context, id), (own) =>
    own.sharing === 'unasked' && !own.standing?.hasStarted ? ownWorkScreen(context, own) : study(context, own),
  )
}

/** Someone with no plan, as on the day itself or after stopping it, reviews the deck as usual. */
async function study(context: DialogScope, { work }: OwnWork): Promise<Reply> {
  const exam = await assignedExam(context, originOf(work))
  if (!exam || !isRunning(exam)) return studyDecks(context, [work.deckId])
  const position = await startExamRound(context, exam, { beyond: false })
  return position ? roundScreen(context, position) : examScreen(context, exam)
}

async function ownWorkScreen(context: DialogScope, own: OwnWork): Promise<Screen> {
  const { t } = context
  const { group, work, standing, sharing } = own
  const exam = await assignedExam(context, originOf(work))
  const houseRules = sharing === 'unasked' ? group.rules.houseRules : ''
  return screen({
    lines: [
      ...headingLines(context, own),
      '',
      bold(t('work-own-status', { status: t(`work-status-${statusOf(standing)}`) })),
      standing && progressText(t, standing),
      standing && isOpen(context, work) && italic(t('work-forecast-note')),
      '',
      t(`work-sharing-${sharing}`),
      sharing !== 'off' && italic(t('work-terms')),
      '',
      // Agreeing accepts the group's terms as a whole.
      houseRules !== '' && `📜 ${houseRules}`,
    ],
    buttons: [
      sharing === 'unasked' && [primary(t('work-button-agree'), actions.agree(work.id, group.terms))],
      [
        sharing === 'unasked'
          ? button(t('work-button-study-privately'), actions.study(work.id))
          : primary(t('work-button-start'), actions.study(work.id)),
        exam && button(t('work-button-plan'), showExam(exam.id)),
      ],
      [
        backButton(context, actions.showWork(group.id)),
        sharing === 'agreed' && button(t('work-button-stop-sharing'), actions.stopSharing(work.id)),
      ],
    ],
  })
}
