import { randomUUID } from 'node:crypto'
import { charged } from '../../core/assistant/charges.ts'
import { loadNotes } from '../../core/decks/notes.ts'
import { checkAssistant, explainOnce } from '../../core/flows/assistant/access.ts'
import { lockLearner } from '../../core/learners/learner.ts'
import { isRefusal, NOT_FOUND, type Refusal } from '../../core/refusal.ts'
import { type CoreDeps, inScope } from '../../core/scope.ts'
import type { Listener, Voice } from '../../core/voice.ts'
import { SECOND_MS } from '../../lib/clock.ts'

/**
 * A short timeout, since a word is short and there is a fallback voice. Tokens are estimated from the text's length.
 */
const SPEAKING = { timeoutMs: 15 * SECOND_MS, tokensPerCharacter: 5 }

/**
 * The model server's text-to-speech, subject to the assistant's switches and limits. On a refusal, the next voice is
 * used.
 */
export function findModelVoice(core: CoreDeps): Voice | undefined {
  const { model } = core.installation
  if (!model?.can('speech')) return undefined
  return {
    name: 'model',
    speaks: () => model.can('speech'),
    async say(utterance, listener) {
      if (!listener) return undefined
      const { learnerId } = listener
      const tokens = utterance.text.length * SPEAKING.tokensPerCharacter
      // A repeated job finds the word stored, and does not come here.
      const charge = { learnerId, key: randomUUID(), allowance: 'aiSpokenWordsPerDay', mostTokens: tokens } as const
      const mp3 =
        (await checkAccess(core, listener)) ??
        (await charged<Uint8Array>(core, charge, async () => {
          const result = await model.speak(utterance, AbortSignal.timeout(SPEAKING.timeoutMs))
          return { result, tokens: isRefusal(result) ? 0 : tokens }
        }))
      if (isRefusal(mp3)) throw new Error(`The model did not speak: ${mp3.refused}`)
      return mp3
    },
  }
}

function checkAccess(core: CoreDeps, { learnerId, noteIds }: Listener): Promise<Refusal | undefined> {
  return inScope(core, async (scope) => {
    const actor = await lockLearner(scope, learnerId)
    if (!actor) return NOT_FOUND
    const deckIds = [...new Set((await loadNotes(actor, noteIds)).map(({ deckId }) => deckId))]
    const refusal = await checkAssistant(actor, { ability: 'speech', deckIds })
    if (!refusal) await explainOnce(actor, { learnerId })
    return refusal
  })
}
