import type { CoreDeps } from '../../core/scope.ts'
import type { Voice } from '../../core/voice.ts'
import { findEspeak } from './espeak.ts'
import { findModelVoice } from './model-voice.ts'

/** Each gives its voice if this installation has what that needs. The best comes first. */
const FINDERS: readonly ((core: CoreDeps) => Promise<Voice | undefined> | Voice | undefined)[] = [
  findModelVoice,
  findEspeak,
]

export async function findVoices(core: CoreDeps): Promise<Voice[]> {
  const voices = await Promise.all(FINDERS.map((find) => find(core)))
  return voices.filter((voice) => voice !== undefined)
}
