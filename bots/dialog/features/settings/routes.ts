import { changeTimeZone } from '../../../../core/flows/change-time-zone.ts'
import { preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import { findPlaces } from '../../../../core/learners/time-zones.ts'
import { DAILY_RANGE, NEW_PER_DAY, RETENTION, REVIEWS_PER_DAY } from '../../../../core/scheduling/preferences.ts'
import { SOUND, STRICT_TYPING } from '../../../../core/study/preferences.ts'
import { applyLimits } from '../../../../core/study/rounds/limits.ts'
import { type DialogScope, type Feature, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { button, screen } from '../../widgets/compose.ts'
import { alarmListScreen } from '../alarms/screens.ts'
import { reminderScreen } from '../reminders/screens.ts'
import * as actions from './actions.ts'
import { learnedRoutes } from './learned.ts'
import { retentionScreen, settingsScreen } from './screens.ts'

const ALLOWANCES = [NEW_PER_DAY, REVIEWS_PER_DAY]
const ONWARD = { settings: settingsScreen, reminder: reminderScreen, alarm: alarmListScreen }
const TOGGLES = { strict: STRICT_TYPING, sound: SOUND }

export const settings: Feature = {
  commands: [{ name: 'settings', run: settingsScreen }],

  actions: [
    onPress(actions.toggle, async (context, name, isOn) => {
      await setPreference(context, TOGGLES[name], isOn === 1)
      return settingsScreen(context)
    }),
    ...learnedRoutes,
    onPress(actions.showRetention, retentionScreen),
    onPress(actions.setRetention, async (context, percent) => {
      await setPreference(context, RETENTION, percent / 100)
      return retentionScreen(context)
    }),

    onForm(actions.editAllowance, {
      open: (context) => ({
        title: context.t('form-allowance-title'),
        fields: ALLOWANCES.map((each) => ({
          name: each.name,
          label: context.t(`field-${each.name}`),
          value: String(preferenceOf(context, each)),
          maxLength: 20,
        })),
      }),
      async submit(context, values) {
        const { t } = context
        const wrong = ALLOWANCES.find(({ name, schema }) => !schema.safeParse(Number(values(name))).success)
        if (wrong) return { invalid: t('form-whole-number', { field: t(`field-${wrong.name}`), ...DAILY_RANGE }) }
        for (const each of ALLOWANCES) await setPreference(context, each, Number(values(each.name)))
        await applyLimits(context)
        return settingsScreen(context)
      },
    }),

    onForm(actions.askZone, {
      open: ({ t }) => ({
        title: t('form-zone-title'),
        fields: [{ name: 'place', label: t('field-place'), hint: t('field-place-hint'), maxLength: 100 }],
      }),
      async submit(context, values, purpose) {
        const [first, ...others] = await findPlaces(values('place'), context.now)
        if (!first) return { invalid: context.t('zone-unknown', { place: values('place') }) }
        if (others.length === 0) return moveTo(context, purpose, first.zone)
        return screen({
          lines: [context.t('zone-which')],
          buttons: [
            ...[first, ...others].map(({ name, zone }) => [button(name, actions.chooseZone(purpose, zone))]),
            [button(context.t('button-other-place'), actions.askZone(purpose))],
          ],
        })
      },
    }),
    onPress(actions.chooseZone, moveTo),
  ],
}

async function moveTo(context: DialogScope, purpose: actions.Purpose, zone: string): Promise<Reply> {
  return (await changeTimeZone(context, zone)) ?? ONWARD[purpose](context)
}
