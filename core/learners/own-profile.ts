import { z } from 'zod'
import { type Refusal, refuse } from '../refusal.ts'
import { checkTerms } from './blocked-terms.ts'
import { type Account, type LearnerScope, updateLearner } from './learner.ts'
import { type Preference, preferenceOf, setPreference } from './preferences.ts'

export const PROFILE_LIMITS = { nameCharacters: 40, aboutCharacters: 140 }

/** While it is set, `learner.name` holds it. Otherwise that follows the platform's name. */
export const SHOWN_NAME: Preference<string> = {
  name: 'shownName',
  schema: z.string().max(PROFILE_LIMITS.nameCharacters),
  initial: '',
}

export const ABOUT: Preference<string> = {
  name: 'about',
  schema: z.string().max(PROFILE_LIMITS.aboutCharacters),
  initial: '',
}

/** One line, with nothing that reorders the text around it. */
export function asOneLine(typed: string): string {
  return typed
    .normalize('NFC')
    .replace(/\p{Bidi_Control}/gu, '')
    .replace(/[\s\p{Control}]+/gu, ' ')
    .trim()
}

/** What their groups and friends see. An empty name goes back to the platform's. */
export async function setProfile(
  actor: LearnerScope & { readonly account: Account },
  typed: { name: string; about: string },
): Promise<Refusal | undefined> {
  const [name, about] = [asOneLine(typed.name), asOneLine(typed.about)]
  const isReadable = name === '' || /[\p{L}\p{N}]/u.test(name.replace(/\p{Default_Ignorable_Code_Point}/gu, ''))
  const fits = SHOWN_NAME.schema.safeParse(name).success && ABOUT.schema.safeParse(about).success
  if (!isReadable || !fits) return refuse('profile-shape', PROFILE_LIMITS)
  const blocked = await checkTerms(actor, [name, about])
  if (blocked) return blocked
  const hadOwnName = preferenceOf(actor, SHOWN_NAME) !== ''
  await setPreference(actor, SHOWN_NAME, name)
  await setPreference(actor, ABOUT, about)
  if (name || hadOwnName) await updateLearner(actor, { name: name || actor.account.name })
  return undefined
}

/** Of several linked accounts, the one that gave the learner their name goes on giving it. */
export async function followPlatformName(actor: LearnerScope, before: string, name: string): Promise<void> {
  const follows = actor.learner.name === before && preferenceOf(actor, SHOWN_NAME) === ''
  if (follows && name !== '' && name !== before) await updateLearner(actor, { name })
}
