import { presentGroup } from '../../../../core/groups/binding.ts'
import { changeRules } from '../../../../core/groups/change-rules.ts'
import { chatsOf } from '../../../../core/groups/chats.ts'
import { loadGroup } from '../../../../core/groups/group.ts'
import type { Rules } from '../../../../core/groups/rules.ts'
import { parseTimeOfDay } from '../../../../core/learners/days.ts'
import { findPlaces } from '../../../../core/learners/time-zones.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import { type ActionRoute, type DialogScope, onForm, onPress, type Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { weekdaysIn } from '../../widgets/weekdays.ts'
import type { Flow } from './actions.ts'
import * as actions from './actions.ts'
import { groupRoute, isChatOf, isInPublic } from './audience.ts'
import { cardReply } from './chat.ts'
import { rulesScreen } from './rule-screens.ts'
import { daysScreen, timeScreen, whichPlaceScreen } from './schedule-screens.ts'
import { groupScreen } from './screens.ts'

const IN_GROUPS = { inGroups: true }

export const scheduleRoutes: ActionRoute[] = [
  onPress(
    actions.chooseDays,
    groupRoute((context, id, flow: Flow, days: number) =>
      unlessRefused(loadGroup(context, id, 'change-rules'), (group) => daysScreen(context, group, flow, days)),
    ),
    IN_GROUPS,
  ),
  onPress(actions.chooseTime, groupRoute(chooseTime), IN_GROUPS),
  onPress(actions.setTime, groupRoute(setTime), IN_GROUPS),
  onPress(
    actions.clearTime,
    groupRoute((context, id, flow: Flow) => saveStudyTime(context, id, flow, null)),
    IN_GROUPS,
  ),
  onForm(actions.typeTime, {
    open: ({ t }) => ({
      title: t('group-name-studyTime'),
      fields: [{ name: 'time', label: t('group-field-time'), hint: t('group-field-time-hint'), maxLength: 20 }],
    }),
    submit(context, values, id, flow, days) {
      const time = parseTimeOfDay(values('time'))
      return time === undefined
        ? { invalid: context.t('group-bad-time', { text: values('time') }) }
        : setTime(context, id, flow, days, time)
    },
  }),

  onForm(actions.askZone, {
    open: ({ t }) => ({
      title: t('group-name-timeZone'),
      fields: [{ name: 'place', label: t('field-place'), hint: t('field-place-hint'), maxLength: 100 }],
    }),
    async submit(context, values, id, flow, days) {
      const [first, ...others] = await findPlaces(values('place'), context.now)
      if (!first) return { invalid: context.t('zone-unknown', { place: values('place') }) }
      if (others.length === 0) return setZone(context, id, flow, days, first.zone)
      return whichPlaceScreen(context, [first, ...others], (zone) => actions.setZone(id, flow, days, zone))
    },
  }),
  onPress(actions.setZone, setZone),
]

export function chooseTime(context: DialogScope, id: GroupId, flow: Flow, days: number): Promise<Reply> {
  return unlessRefused(loadGroup(context, id, 'change-rules'), (group) => timeScreen(context, group, flow, days))
}

function setZone(context: DialogScope, id: GroupId, flow: Flow, days: number, timeZone: string): Promise<Reply> {
  return unlessRefused(changeRules(context, id, { timeZone }), (group) =>
    days > 0 ? timeScreen(context, group, flow, days) : rulesScreen(context, group, 'timeZone'),
  )
}

function setTime(context: DialogScope, id: GroupId, flow: Flow, days: number, time: number): Promise<Reply> {
  return saveStudyTime(context, id, flow, { time, weekdays: weekdaysIn(days) })
}

/** The study time is the set-up's last step. Wherever that was taken, the group's chat then gets its card. */
async function saveStudyTime(
  context: DialogScope,
  id: GroupId,
  flow: Flow,
  studyTime: Rules['studyTime'],
): Promise<Reply> {
  const group = await changeRules(context, id, { studyTime })
  if (isRefusal(group)) return group
  if (flow === 'later' && !isInPublic(context)) return rulesScreen(context, group, 'studyTime')
  if (await isChatOf(context, id)) return cardReply(context, group)
  await presentGroup(context, id)
  const chats = (await chatsOf(context, id)).length
  return headed([context.t('group-ready', { chats })], await groupScreen(context, group))
}
