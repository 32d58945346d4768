import { HOUR_MS, later } from '../../lib/clock.ts'
import { QUIET_HOURS } from '../habits/reminders/settings.ts'
import { type LearnerScope, zoneOf } from '../learners/learner.ts'
import { addNews, type NewsKind } from '../learners/news.ts'
import { type NoticeKind, type NoticeOptions, notify } from '../learners/outbox.ts'
import { preferenceOf } from '../learners/preferences.ts'
import { findGroup } from './group.ts'
import type { Person } from './members.ts'
import { afterQuietHours } from './rules.ts'
import type { Week } from './week.ts'

/**
 * Sends a private message to a member who opted in, outside the group's quiet hours and their own. Others get it as
 * news.
 */
export async function tellMember<Data>(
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
