import { z } from 'zod'
import { groupId } from '../../db/ids.ts'
import { DAY_MS, HOUR_MS } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { NewsKind } from '../learners/news.ts'
import type { NoticeKind, NoticeOptions } from '../learners/outbox.ts'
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
const updateSchema = z.object({ groupId, group: z.string(), event: eventSchema })

export type GroupUpdateEvent = z.infer<typeof eventSchema>
export type GroupUpdate = z.infer<typeof updateSchema>

const unhurried = { expiresAfterMs: 2 * DAY_MS, whenUnsure: 'drop', urgency: 'bulk' } as const

export const groupUpdateNotice: NoticeKind<GroupUpdate> = { name: 'group-tiding', schema: updateSchema, ...unhurried }
export const groupUpdateNews: NewsKind<GroupUpdate> = { name: 'group-tiding', schema: updateSchema }
export const bulletin: NoticeKind<GroupUpdate> = { name: 'group-bulletin', schema: updateSchema, ...unhurried }

const aboutGroup = z.object({ groupId })
const timely = { schema: aboutGroup, expiresAfterMs: HOUR_MS, whenUnsure: 'drop' } as const

type GroupNotice = NoticeKind<z.infer<typeof aboutGroup>>

/** The group's rules with its Join button. */
export const groupCard: GroupNotice = { name: 'group-card', ...timely, urgency: 'reply' }
export const studyCall: GroupNotice = { name: 'group-study-call', ...timely, urgency: 'bulk' }
export const studyReminder: GroupNotice = { name: 'group-study-reminder', ...timely, urgency: 'bulk' }

export function groupUpdateOf({ id, name }: Group, event: GroupUpdateEvent): GroupUpdate {
  return { groupId: id, group: name, event }
}

export function tell(
  actor: LearnerScope,
  group: Group,
  person: Person,
  event: GroupUpdateEvent,
  options?: NoticeOptions,
): Promise<void> {
  return tellMember(
    actor,
    person,
    { notice: groupUpdateNotice, news: groupUpdateNews },
    groupUpdateOf(group, event),
    options,
  )
}

/** Whoever is acting knows already, and is left out. */
export function tellEach(
  scope: Scope | LearnerScope,
  group: Group,
  people: readonly Person[],
  event: GroupUpdateEvent,
): Promise<void> {
  const others = people.filter(({ learnerId }) => !('learner' in scope) || learnerId !== scope.learner.id)
  return forEachLocked(scope, others, (actor, person) => tell(actor, group, person, event))
}

export function tellChats(scope: Scope, group: Group, event: GroupUpdateEvent, options?: NoticeOptions): Promise<void> {
  return notifyGroup(scope, group, bulletin, groupUpdateOf(group, event), options)
}
