import { offeredDecks } from '../../../../core/groups/assigned.ts'
import { loadGroup, type MyGroup } from '../../../../core/groups/group.ts'
import { isQuietAt } from '../../../../core/groups/rules.ts'
import { formatTimeOfDay } from '../../../../core/learners/days.ts'
import { readWeekly } from '../../../../core/learners/typed-times.ts'
import { DRILL_LIMITS } from '../../../../core/quizzes/drills/drill.ts'
import { scheduleDrill, scheduleTyped, unscheduleDrill } from '../../../../core/quizzes/drills/schedules.ts'
import { isRefusal, refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { DeckId, GroupId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, invalid, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { bold, button, headed, inRows, italic, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { weekdayStep, weekdaysIn } from '../../widgets/weekdays.ts'
import { deckMenu } from '../decks/deck-picker.ts'
import { translatorFor } from '../groups/audience.ts'
import { groupClock } from '../groups/schedule-screens.ts'
import * as actions from './actions.ts'
import { drillsScreen } from './screens.ts'

const TIMES = [8.5, 9, 9.5, 12, 14, 17].map((hour) => hour * 60)
const SIZES = [3, DRILL_LIMITS.usualCards, 10, DRILL_LIMITS.cards]

/** Deck, days, time, cards. Each step's buttons carry the choices so far, and nothing is stored before the last. */
export const schedulingRoutes: ActionRoute[] = [
  onPress(actions.chooseDeck, managing(whichDeckScreen)),
  onPress(actions.chooseDays, managing(daysScreen)),
  onPress(actions.chooseTime, managing(timeScreen)),
  onPress(actions.chooseSize, managing(sizeScreen)),
  onForm(actions.typeTime, {
    open: ({ t }) => ({
      title: t('drill-new'),
      fields: [{ name: 'time', label: t('group-field-time'), hint: t('group-field-time-hint'), maxLength: 20 }],
    }),
    submit: (context, values, id, deckId, days) =>
      unlessRefused(loadGroup(context, id, 'manage-drills'), (group) => {
        const time = readWeekly(values('time'), { daytime: true })?.time
        if (time === undefined) return { invalid: context.t('group-bad-time', { text: values('time') }) }
        if (isQuietAt(group.rules, time)) return { invalid: context.t('refused-drill-quiet') }
        return sizeScreen(context, group, deckId, days, time)
      }),
  }),
  onPress(actions.schedule, (context, id, deckId, days, time, size) =>
    unlessRefused(scheduleDrill(context, id, { deckId, weekdays: weekdaysIn(days), time, size }), (group) =>
      scheduledScreen(context, group),
    ),
  ),
  onForm(actions.typeSchedule, {
    open: (context, id) =>
      unlessRefused(loadGroup(context, id, 'manage-drills'), () => ({
        title: context.t('drill-new'),
        fields: [
          { name: 'text', label: context.t('drill-field'), hint: context.t('drill-field-hint'), maxLength: 250 },
        ],
      })),
    async submit(context, values, id) {
      const group = await scheduleTyped(context, id, values('text'))
      if (isRefusal(group)) return invalid(context, group)
      return scheduledScreen(context, group)
    },
  }),
  onPress(actions.unschedule, (context, id, scheduleId) =>
    unlessRefused(unscheduleDrill(context, id, scheduleId), async (group) =>
      headed([context.t('drill-removed')], await drillsScreen(context, group)),
    ),
  ),
]

export async function scheduledScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  return headed([translatorFor(context, group)('drill-scheduled')], await drillsScreen(context, group))
}

function managing<Rest extends unknown[]>(
  show: (context: DialogScope, group: MyGroup, ...rest: Rest) => Promise<Reply> | Reply,
) {
  return (context: DialogScope, id: GroupId, ...rest: Rest): Promise<Reply> =>
    unlessRefused(loadGroup(context, id, 'manage-drills'), (group) => show(context, group, ...rest))
}

async function whichDeckScreen(context: DialogScope, group: MyGroup): Promise<Reply> {
  const { t } = context
  const [first, ...others] = await offeredDecks(context, group.id)
  if (!first) return refuse('group-has-no-deck')
  if (others.length === 0) return daysScreen(context, group, first.id, 0)
  return screen({
    lines: [bold(t('drill-new')), t('live-which-deck')],
    menu: deckMenu(t, [first, ...others], (id) => actions.chooseDays(group.id, id, 0)),
    buttons: [[backButton(context, actions.groupDrills(group.id))]],
  })
}

function daysScreen(context: DialogScope, { id }: MyGroup, deckId: DeckId, days: number): Screen {
  const { t } = context
  return screen({
    lines: [bold(t('drill-new')), t('drill-ask-days')],
    buttons: [
      ...weekdayStep(t, days, {
        tick: (ticked) => actions.chooseDays(id, deckId, ticked),
        next: (chosen) => actions.chooseTime(id, deckId, chosen),
      }),
      [backButton(context, actions.groupDrills(id))],
    ],
  })
}

function timeScreen(context: DialogScope, group: MyGroup, deckId: DeckId, days: number): Screen {
  const { id, rules } = group
  const { t, now } = context
  const times = TIMES.filter((time) => !isQuietAt(rules, time)).map((time) =>
    button(formatTimeOfDay(time), actions.chooseSize(id, deckId, days, time)),
  )
  return screen({
    lines: [bold(t('drill-new')), t('drill-ask-time'), italic(groupClock(t, now, group))],
    buttons: [
      ...inRows(times, 3),
      [
        backButton(context, actions.chooseDays(id, deckId, 0)),
        button(t('group-button-other-time'), actions.typeTime(id, deckId, days)),
      ],
    ],
  })
}

function sizeScreen(context: DialogScope, { id }: MyGroup, deckId: DeckId, days: number, time: number): Screen {
  const { t } = context
  const sizes = SIZES.map((count) =>
    button(t('drill-button-size', { count }), actions.schedule(id, deckId, days, time, count)),
  )
  return screen({
    lines: [bold(t('drill-new')), t('drill-ask-size')],
    buttons: [...inRows(sizes, 2), [backButton(context, actions.chooseTime(id, deckId, days))]],
  })
}
