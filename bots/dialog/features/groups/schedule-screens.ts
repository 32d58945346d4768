import type { Group } from '../../../../core/groups/group.ts'
import { formatTimeOfDay, timeOfDayAt } from '../../../../core/learners/days.ts'
import { type Place, placeName } from '../../../../core/learners/time-zones.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, inRows, italic, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { weekdayStep } from '../../widgets/weekdays.ts'
import * as actions from './actions.ts'
import { isInPublic, translatorFor } from './audience.ts'
import { personalButton } from './controls.ts'

const TIMES = [8, 9, 12, 17, 18, 20].map((hour) => hour * 60)

export function groupClock(t: Translate, now: Date, { rules: { timeZone } }: Group): string {
  return t('group-time-zone', { place: placeName(timeZone), time: formatTimeOfDay(timeOfDayAt(now, timeZone)) })
}

export function daysScreen(context: DialogScope, group: Group, flow: actions.Flow, days = 0): Screen {
  const { id } = group
  const t = translatorFor(context, group)
  return screen({
    lines: [bold(t('group-days-title', { flow, name: group.name })), t('group-days-body')],
    buttons: [
      ...weekdayStep(t, days, {
        tick: (ticked) => actions.chooseDays(id, flow, ticked),
        next: (chosen) => actions.chooseTime(id, flow, chosen),
      }),
      [
        flow === 'later' && backButton(context, actions.showRules(id)),
        button(t('group-button-no-time'), actions.clearTime(id, flow)),
      ],
    ],
  })
}

export function timeScreen(context: DialogScope, group: Group, flow: actions.Flow, days: number): Screen {
  const { id } = group
  const t = translatorFor(context, group)
  const times = TIMES.map((time) => button(formatTimeOfDay(time), actions.setTime(id, flow, days, time)))
  const other = actions.typeTime(id, flow, days)
  return screen({
    lines: [
      bold(t('group-time-title', { flow, name: group.name })),
      t('group-time-body'),
      italic(groupClock(t, context.now, group)),
    ],
    buttons: [
      ...inRows(times, 3),
      isInPublic(context)
        ? [
            personalButton(
              context.abilities,
              button(t('group-button-other-time-or-zone'), other),
              `gtime_${id}_${days}`,
            ),
          ]
        : [button(t('group-button-other-time'), other), button(t('button-time-zone'), actions.askZone(id, flow, days))],
      [backButton({ t }, actions.chooseDays(id, flow, 0))],
    ],
  })
}

/** Cities may share a name and a country, so each is shown with its time. */
export function whichPlaceScreen(
  { t, now }: DialogScope,
  places: readonly Place[],
  payloadOf: (zone: string) => string,
): Screen {
  return screen({
    lines: [t('zone-which')],
    buttons: places.map(({ name, zone }) => [
      button(`${formatTimeOfDay(timeOfDayAt(now, zone))} · ${name}`, payloadOf(zone)),
    ]),
  })
}
