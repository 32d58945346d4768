import { loadGroup, type MyGroup } from '../../../../core/groups/group.ts'
import { addDays, dayOf } from '../../../../core/learners/days.ts'
import { readDate } from '../../../../core/learners/typed-dates.ts'
import { type BreakChange, breaksOf, changeBreaks, comingDrillDays } from '../../../../core/quizzes/drills/breaks.ts'
import { refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress, orInvalid, type Reply } from '../../engine/feature.ts'
import { bold, button, primary, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { shortDayText } from '../../widgets/short-day.ts'
import * as actions from './actions.ts'
import { breakLines, drillsScreen } from './screens.ts'

const DAYS_TO_SKIP = 5

export const breakRoutes: ActionRoute[] = [
  onPress(actions.chooseBreak, (context, id) =>
    unlessRefused(loadGroup(context, id, 'manage-drills'), (group) => breakScreen(context, group)),
  ),
  onPress(actions.skipDay, (context, id, day) => change(context, id, { kind: 'skip', day })),
  onPress(actions.pause, (context, id, day) => change(context, id, { kind: 'pause', day })),
  onPress(actions.resume, (context, id) => change(context, id, { kind: 'resume' })),
  onForm(actions.typePause, {
    open: ({ t }) => ({
      title: t('drill-form-pause-title'),
      fields: [{ name: 'date', label: t('drill-field-resume'), hint: t('work-field-date-hint'), maxLength: 60 }],
    }),
    submit: (context, values, id) =>
      unlessRefused(loadGroup(context, id, 'manage-drills'), async ({ rules }) => {
        const day = readDate(values('date'), dayOf(context.now, rules.timeZone))
        return orInvalid(context, day ? await change(context, id, { kind: 'pause', day }) : refuse('day-unreadable'))
      }),
  }),
]

function change(context: DialogScope, id: GroupId, wanted: BreakChange): Promise<Reply> {
  return unlessRefused(changeBreaks(context, id, wanted), (group) => drillsScreen(context, group))
}

async function breakScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  const { t } = context
  const { id, rules } = group
  const inAWeek = addDays(dayOf(context.now, rules.timeZone), 7)
  const options = (await comingDrillDays(context, group, DAYS_TO_SKIP)).map((day) => ({
    label: t('drill-button-skip', { date: shortDayText(t, day) }),
    payload: actions.skipDay(id, day),
  }))
  return screen({
    lines: [bold(t('drill-button-break')), t('drill-ask-break'), '', ...(await breakLines(context, t, group))],
    menu: { placeholder: t('drill-choose-skip'), options },
    buttons: [
      [(await breaksOf(context, group)).length > 0 && primary(t('drill-button-resume'), actions.resume(id))],
      [
        button(t('drill-button-pause-week'), actions.pause(id, inAWeek)),
        button(t('drill-button-pause-until'), actions.typePause(id)),
      ],
      [backButton(context, actions.groupDrills(id))],
    ],
  })
}
