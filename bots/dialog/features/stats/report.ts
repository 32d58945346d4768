import { type Advice, adviceFor, type Week } from '../../../../core/habits/stats/week.ts'
import { wantsReport } from '../../../../core/habits/stats/weekly-report.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { daysRangeText } from '../../widgets/time-text.ts'
import { reviewWeak } from '../review/actions.ts'
import * as actions from './actions.ts'

const TOPIC_CHARACTERS = 40

const REVIEW = { label: 'button-review', payload: go('review') }

const NEXT_STEPS: Record<Advice, typeof REVIEW> = {
  'catch-up': REVIEW,
  'come-back': REVIEW,
  'study-often': REVIEW,
  'keep-going': REVIEW,
  'weak-words': { label: 'button-weak-words', payload: reviewWeak() },
  'learn-more': { label: 'button-learn', payload: go('learn') },
  'add-cards': { label: 'button-decks', payload: go('decks') },
}

export async function reportScreen(context: DialogScope, week: Week): Promise<Screen> {
  const { t } = context
  const { firstDay, lastDay, activeDays, learned, reviewed, retention, weakTopics } = week
  const [advice, isWanted] = [await adviceFor(context, week), await wantsReport(context)]
  const topics = weakTopics.map(({ name, percent }) =>
    t('week-topic', { name: clipLine(name, TOPIC_CHARACTERS), percent }),
  )
  return screen({
    lines: [
      [bold(`🗓 ${t('week-title')}`), ` · ${daysRangeText(t, firstDay, lastDay)}`],
      t('week-days', { count: activeDays }),
      '',
      ...(activeDays === 0
        ? []
        : [
            `🌱 ${t('week-learned', { count: learned })}`,
            `🔁 ${t('week-reviewed', { count: reviewed })}`,
            `🧠 ${retention === undefined ? t('week-no-retention') : t('week-retention', { percent: retention })}`,
            `🩹 ${topics.length > 0 ? t('week-weak', { topics: topics.join(', ') }) : t('week-no-weak')}`,
          ]),
      '',
      `💡 ${t(`week-advice-${advice}`)}`,
      '',
      !isWanted && italic(t('week-offer')),
    ],
    buttons: [
      [primary(t(NEXT_STEPS[advice].label), NEXT_STEPS[advice].payload), button(t('button-stats'), go('stats'))],
      [button(t(isWanted ? 'button-week-off' : 'button-week-on'), actions.setReport(isWanted ? 0 : 1))],
    ],
  })
}
