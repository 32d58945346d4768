import { type DrillExtra, drillRules } from '../../../../core/quizzes/drills/round.ts'
import { bold, italic, primary, progressBar } from '../../widgets/compose.ts'
import { accuracyLine } from '../review/view.ts'
import type { RoundView } from '../round/view.ts'
import * as actions from './actions.ts'

export const drillView: RoundView<DrillExtra> = {
  kind: drillRules.kind,
  header({ t }, { state: { tries, queue, extra } }) {
    const total = tries.length + queue.length
    const title = t('drill-title', { deck: extra.deckName })
    const progress = `${progressBar(tries.length, total)} ${tries.length + 1}/${total}`
    const privacy = italic(t(extra.isShared ? 'drill-is-shared' : 'drill-is-private'))
    return tries.length === 0 ? [title, progress, privacy] : [title, progress]
  },
  summary(context, { state: { tries, queue, extra, deadlineMs = 0 } }) {
    const { t, now } = context
    const status = queue.length === 0 ? 'done' : now.getTime() < deadlineMs ? 'paused' : 'late'
    return {
      lines: [bold(t(`drill-summary-${status}`)), accuracyLine(context, tries)],
      buttons: [[status === 'paused' && primary(t('button-continue'), actions.take(extra.drillId))]],
    }
  },
}
