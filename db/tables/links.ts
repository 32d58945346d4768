import type { Generated } from 'kysely'
import type { AccountId, LearnerId } from '../ids.ts'

export interface LinkTables {
  linkCodes: {
    id: Generated<number>
    /** The account that was given the code. */
    accountId: AccountId
    /** SHA-256, in hex. The code itself is not kept. */
    hash: string
    /** The account that entered it, after which nobody else can. */
    claimantId: AccountId | null
    confirmed: Generated<boolean>
    expiresAt: Date
  }
  /** Wrong codes that an account has entered lately. */
  linkGuesses: { accountId: AccountId; misses: number; expiresAt: Date }
  /** The zip files of a learner's data, while they wait to be sent. */
  dataArchives: { id: Generated<number>; learnerId: LearnerId; bytes: Uint8Array; expiresAt: Date }
}
