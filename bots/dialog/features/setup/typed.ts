import { asDrill, choose } from '../../../../core/flows/set-up-group.ts'
import { loadGroup } from '../../../../core/groups/group.ts'
import type { PlannedSchedule } from '../../../../core/groups/setup.ts'
import { findPlaces } from '../../../../core/learners/time-zones.ts'
import { readSchedule } from '../../../../core/quizzes/drills/read-schedule.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import type { GroupId } from '../../../../db/ids.ts'
import type { Field } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, type Invalid, onForm, type Reply } from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { whichPlaceScreen } from '../groups/schedule-screens.ts'
import * as actions from './actions.ts'
import { afterChoice, awaitedSetup, stepScreen } from './steps.ts'

/** Several lines, or two sides, are cards for the group and no answer to the set-up's question. */
const CARDS = /\n|\t|\s[-–—=]\s/

export const typedRoutes: ActionRoute[] = [
  onForm(actions.typeSchedule, {
    open: (context, id) =>
      unlessRefused(loadGroup(context, id, 'change-rules'), ({ setup }) => {
        const { t } = context
        const when = { name: 'when', label: t('setup-field-when'), hint: t('setup-field-when-hint'), maxLength: 100 }
        // A form asks for the zone too, which saves a step.
        const asksZone = context.abilities.forms && !setup?.hasZone
        return {
          title: t('group-name-studyTime'),
          fields: asksZone ? [when, placeField(context)] : [when],
        }
      }),
    async submit(context, values, id) {
      const schedule = scheduleIn(values('when'))
      if (!schedule) return { invalid: context.t('setup-schedule-bad', { text: values('when') }) }
      if (!values('place')) return afterChoice(context, id, { schedule })
      return unlessRefused(choose(context, id, { schedule }), () => takePlace(context, id, values('place')))
    },
  }),
  onForm(actions.typeZone, {
    open: (context) => ({ title: context.t('group-name-timeZone'), fields: [placeField(context)] }),
    submit: (context, values, id) => takePlace(context, id, values('place')),
  }),
]

/** What is typed under a set-up's screen answers its open question. */
export async function takeTyped(context: DialogScope, text: string): Promise<Reply | undefined> {
  const id = awaitedSetup(context)
  const group = id && (await loadGroup(context, id, 'change-rules'))
  if (!group || isRefusal(group) || !group.setup) return undefined
  const needsSchedule = group.setup.schedule === undefined
  const schedule = needsSchedule && scheduleIn(text)
  if (schedule) return afterChoice(context, group.id, { schedule })
  if (CARDS.test(text) || (!needsSchedule && group.setup.hasZone)) return undefined
  const reply = needsSchedule
    ? { invalid: context.t('setup-schedule-bad', { text }) }
    : await takePlace(context, group.id, text)
  return 'invalid' in reply ? headed([`⚠️ ${reply.invalid}`], await stepScreen(context, group)) : reply
}

/** A number of cards makes it a drill. */
function scheduleIn(text: string): PlannedSchedule | undefined {
  const read = readSchedule(text)
  return read && (read.size === undefined ? { weekdays: read.weekdays, time: read.time } : asDrill(read))
}

function placeField({ t }: DialogScope): Field {
  return { name: 'place', label: t('field-place'), hint: t('field-place-hint'), maxLength: 100 }
}

async function takePlace(context: DialogScope, id: GroupId, place: string): Promise<Reply | Invalid> {
  const [first, ...others] = await findPlaces(place, context.now)
  if (!first) return { invalid: context.t('zone-unknown', { place }) }
  if (others.length === 0) return afterChoice(context, id, { timeZone: first.zone })
  return whichPlaceScreen(context, [first, ...others], (zone) => actions.pickZone(id, zone))
}
