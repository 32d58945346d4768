import { type Audience, loadSharing, setAudience } from '../../core/catalog/share.ts'
import type { DeckId } from '../../db/ids.ts'
import { granted } from '../groups/scene.ts'
import type { Learner } from '../world.ts'

/** Nobody in these stories is the operator. It is enough that there is one. */
export const WITH_OPERATOR = { OPERATORS: 'telegram:1' }

export function shares(author: Learner, id: DeckId, audience: Audience) {
  return author.acts(async (actor) => granted(setAudience(actor, await granted(loadSharing(actor, id)), audience)))
}

export async function tapsInTurn(person: Learner, ...labels: (string | RegExp)[]) {
  for (const label of labels) await person.taps(label)
}
