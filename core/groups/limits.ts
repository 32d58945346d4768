import { DAY_MS, later } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'

export const GROUP_LIMITS = {
  nameCharacters: 60,
  descriptionCharacters: 300,
  reportCharacters: 300,
  announcementCharacters: 1500,
  announcementsPerDay: 10,
  decks: 10,
  chats: 10,
  /** These count for each learner. */
  memberships: 20,
  groupsPerDay: 3,
  invitesPerDay: 10,
  challengesPerDay: 5,
  reportsPerDay: 10,
}

export async function madeInLastDay(
  { tx, learner, now }: LearnerScope,
  table: 'groups' | 'groupInvites' | 'challenges',
): Promise<number> {
  const rows = await tx
    .selectFrom(table)
    .select('createdAt')
    .where('createdBy', '=', learner.id)
    .where('createdAt', '>', later(now, -DAY_MS))
    .execute()
  return rows.length
}
