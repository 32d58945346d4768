import { z } from 'zod'
import { listDecks } from '../decks/decks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, preferenceOf } from '../learners/preferences.ts'
import type { Ability } from '../model.ts'

export const ASSISTANT_ON: Preference<boolean> = { name: 'assistant', schema: z.boolean(), initial: true }

export const KNOWS_WHAT_IS_SENT: Preference<boolean> = {
  name: 'assistantExplained',
  schema: z.boolean(),
  initial: false,
}

export const languagePair = z.object({ front: z.string().optional(), back: z.string() })

/** The language being learned, where that is known, and the one that meanings are given in. */
export type Languages = z.infer<typeof languagePair>

export const LANGUAGES: Preference<Languages | undefined> = {
  name: 'assistantLanguages',
  schema: languagePair.optional(),
  initial: undefined,
}

/** Whether to show the assistant's buttons. `checkAssistant` decides whether a request is allowed. */
export function hasAssistant(actor: LearnerScope, ability: Ability = 'chat'): boolean {
  return !!actor.installation.model?.can(ability) && preferenceOf(actor, ASSISTANT_ON)
}

export function ownLanguage({ learner }: LearnerScope): string {
  return learner.locale?.split(/[-_]/)[0] || 'en'
}

/** Those that the learner chose, else those of their newest deck. */
export async function usualLanguages(actor: LearnerScope): Promise<Languages> {
  const chosen = preferenceOf(actor, LANGUAGES)
  if (chosen) return chosen
  const deck = (await listDecks(actor)).findLast(({ frontLanguage }) => frontLanguage)
  return { front: deck?.frontLanguage ?? undefined, back: deck?.backLanguage ?? ownLanguage(actor) }
}
