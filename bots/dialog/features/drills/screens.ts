import { type MyGroup, may } from '../../../../core/groups/group.ts'
import { formatTimeOfDay } from '../../../../core/learners/days.ts'
import { placeName } from '../../../../core/learners/time-zones.ts'
import { type Drill, openDrills } from '../../../../core/quizzes/drills/drill.ts'
import { type Schedule, schedulesOf } from '../../../../core/quizzes/drills/schedules.ts'
import { type Button, SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { daysText } from '../alarms/alarm-text.ts'
import { openGroup } from '../groups/actions.ts'
import { isInPublic, translatorFor } from '../groups/audience.ts'
import { personalButton } from '../groups/controls.ts'
import * as actions from './actions.ts'
import { takeButton } from './posts.ts'

/** Where the whole chat sees it, all that is personal is a link to the private chat. */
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
      '',
      ...open.map(({ deckName: deck, takers }) => t('drills-open', { deck, takers })),
    ],
    menu: manages && !inPublic && { placeholder: t('drills-remove'), options: removals },
    buttons: [
      open.slice(0, SCREEN_LIMITS.buttonsPerRow).map((drill) => takeAmong(context, t, drill, open)),
      ...(inPublic
        ? [[manages && personalButton(context.abilities, manage, `drills_${id}`)]]
        : [
            manages && [
              button(t('drill-button-new'), actions.chooseDeck(id)),
              button(t('drill-button-type'), actions.typeSchedule(id)),
            ],
            [
              backButton(context, openGroup(id)),
              may(group, 'see-results') && button(t('drill-button-results'), actions.showResults(id, 0)),
            ],
          ]),
    ],
  })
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

function takeAmong(context: DialogScope, t: Translate, drill: Drill, open: readonly Drill[]): Button {
  const label = open.length > 1 ? drill.deckName : t('drill-button-take')
  return isInPublic(context) ? takeButton(label, context.abilities, drill) : primary(label, actions.take(drill.id))
}

function scheduleText(t: Translate, { weekdays, time, size, deckName }: Schedule & { deckName: string }): string {
  return t('drill-schedule', { days: daysText(t, weekdays), time: formatTimeOfDay(time), count: size, deck: deckName })
}
