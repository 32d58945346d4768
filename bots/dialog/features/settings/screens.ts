import { formatTimeOfDay, timeOfDayAt } from '../../../../core/learners/days.ts'
import { zoneOf } from '../../../../core/learners/learner.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import { FITTED_PARAMETERS, NEW_PER_DAY, RETENTION, REVIEWS_PER_DAY } from '../../../../core/scheduling/preferences.ts'
import { RETENTIONS, workloadAt } from '../../../../core/scheduling/workload.ts'
import { SOUND, STRICT_TYPING } from '../../../../core/study/preferences.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, italic, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { targetLevelButton } from '../catalog/target-level.ts'
import { showProfile } from '../groups/actions.ts'
import { goalSetting } from '../habits/screens.ts'
import { ownName } from '../language/screens.ts'
import { reminderSetting } from '../reminders/screens.ts'
import * as actions from './actions.ts'

const percent = (share: number): number => Math.round(share * 100)

export async function settingsScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const [strict, sound] = [preferenceOf(context, STRICT_TYPING), preferenceOf(context, SOUND)]
  const state = (isOn: boolean): string => t(isOn ? 'on' : 'off')
  const reminder = await reminderSetting(context)
  const goal = goalSetting(context)
  return screen({
    lines: [
      bold(t('settings-title')),
      t('settings-allowance', {
        fresh: preferenceOf(context, NEW_PER_DAY),
        reviews: preferenceOf(context, REVIEWS_PER_DAY),
      }),
      t('settings-retention', { percent: percent(preferenceOf(context, RETENTION)) }),
      t(strict ? 'settings-strict' : 'settings-forgiving'),
      goal.line,
      reminder.line,
      zoneLine(context),
      t('language-setting', { language: ownName(t.locale) }),
    ],
    buttons: [
      [
        button(t('button-allowance'), actions.editAllowance()),
        button(t('button-retention'), actions.showRetention()),
        button(t('button-learned-rule'), actions.showLearned()),
      ],
      [
        goal.button,
        button(t('button-pause'), go('pause')),
        button(t('profile-button-open'), showProfile()),
        context.installation.model && button(t('button-assistant'), go('assistant')),
      ],
      [
        reminder.button,
        button(t('button-time-zone'), actions.askZone('settings')),
        button(t('button-language'), go('language')),
      ],
      [
        button(t('button-strict', { state: state(strict) }), actions.toggle('strict', strict ? 0 : 1)),
        button(t('button-sound', { state: state(sound) }), actions.toggle('sound', sound ? 0 : 1)),
        targetLevelButton(context, 'settings'),
      ],
      [
        button(t('button-accounts'), go('link')),
        button(t('button-privacy'), go('privacy')),
        button(t('button-help'), go('help')),
        homeButton(context),
      ],
    ],
  })
}

function zoneLine(context: DialogScope): string {
  const zone = zoneOf(context)
  return context.t('settings-zone', { place: placeName(zone), time: formatTimeOfDay(timeOfDayAt(context.now, zone)) })
}

export async function retentionScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const chosen = preferenceOf(context, RETENTION)
  const workloads = await workloadAt(context, RETENTIONS)
  return screen({
    lines: [
      bold(t('retention-title')),
      t('retention-body'),
      '',
      ...workloads.map(({ retention, reviewsPerDay, factor }) => {
        const text = t('retention-workload', {
          percent: percent(retention),
          reviews: Math.round(reviewsPerDay),
          factor: Math.round(factor * 10) / 10,
        })
        return retention === chosen ? ['✓ ', bold(text)] : text
      }),
      '',
      italic(t(preferenceOf(context, FITTED_PARAMETERS) ? 'retention-fitted' : 'retention-not-fitted')),
    ],
    buttons: [
      RETENTIONS.map((retention) => button(`${percent(retention)}%`, actions.setRetention(percent(retention)))),
      [backButton(context, go('settings'))],
    ],
  })
}
