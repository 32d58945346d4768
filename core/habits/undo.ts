import { sql } from 'kysely'
import type { Actor } from '../learners/learner.ts'
import type { AnswerKey } from '../study/answer.ts'
import type { Receipt } from './answers.ts'
import { badgeCause } from './badges.ts'
import { minus } from './counters.ts'
import { recountStreak } from './recount-streak.ts'
import { questCause } from './settle.ts'
import type { Sheet } from './sheet.ts'
import { saveSheet, storedSheet } from './sheet-store.ts'

/** Takes back what the answer gave, from the day on which it was given. */
export async function takeBackAnswer(actor: Actor, { roundId, step }: AnswerKey): Promise<void> {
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

  const sheet = await storedSheet(actor, day)
  const { habit } = sheet
  const causes = rewards.map(({ cause }) => cause)
  sheet.tallies = minus(sheet.tallies, tallies)
  habit.counts = minus(habit.counts, counts)
  habit.badges = habit.badges.filter((badge) => !causes.includes(badgeCause(badge)))
  for (const [place, quest] of sheet.quests.entries()) quest.paid &&= !causes.includes(questCause(day, place))
  await takeBackXp(actor, sheet, xpCauses)
  await takeBackRewards(actor, sheet, row.receipt)
  await saveSheet(actor, sheet)
  await sql`update deck_mastery set points = greatest(0, points - ${mastery})
    where learner_id = ${learner.id} and deck_id = ${deckId}`.execute(tx)
  if (tallies.answers && !sheet.tallies.answers) await recountStreak(actor, day)
}

/** XP that a penalty has taken already stays in the ledger, as a spent reward does. */
async function takeBackXp({ tx, learner }: Actor, { habit }: Sheet, causes: readonly string[]): Promise<void> {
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
async function takeBackRewards({ tx, learner }: Actor, { habit }: Sheet, { rewards }: Receipt): Promise<void> {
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
