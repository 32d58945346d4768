import type { Scope } from '../scope.ts'

/** Nothing is public where nobody could answer a report about it. */
export async function isPublicSharingOn({ tx, installation }: Scope): Promise<boolean> {
  if (installation.operators.length === 0) return false
  return (await tx.selectFrom('publicSharing').select('isOn').executeTakeFirst())?.isOn ?? true
}

/** The caller has checked that an operator asks. */
export async function switchPublicSharing({ tx }: Scope, isOn: boolean): Promise<void> {
  await tx
    .insertInto('publicSharing')
    .values({ isOn })
    .onConflict((conflict) => conflict.column('isOnlyRow').doUpdateSet({ isOn }))
    .execute()
}
