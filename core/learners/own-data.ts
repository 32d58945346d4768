import { json } from '../../db/json.ts'
import type { Scope } from '../scope.ts'
import type { LearnerData } from './learner-data.ts'
import { listAccounts } from './linked-accounts.ts'
import { SHOWN_NAME } from './own-profile.ts'
import { preferenceOf } from './preferences.ts'

/** The learner's own row, their accounts, and their pending outbox rows. */
export const ownData: LearnerData = {
  tables: ['learners', 'accounts', 'outbox', 'linkCodes', 'linkGuesses', 'dataArchives'],

  /** A setting that both have made stays as `into` has it. */
  async merge(into, from) {
    const { tx, learner } = into
    const other = await tx.selectFrom('learners').selectAll().where('id', '=', from).executeTakeFirstOrThrow()
    const ownName = preferenceOf(into, SHOWN_NAME)
    const theirName = preferenceOf({ ...into, learner: other }, SHOWN_NAME)
    const takesTheirName = !ownName && theirName
    const merged = {
      name: takesTheirName || learner.name,
      locale: learner.locale ?? other.locale,
      timeZone: learner.timeZone ?? other.timeZone,
      groupTimeZone: learner.groupTimeZone ?? other.groupTimeZone,
      preferences: {
        ...other.preferences,
        ...learner.preferences,
        ...(takesTheirName && { [SHOWN_NAME.name]: theirName }),
      },
      news: [...other.news, ...learner.news],
      // Pinned, since the default is the oldest account, which the merge may change.
      noticeAccountId: (await listAccounts(into)).find((account) => account.getsReminders)?.id,
      earliestDay: greatest(learner.earliestDay, other.earliestDay),
      suspendedUntil: greatest(learner.suspendedUntil, other.suspendedUntil),
      createdAt: new Date(Math.min(learner.createdAt.getTime(), other.createdAt.getTime())),
    }
    await tx
      .updateTable('learners')
      .set({ ...merged, preferences: json(merged.preferences), news: json(merged.news) })
      .where('id', '=', learner.id)
      .execute()
    Object.assign(learner, merged)
    for (const table of ['accounts', 'outbox', 'dataArchives'] as const) {
      await tx.updateTable(table).set({ learnerId: learner.id }).where('learnerId', '=', from).execute()
    }
  },

  async export(actor) {
    const { tx, learner } = actor
    const accounts = await listAccounts(actor)
    const ids = accounts.map((account) => account.id)
    return {
      profile: learner,
      accounts,
      messagesAndJobs: await tx
        .selectFrom('outbox')
        .select(['kind', 'data', 'state', 'accountId', 'createdAt'])
        .where('learnerId', '=', learner.id)
        .orderBy('id')
        .execute(),
      linkCodes: await tx
        .selectFrom('linkCodes')
        .select(['accountId', 'expiresAt'])
        .where('accountId', 'in', ids)
        .execute(),
      wrongLinkCodes: await tx.selectFrom('linkGuesses').selectAll().where('accountId', 'in', ids).execute(),
    }
  },
}

export async function dropExpired({ tx, now }: Scope): Promise<void> {
  for (const table of ['linkCodes', 'linkGuesses', 'dataArchives'] as const) {
    await tx.deleteFrom(table).where('expiresAt', '<=', now).execute()
  }
}

function greatest<Value extends Date | string>(a: Value | null, b: Value | null): Value | null {
  return a === null || (b !== null && b > a) ? b : a
}
