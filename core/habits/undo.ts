import { sql } from 'kysely'
import type { LearnerScope } from '../learners/learner.ts'
import type { AnswerKey } from '../study/answer.ts'
import type { Receipt } from './answers.ts'
import { badgeCause } from './badges.ts'
import type { DailyProgress } from './daily-progress.ts'
import { minus } from './daily-progress.ts'
import { loadDailyProgress, saveDailyProgress } from './daily-progress-store.ts'
import { questCause } from './pay-rewards.ts'
import { recountStreak } from './recount-streak.ts'

/** Takes back what the answer gave, from the day on which it was given. */
export async function takeBackAnswer(actor: LearnerScope, { roundId, step }: AnswerKey): Promise<void> {
  const { tx, learner } = actor
  const row = await tx
    .deleteFrom('answerReceipts')
    .where('roundId', '=', roundId)
    .where(sql`(receipt ->> 'step')::integer`, '=', step)
    .returning('receipt')
    .$narrowType<{ receipt: Receipt }>()
    .executeTakeFirst()
  if (!row) return
  const { day, deckId, mastery, tallies, counts, xpCauses, rewards } = row.receipt

  const daily = await loadDailyProgress(actor, day)
  const { habit } = daily
  const causes = rewards.map(({ cause }) => cause)
  daily.tallies = minus(daily.tallies, tallies)
  habit.counts = minus(habit.counts, counts)
  habit.badges = habit.badges.filter((badge) => !causes.includes(badgeCause(badge)))
  for (const [place, quest] of daily.quests.entries()) quest.paid &&= !causes.includes(questCause(day, place))
  await takeBackXp(actor, daily, xpCauses)
  await takeBackRewards(actor, daily, row.receipt)
  await saveDailyProgress(actor, daily)
  await sql`update deck_mastery set points = greatest(0, points - ${mastery})
    where learner_id = ${learner.id} and deck_id = ${deckId}`.execute(tx)
  if (tallies.answers && !daily.tallies.answers) await recountStreak(actor, day)
}

/** XP that a penalty has taken already stays in the ledger, as a spent reward does. */
async function takeBackXp(
  { tx, learner }: LearnerScope,
  { habit }: DailyProgress,
  causes: readonly string[],
): Promise<void> {
  for (const cause of causes) {
    const returned = await tx
      .deleteFrom('xpEntries')
      .where((where) => where.and({ learnerId: learner.id, cause }))
      .where('amount', '<=', habit.xp)
      .returning('amount')
      .executeTakeFirst()
    habit.xp -= returned?.amount ?? 0
  }
}

/** A reward that has been spent stays in the ledger, where its cause keeps it from being paid again. */
async function takeBackRewards(
  { tx, learner }: LearnerScope,
  { habit }: DailyProgress,
  { rewards }: Receipt,
): Promise<void> {
  for (const { cause } of rewards) {
    const returned = await tx
      .deleteFrom('rewards')
      .where((where) => where.and({ learnerId: learner.id, cause }))
      .where('coins', '<=', habit.coins)
      .where('gems', '<=', habit.gems)
      .returning(['coins', 'gems'])
      .executeTakeFirst()
    habit.coins -= returned?.coins ?? 0
    habit.gems -= returned?.gems ?? 0
  }
}
