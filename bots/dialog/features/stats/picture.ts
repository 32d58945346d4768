import { PROGRESS, type Progress, percentRight } from '../../../../core/habits/stats/progress.ts'
import { addDays, type Day } from '../../../../core/learners/days.ts'
import { sum } from '../../../../lib/statistics.ts'
import type { ProgressPicture } from '../../../pictures/progress.ts'
import type { Translate } from '../../i18n.ts'
import { inRows } from '../../widgets/compose.ts'
import { dayText } from '../../widgets/time-text.ts'

/** Localises the picture's texts, so that the drawing code needs no translations. */
export function progressPicture(t: Translate, name: string, progress: Progress): ProgressPicture {
  const { today, habits, days, cards, workload } = progress
  const whole = new Intl.NumberFormat(t.locale).format
  const recent = days.slice(-PROGRESS.accuracyDays)
  const percent = percentRight(recent)
  const dayOnAxis = (day: Day) => ({ label: dayText(t, day, { weekday: 'narrow' }), isToday: day === today })
  const answers = sum(days.map((day) => day.answers))
  return {
    title: name.trim() || t('stats-title'),
    subtitle: t('stats-level', { level: habits.level, xp: habits.xp }),
    date: dayText(t, today, { dateStyle: 'medium' }),
    figures: [
      { text: whole(habits.streak), label: t('stats-figure-streak', { count: habits.streak }) },
      { text: percent === undefined ? '–' : t('stats-percent', { percent }), label: t('stats-figure-accuracy') },
      { text: whole(answers), label: t('stats-figure-answers', { count: answers, weeks: PROGRESS.activityWeeks }) },
    ],
    activity: {
      title: t('stats-panel-activity'),
      note: t('stats-active-days', {
        count: days.filter((day) => day.answers > 0).length,
        weeks: PROGRESS.activityWeeks,
      }),
      weeks: inRows(days, 7).map((week) => {
        const first = week.find(({ day }) => day.endsWith('-01'))
        return { label: first ? dayText(t, first.day, { month: 'short' }) : '', counts: week.map((day) => day.answers) }
      }),
    },
    accuracy: {
      title: t('stats-panel-accuracy'),
      empty: percent === undefined ? t('stats-panel-no-answers') : undefined,
      bars: recent.map((day) => {
        const value = percentRight([day])
        return { ...dayOnAxis(day.day), value: value ?? 0, caption: value === undefined ? '' : whole(value) }
      }),
    },
    cards: {
      title: t('stats-panel-cards'),
      total: whole(sum(Object.values(cards))),
      parts: (['fresh', 'learning', 'mastered'] as const).map((kind) => ({
        value: cards[kind],
        text: whole(cards[kind]),
        label: t(`stats-part-${kind}`),
      })),
    },
    workload: {
      title: t('stats-panel-workload'),
      [sum(workload) > 0 ? 'note' : 'empty']: t('stats-due-in', { count: sum(workload), days: workload.length }),
      bars: workload.map((value, at) => ({
        ...dayOnAxis(addDays(today, at)),
        value,
        caption: value > 0 ? String(value) : '',
      })),
    },
  }
}
