import { z } from 'zod'
import { switchPublicSharing } from '../catalog/public-sharing.ts'
import { addTopic, listTopics, removeTopic } from '../catalog/topics.ts'
import { fold } from '../fold.ts'
import { cancelEvent, listEvents, planEvent, setAmount } from '../habits/economy.ts'
import { addTerm, removeTerm } from '../learners/blocked-terms.ts'
import { addDays, dayOf, startOfDay } from '../learners/days.ts'
import { startTask } from '../learners/errands.ts'
import { type Refusal, refuse } from '../refusal.ts'
import type { EventPlan, SettingAct } from './acts.ts'
import type { Desk } from './desk.ts'
import { termBlocked } from './enforce-term.ts'

export async function changeSetting(desk: Desk, act: SettingAct): Promise<Refusal | undefined> {
  switch (act.kind) {
    case 'block-term': {
      const refusal = await addTerm(desk, act.term)
      if (!refusal) await startTask(desk, termBlocked, { term: act.term })
      return refusal
    }
    case 'unblock-term':
      return removeTerm(desk, act.term)
    case 'add-topic':
      return (await topicCalled(desk, act.name)) ? refuse('nothing-to-do') : addTopic(desk, act.name)
    case 'remove-topic': {
      const key = await topicCalled(desk, act.name)
      if (!key) return refuse('unknown-topic', { name: act.name })
      await removeTopic(desk, key)
      return undefined
    }
    case 'set-amount':
      return setAmount(desk, act.name, act.amount)
    case 'reset-amount':
      return setAmount(desk, act.name)
    case 'plan-event':
      return plan(desk, act)
    case 'cancel-event':
      return (await cancelEvent(desk, act.name)) && refuse('unknown-event', { name: act.name })
    case 'sharing':
      await switchPublicSharing(desk, act.state === 'on')
      return undefined
  }
}

/** An event's days are the installation's. */
export async function listEventPlans(desk: Desk): Promise<EventPlan[]> {
  const { timeZone } = desk.installation
  return (await listEvents(desk)).map(({ startsAt, endsAt, ...event }) => ({
    ...event,
    from: dayOf(startsAt, timeZone),
    to: addDays(dayOf(endsAt, timeZone), -1),
  }))
}

/** A topic that ships with the product is called by its key. */
async function topicCalled(desk: Desk, name: string): Promise<string | undefined> {
  return (await listTopics(desk)).find((topic) => fold(topic.name ?? topic.key) === fold(name))?.key
}

async function plan(desk: Desk, { name, title, from, to, multiplier, cards }: EventPlan): Promise<Refusal | undefined> {
  const text = [from, to].find((day) => !z.iso.date().safeParse(day).success)
  if (text !== undefined) return refuse('not-a-day', { text })
  const { timeZone } = desk.installation
  const span = { startsAt: startOfDay(from, timeZone), endsAt: startOfDay(addDays(to, 1), timeZone) }
  return planEvent(desk, { name, title, multiplier, cards, ...span })
}
