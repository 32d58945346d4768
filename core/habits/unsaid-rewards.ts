import { sql } from 'kysely'
import type { DeckId } from '../../db/ids.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { DailyProgress } from './daily-progress.ts'

/**
 * Someone who is studying for a group without coins, such as a workplace, hears of none. The rewards of their own quests
 * are still paid, and `/quests` shows them.
 */
export async function leaveRewardsUnsaid(actor: LearnerScope, daily: DailyProgress, deckId: DeckId): Promise<void> {
  const { achievements } = daily
  const others = achievements.filter((achievement) => !('coins' in achievement || 'gems' in achievement))
  if (others.length === achievements.length) return
  const { rows } = await sql`
    select from group_decks join group_members using (group_id) join groups on groups.id = group_id
    where deck_id = ${deckId} and learner_id = ${actor.learner.id} and rules ->> 'coins' = 'false'
      and role not in ('applicant', 'banned') and archived_at is null`.execute(actor.tx)
  if (rows.length > 0) achievements.splice(0, achievements.length, ...others)
}
