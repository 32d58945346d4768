import { type Group, type MyGroup, may } from '../../../../core/groups/group.ts'
import { addDays, formatTimeOfDay } from '../../../../core/learners/days.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import { breaksOf, comingDrillDays } from '../../../../core/quizzes/drills/breaks.ts'
import { openDrills } from '../../../../core/quizzes/drills/drill.ts'
import { type Schedule, schedulesOf } from '../../../../core/quizzes/drills/schedules.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { shortDayText } from '../../widgets/short-day.ts'
import { daysText } from '../alarms/alarm-text.ts'
import { openGroup } from '../groups/actions.ts'
import { isInPublic, translatorFor } from '../groups/audience.ts'
import { personalButton } from '../groups/controls.ts'
import { closedChatLines } from '../reminders/closed-chats.ts'
import * as actions from './actions.ts'

/** Where the whole chat sees it, all that is personal leads to the private chat. */
export async function drillsScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  const { id, name, rules } = group
  const t = translatorFor(context, group)
  const schedules = await schedulesOf(context, group)
  const open = may(group, 'take-part') ? await openDrills(context, id) : []
  const manages = may(group, 'manage-drills')
  const inPublic = isInPublic(context)
  const manage = button(t('drill-button-manage'), actions.groupDrills(id))
  const removals = schedules.map((schedule) => ({
    label: t('drill-button-remove', { time: formatTimeOfDay(schedule.time), deck: schedule.deckName }),
    payload: actions.unschedule(id, schedule.id),
  }))
  return screen({
    lines: [
      bold(t('drills-title', { group: name })),
      schedules.length === 0 && t('drills-none'),
      ...schedules.map((schedule) => `• ${scheduleText(t, schedule)}`),
      schedules.length > 0 && italic(t('drills-zone', { place: placeName(rules.timeZone) })),
      ...(await breakLines(context, t, group)),
      ...(await closedChatLines(context, group)),
      '',
      ...open.map(({ deckName: deck, takers }) => t('drills-open', { deck, takers })),
    ],
    menu: manages && !inPublic && { placeholder: t('drills-remove'), options: removals },
    buttons: [
      open
        .slice(0, SCREEN_LIMITS.buttonsPerRow)
        .map((drill) => primary(open.length > 1 ? drill.deckName : t('drill-button-take'), actions.take(drill.id))),
      ...(inPublic
        ? [[manages && personalButton(context.abilities, manage, `drills_${id}`)]]
        : [
            manages && [
              button(t('drill-button-new'), actions.chooseDeck(id)),
              button(t('drill-button-type'), actions.typeSchedule(id)),
            ],
            [manages && schedules.length > 0 && button(t('drill-button-break'), actions.chooseBreak(id))],
            [
              backButton(context, openGroup(id)),
              may(group, 'see-results') && button(t('drill-button-results'), actions.showResults(id, 0)),
            ],
          ]),
    ],
  })
}

/** None unless a pause or a skipped day is ahead. */
export async function breakLines(context: DialogScope, t: Translate, group: Group): Promise<string[]> {
  const breaks = await breaksOf(context, group)
  const [next] = breaks.length > 0 ? await comingDrillDays(context, group, 1) : []
  if (!next) return []
  const skipped = breaks.filter(({ firstDay, lastDay }) => firstDay === lastDay)
  const dates = skipped.map(({ firstDay }) => shortDayText(t, firstDay)).join('; ')
  return [
    ...breaks
      .filter((each) => !skipped.includes(each))
      .map(({ lastDay }) => t('drills-paused', { date: shortDayText(t, addDays(lastDay, 1)) })),
    ...(dates ? [t('drills-skipped', { dates })] : []),
    t('drills-next', { date: shortDayText(t, next) }),
  ]
}

export function whichGroupScreen(context: DialogScope, groups: readonly MyGroup[]): Screen {
  const { t } = context
  const options = groups.map(({ id, name }) => ({ label: name, payload: actions.groupDrills(id) }))
  return screen({
    lines: [bold(t('drills-name')), t(groups.length > 0 ? 'drills-which-group' : 'drills-no-group')],
    menu: { placeholder: t('drills-choose-group'), options: options.slice(0, SCREEN_LIMITS.menuOptions) },
    buttons: [[groups.length === 0 && primary(t('drill-button-groups'), go('group')), homeButton(context)]],
  })
}

function scheduleText(t: Translate, { weekdays, time, size, deckName }: Schedule & { deckName: string }): string {
  return t('drill-schedule', { days: daysText(t, weekdays), time: formatTimeOfDay(time), count: size, deck: deckName })
}
