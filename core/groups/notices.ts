import { z } from 'zod'
import { groupId } from '../../db/ids.ts'
import { DAY_MS, HOUR_MS, later } from '../../lib/clock.ts'
import { QUIET_HOURS } from '../habits/reminders/settings.ts'
import { type LearnerScope, zoneOf } from '../learners/learner.ts'
import { addNews, type NewsKind } from '../learners/news.ts'
import { type NoticeKind, type NoticeOptions, notify } from '../learners/outbox.ts'
import { preferenceOf } from '../learners/preferences.ts'
import type { Scope } from '../scope.ts'
import { notifyGroup } from './chats.ts'
import { findGroup, type Group } from './group.ts'
import { forEachLocked, type Person } from './members.ts'
import { afterQuietHours } from './rules.ts'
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

const BULK = { expiresAfterMs: 2 * DAY_MS, whenUnsure: 'drop', urgency: 'bulk' } as const

export const groupUpdateNotice: NoticeKind<GroupUpdate> = { name: 'group-tiding', schema: updateSchema, ...BULK }
export const groupUpdateNews: NewsKind<GroupUpdate> = { name: 'group-tiding', schema: updateSchema }
export const groupUpdatePost: NoticeKind<GroupUpdate> = { name: 'group-bulletin', schema: updateSchema, ...BULK }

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
    { notice: groupUpdateNotice, news: groupUpdateNews },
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
  return notifyGroup(scope, group, groupUpdatePost, groupUpdateOf(group, event), options)
}

/**
 * Sends a private message to a member who opted in, outside the group's quiet hours and their own. Others get it as
 * news.
 */
export async function notifyMember<Data>(
  actor: LearnerScope,
  { groupId, takesMessages }: Pick<Person, 'groupId' | 'takesMessages'>,
  kinds: { notice: NoticeKind<Data>; news: NewsKind<Data> },
  data: Data,
  { key, at = actor.now }: NoticeOptions = {},
): Promise<void> {
  const group = takesMessages && (await findGroup(actor, groupId))
  if (!group) return addNews(actor, kinds.news, data)
  const own = { quietHours: preferenceOf(actor, QUIET_HOURS), timeZone: zoneOf(actor) }
  const sendAt = afterQuietHours(own, afterQuietHours(group.rules, at > actor.now ? at : actor.now))
  await notify(actor, { learnerId: actor.learner.id }, kinds.notice, data, { key, at: sendAt })
}

/** A week closes at 04:00, so its messages wait for the morning. */
export function morningAfter({ closesAt }: Pick<Week, 'closesAt'>): Date {
  return later(closesAt, 5 * HOUR_MS)
}
