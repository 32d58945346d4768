import type { CardKey } from '../decks/cards.ts'
import type { Actor } from '../learners/learner.ts'

export async function prepareSpeech(_actor: Actor, _cards: readonly CardKey[]): Promise<void> {}
