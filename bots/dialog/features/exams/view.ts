import { examOutlooks } from '../../../../core/study/exams/outlook.ts'
import { type ExamExtra, examRules } from '../../../../core/study/rounds/exam.ts'
import { bold, button, progressBar } from '../../widgets/compose.ts'
import { accuracyLine, completeLine, keepGoingButton } from '../review/view.ts'
import type { RoundView } from '../round/view.ts'
import { showExam } from './actions.ts'
import { examLines, nameText, studyButton } from './lines.ts'

export const examView: RoundView<ExamExtra> = {
  kind: examRules.kind,
  header(context, { state: { queue, extra } }) {
    const total = extra.answered + queue.length
    const place = queue[0]?.repair ? context.t('round-repair') : `${extra.answered + 1}/${total}`
    return [`${progressBar(extra.answered, total)} ${place} · 🎓 ${nameText(context, extra.name)}`]
  },
  async summary(context, { state: { queue, tries, extra } }) {
    const { t } = context
    const outlooks = await examOutlooks(context)
    const own = outlooks.find(({ exam }) => exam.id === extra.examId)
    const next = [own, ...outlooks].find((outlook) => outlook && outlook.answersLeft > 0)
    return {
      lines: [
        queue.length > 0 ? bold(t('round-stopped')) : completeLine(t('round-complete'), tries),
        accuracyLine(context, tries),
        '',
        ...examLines(context, own ? [own] : []),
        own?.answersLeft === 0 && t('exam-done-today'),
      ],
      buttons: [
        [next ? studyButton(context, next) : await keepGoingButton(context)],
        [own && button(t('exam-button-plan'), showExam(own.exam.id))],
      ],
    }
  },
}
