import { z } from 'zod'
import { groupId } from '../../db/ids.ts'
import { DAY_MS, HOUR_MS, later } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { addNews, type NewsKind } from '../learners/news.ts'
import { type NoticeKind, type NoticeOptions, notify } from '../learners/outbox.ts'
import type { Scope } from '../scope.ts'
import { notifyGroup } from './chats.ts'
import type { Group } from './group.ts'
import { forEachLocked, type Person } from './members.ts'
import type { Week } from './week.ts'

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

/** Of these, only a group's latest is worth reading. */
const SUPERSEDED: readonly GroupUpdateEvent['about'][] = ['milestone', 'goal', 'short', 'new-terms']

export const groupUpdateNews: NewsKind<GroupUpdate> = {
  name: 'group-tiding',
  schema: updateSchema,
  topicOf: ({ groupId, event }) => (SUPERSEDED.includes(event.about) ? `${groupId}:${event.about}` : undefined),
}

export const groupUpdatePost: NoticeKind<GroupUpdate> = {
  name: 'group-bulletin',
  schema: updateSchema,
  expiresAfterMs: 2 * DAY_MS,
  whenUnsure: 'drop',
  urgency: 'bulk',
  unasked: 'update',
}

type UpdateKind = NoticeKind<GroupUpdate>

export const groupUpdateNotice: UpdateKind = { ...groupUpdatePost, name: 'group-tiding', news: groupUpdateNews }
export const announcementPost: UpdateKind = { ...groupUpdatePost, name: 'announcement-post', unasked: 'announcement' }
export const announcementNotice: UpdateKind = { ...groupUpdateNotice, name: 'announcement', unasked: 'announcement' }

const aboutGroup = z.object({ groupId })
const timely = { schema: aboutGroup, expiresAfterMs: HOUR_MS, whenUnsure: 'drop' } as const

type GroupNotice = NoticeKind<z.infer<typeof aboutGroup>>

/** The group's rules with its Join button. */
export const groupCard: GroupNotice = { name: 'group-card', ...timely, urgency: 'reply' }
export const studyCall: GroupNotice = { name: 'group-study-call', ...timely, urgency: 'bulk', unasked: 'call' }
export const studyReminder: GroupNotice = { ...studyCall, name: 'group-study-reminder' }

export function groupUpdateOf({ id, name }: Group, event: GroupUpdateEvent): GroupUpdate {
  return { groupId: id, group: name, event }
}

export function notifyOfUpdate(
  actor: LearnerScope,
  group: Group,
  person: Person,
  event: GroupUpdateEvent,
  options?: NoticeOptions,
): Promise<void> {
  return notifyMember(
    actor,
    person,
    { notice: event.about === 'announcement' ? announcementNotice : groupUpdateNotice, news: groupUpdateNews },
    groupUpdateOf(group, event),
    options,
  )
}

/** Whoever is acting knows already, and is left out. */
export function notifyMembers(
  scope: Scope | LearnerScope,
  group: Group,
  people: readonly Person[],
  event: GroupUpdateEvent,
): Promise<void> {
  const others = people.filter(({ learnerId }) => !('learner' in scope) || learnerId !== scope.learner.id)
  return forEachLocked(scope, others, (actor, person) => notifyOfUpdate(actor, group, person, event))
}

export function notifyChats(
  scope: Scope,
  group: Group,
  event: GroupUpdateEvent,
  options?: NoticeOptions,
): Promise<void> {
  const kind = event.about === 'announcement' ? announcementPost : groupUpdatePost
  return notifyGroup(scope, group, kind, groupUpdateOf(group, event), options)
}

/** A private message for a member who opted in, and news for any other. */
export async function notifyMember<Data>(
  actor: LearnerScope,
  { groupId, takesMessages }: Pick<Person, 'groupId' | 'takesMessages'>,
  kinds: { notice: NoticeKind<Data>; news: NewsKind<Data> },
  data: Data,
  options: NoticeOptions = {},
): Promise<void> {
  const to = { learnerId: actor.learner.id }
  const isQueued = takesMessages && (await notify(actor, to, kinds.notice, data, { ...options, groupId }))
  if (!isQueued) await addNews(actor, kinds.news, data)
}

/** A week closes at 04:00, so its messages wait for the morning. */
export function morningAfter({ closesAt }: Pick<Week, 'closesAt'>): Date {
  return later(closesAt, 5 * HOUR_MS)
}
