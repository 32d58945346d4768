import type { Logger } from 'pino'
import { lockLearner } from '../../core/learners/learner.ts'
import { notify } from '../../core/learners/outbox.ts'
import { inScope } from '../../core/scope.ts'
import { wordReady } from '../../core/study/hear-word.ts'
import { makeSpeech, speechReady, spokenNotes } from '../../core/study/speech.ts'
import { type Speech, storeSpeech, unspoken, voicesFor } from '../../core/study/speech-store.ts'
import type { Listener, Utterance, Voice } from '../../core/voice.ts'
import { defineTask } from '../tasks/task.ts'

/** Each word is stored as soon as it is made, since the learner may be on its card already. */
export const makeSpeechTask = defineTask(makeSpeech, {
  async run({ core, log, asker }, { learnerId, noteIds, awaitedAt, word }) {
    const utterances = await inScope(core, async (scope) => {
      const actor = await lockLearner(scope, learnerId)
      return actor ? unspoken(actor, await spokenNotes(actor, noteIds)) : []
    })
    const listener = { learnerId, noteIds }
    const failing = new Set<Voice>()
    for (const { text, language } of utterances) {
      const speech = await speak(voicesFor(core, language), { text, language }, listener, failing, log)
      if (speech) await inScope(core, (scope) => storeSpeech(scope, { text, language }, speech))
    }
    if (asker && awaitedAt) await inScope(core, (scope) => notify(scope, asker, speechReady, awaitedAt))
    if (asker && word) await inScope(core, (scope) => notify(scope, asker, wordReady, word))
  },
})

/** Uses the first voice that succeeds. One that throws is added to `failing`, and skipped for the remaining words. */
async function speak(
  voices: readonly Voice[],
  utterance: Utterance,
  listener: Listener,
  failing: Set<Voice>,
  log: Logger,
): Promise<Speech | undefined> {
  let speech: Speech | undefined
  for (const voice of voices.filter((each) => !failing.has(each))) {
    try {
      const mp3 = speech?.mp3 ?? (await voice.say(utterance, listener)) ?? null
      const ipa = speech?.ipa ?? (await voice.transcribe?.(utterance)) ?? null
      speech = { voice: speech?.voice ?? voice.name, mp3, ipa }
    } catch (err) {
      failing.add(voice)
      log.warn({ err, voice: voice.name }, 'A voice failed')
    }
  }
  return speech
}
