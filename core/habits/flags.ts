import type { LearnerId } from '../../db/ids.ts'
import type { HabitTables } from '../../db/tables/habits.ts'
import type { Scope } from '../scope.ts'

export type XpFlag = Omit<HabitTables['xpFlags'], 'dismissedAt'> & { readonly name: string }

/** The latest first. */
export function openFlags({ tx }: Scope, limit: number): Promise<XpFlag[]> {
  return tx
    .selectFrom('xpFlags')
    .innerJoin('learners', 'learners.id', 'xpFlags.learnerId')
    .select(['learnerId', 'name', 'day', 'reason'])
    .where('dismissedAt', 'is', null)
    .orderBy('day', 'desc')
    .orderBy('learnerId')
    .orderBy('reason')
    .limit(limit)
    .execute()
}

/** Returns how many were open. */
export async function dismissFlags({ tx, now }: Scope, learnerId: LearnerId): Promise<number> {
  const { numUpdatedRows } = await tx
    .updateTable('xpFlags')
    .set({ dismissedAt: now })
    .where('learnerId', '=', learnerId)
    .where('dismissedAt', 'is', null)
    .executeTakeFirst()
  return Number(numUpdatedRows)
}
