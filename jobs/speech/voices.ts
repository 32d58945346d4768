import type { Model } from '../../core/model.ts'
import type { Voice } from '../../core/voice.ts'
import { findEspeak } from './espeak.ts'
import { findModelVoice } from './model-voice.ts'

/** Each gives its voice if this installation has what that needs. The best comes first. */
const FINDERS: readonly ((model: Model | undefined) => Promise<Voice | undefined> | Voice | undefined)[] = [
  findModelVoice,
  findEspeak,
]

export async function findVoices(model: Model | undefined): Promise<Voice[]> {
  const voices = await Promise.all(FINDERS.map((find) => find(model)))
  return voices.filter((voice) => voice !== undefined)
}
