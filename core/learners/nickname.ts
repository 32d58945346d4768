import { type RawBuilder, sql } from 'kysely'
import { z } from 'zod'
import { type Refusal, refuse } from '../refusal.ts'
import { checkTerms } from './blocked-terms.ts'
import type { LearnerScope } from './learner.ts'
import { type Preference, preferenceOf, setPreference } from './preferences.ts'

export const NICKNAME_LIMITS = { min: 2, max: 24 }

/** Words and digits only, which leaves no room for an address or a mention. */
const SHAPE = /^[\p{L}\p{N}][\p{L}\p{M}\p{N} '’_-]*$/u

const NICKNAME: Preference<string | null> = {
  name: 'nickname',
  schema: z.string().min(NICKNAME_LIMITS.min).max(NICKNAME_LIMITS.max).regex(SHAPE).nullable(),
  initial: null,
}

/** The only name that strangers see. It is never taken from the platform. */
export function nicknameOf(actor: LearnerScope): string | null {
  return preferenceOf(actor, NICKNAME)
}

/** The nickname in a query that has joined `learners` under this name. */
export function nicknameIn(table: string): RawBuilder<string | null> {
  return sql`${sql.table(table)}.preferences ->> 'nickname'`
}

export async function setNickname(actor: LearnerScope, typed: string): Promise<Refusal | undefined> {
  const blocked = await checkTerms(actor, [typed])
  if (blocked) return blocked
  const isValid = await setPreference(actor, NICKNAME, typed.normalize('NFC').replace(/\s+/g, ' ').trim())
  return isValid ? undefined : refuse('nickname-shape', NICKNAME_LIMITS)
}

export async function dropNickname(actor: LearnerScope): Promise<void> {
  await setPreference(actor, NICKNAME, null)
}
