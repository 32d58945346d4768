import type { Voice } from '../../core/voice.ts'
import { findEspeak } from './espeak.ts'

/** Each gives its voice if this installation has what that needs. The best comes first. */
const FINDERS: readonly ((env: NodeJS.ProcessEnv) => Promise<Voice | undefined> | Voice | undefined)[] = [findEspeak]

export async function findVoices(env: NodeJS.ProcessEnv): Promise<Voice[]> {
  const voices = await Promise.all(FINDERS.map((find) => find(env)))
  return voices.filter((voice) => voice !== undefined)
}
