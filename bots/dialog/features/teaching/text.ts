import { daysBetween } from '../../../../core/learners/days.ts'
import type { ExamStanding } from '../../../../core/study/exams/set-work.ts'
import type { WorkCall } from '../../../../core/teaching/job-kinds.ts'
import { todayIn } from '../../../../core/teaching/set-work.ts'
import type { GroupWork, Work } from '../../../../core/teaching/work.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, type Text } from '../../widgets/compose.ts'
import { shortDayText } from '../../widgets/short-day.ts'

export function workName({ deckName, tag }: Pick<Work, 'deckName' | 'tag'>): string {
  return tag === null ? deckName : `${deckName} · ${tag}`
}

export function workFacts(t: Translate, work: Pick<Work, 'deckName' | 'tag' | 'day'>): { work: string; date: string } {
  return { work: workName(work), date: shortDayText(t, work.day) }
}

export function callText(t: Translate, call: WorkCall): string {
  return t(`work-call-${call.about}`, { group: call.group, ...workFacts(t, call) })
}

export function headingLines(context: DialogScope, { group, work }: GroupWork): Text[] {
  const { t } = context
  const count = daysBetween(todayIn(context, group), work.day)
  const left = count > 0 ? t('work-days-left', { count }) : t(count === 0 ? 'work-due-today' : 'work-is-over')
  return [bold(t('work-due', workFacts(t, work))), left]
}

export function percentOf({ forecast }: ExamStanding): number {
  return Math.round(forecast * 100)
}

export function progressText(t: Translate, standing: ExamStanding): string {
  return t('work-progress', { met: standing.met, cards: standing.cards, percent: percentOf(standing) })
}
