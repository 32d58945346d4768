import { z } from 'zod'
import { fold } from '../../lib/fold.ts'
import { switchPublicSharing } from '../catalog/operator-controls.ts'
import { addTopic, listTopics, removeTopic } from '../catalog/topics.ts'
import { cancelEvent, listEvents, planEvent, setAmount } from '../habits/economy.ts'
import { addTerm, removeTerm } from '../learners/blocked-terms.ts'
import { addDays, dayOf, startOfDay } from '../learners/days.ts'
import { startTask } from '../learners/outbox.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { EventPlan, SettingAct } from './acts.ts'
import { termBlocked } from './enforce-term.ts'
import type { OperatorScope } from './operator-scope.ts'

export async function changeSetting(operatorScope: OperatorScope, act: SettingAct): Promise<Refusal | undefined> {
  switch (act.kind) {
    case 'block-term': {
      const refusal = await addTerm(operatorScope, act.term)
      if (!refusal) await startTask(operatorScope, termBlocked, { term: act.term })
      return refusal
    }
    case 'unblock-term':
      return removeTerm(operatorScope, act.term)
    case 'add-topic':
      return (await topicCalled(operatorScope, act.name)) ? refuse('nothing-to-do') : addTopic(operatorScope, act.name)
    case 'remove-topic': {
      const key = await topicCalled(operatorScope, act.name)
      if (!key) return refuse('unknown-topic', { name: act.name })
      await removeTopic(operatorScope, key)
      return undefined
    }
    case 'set-amount':
      return setAmount(operatorScope, act.name, act.amount)
    case 'reset-amount':
      return setAmount(operatorScope, act.name)
    case 'plan-event':
      return plan(operatorScope, act)
    case 'cancel-event':
      return (await cancelEvent(operatorScope, act.name)) && refuse('unknown-event', { name: act.name })
    case 'sharing':
      await switchPublicSharing(operatorScope, act.state === 'on')
      return undefined
  }
}

/** An event's days are the installation's. */
export async function listEventPlans(operatorScope: OperatorScope): Promise<EventPlan[]> {
  const { timeZone } = operatorScope.installation
  return (await listEvents(operatorScope)).map(({ startsAt, endsAt, ...event }) => ({
    ...event,
    from: dayOf(startsAt, timeZone),
    to: addDays(dayOf(endsAt, timeZone), -1),
  }))
}

/** A topic that ships with the product is called by its key. */
async function topicCalled(operatorScope: OperatorScope, name: string): Promise<string | undefined> {
  return (await listTopics(operatorScope)).find((topic) => fold(topic.name ?? topic.key) === fold(name))?.key
}

async function plan(
  operatorScope: OperatorScope,
  { name, title, from, to, multiplier, cards }: EventPlan,
): Promise<Refusal | undefined> {
  const text = [from, to].find((day) => !z.iso.date().safeParse(day).success)
  if (text !== undefined) return refuse('not-a-day', { text })
  const { timeZone } = operatorScope.installation
  const span = { startsAt: startOfDay(from, timeZone), endsAt: startOfDay(addDays(to, 1), timeZone) }
  return planEvent(operatorScope, { name, title, multiplier, cards, ...span })
}
