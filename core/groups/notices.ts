import { z } from 'zod'
import { DAY_MS, HOUR_MS } from '../../db/clock.ts'
import { groupId } from '../../db/ids.ts'
import type { NoticeKind, NoticeOptions } from '../learners/errands.ts'
import type { Actor } from '../learners/learner.ts'
import type { NewsKind } from '../learners/news.ts'
import type { Scope } from '../scope.ts'
import { notifyGroup } from './chats.ts'
import type { Group } from './group.ts'
import { forEachLocked, type Person } from './members.ts'
import { tellMember } from './tell.ts'

const eventSchema = z.discriminatedUnion('about', [
  z.object({ about: z.enum(['approved', 'declined', 'removed', 'new-owner', 'promoted', 'new-terms', 'archived']) }),
  z.object({ about: z.enum(['applicant', 'deck']), name: z.string() }),
  z.object({ about: z.literal('announcement'), text: z.string() }),
  z.object({ about: z.literal('milestone'), count: z.int(), coins: z.int(), gems: z.int() }),
  z.object({ about: z.literal('goal'), xp: z.int() }),
  z.object({ about: z.enum(['short', 'dropped']), xp: z.int(), minimum: z.int(), weeksLeft: z.int() }),
])

/** It carries the group's name, since the reader may no longer be able to look it up. */
const tidingSchema = z.object({ groupId, group: z.string(), event: eventSchema })

export type Happening = z.infer<typeof eventSchema>
export type Tiding = z.infer<typeof tidingSchema>

const unhurried = { expiresAfterMs: 2 * DAY_MS, whenUnsure: 'drop', urgency: 'bulk' } as const

export const tidingNotice: NoticeKind<Tiding> = { name: 'group-tiding', schema: tidingSchema, ...unhurried }
export const tidingNews: NewsKind<Tiding> = { name: 'group-tiding', schema: tidingSchema }
export const bulletin: NoticeKind<Tiding> = { name: 'group-bulletin', schema: tidingSchema, ...unhurried }

const aboutGroup = z.object({ groupId })
const timely = { schema: aboutGroup, expiresAfterMs: HOUR_MS, whenUnsure: 'drop' } as const

type GroupNotice = NoticeKind<z.infer<typeof aboutGroup>>

/** The group's rules with its Join button. */
export const groupCard: GroupNotice = { name: 'group-card', ...timely, urgency: 'reply' }
export const studyCall: GroupNotice = { name: 'group-study-call', ...timely, urgency: 'bulk' }
export const studyReminder: GroupNotice = { name: 'group-study-reminder', ...timely, urgency: 'bulk' }

export function tidingOf({ id, name }: Group, event: Happening): Tiding {
  return { groupId: id, group: name, event }
}

export function tell(
  actor: Actor,
  group: Group,
  person: Person,
  event: Happening,
  options?: NoticeOptions,
): Promise<void> {
  return tellMember(actor, person, { notice: tidingNotice, news: tidingNews }, tidingOf(group, event), options)
}

/** Whoever is acting knows already, and is left out. */
export function tellEach(
  scope: Scope | Actor,
  group: Group,
  people: readonly Person[],
  event: Happening,
): Promise<void> {
  const others = people.filter(({ learnerId }) => !('learner' in scope) || learnerId !== scope.learner.id)
  return forEachLocked(scope, others, (actor, person) => tell(actor, group, person, event))
}

export function tellChats(scope: Scope, group: Group, event: Happening, options?: NoticeOptions): Promise<void> {
  return notifyGroup(scope, group, bulletin, tidingOf(group, event), options)
}
