import type { LearnerId, NoteId } from '../db/ids.ts'
import type { CoreDeps } from './scope.ts'

/** Words to be said, in a BCP 47 language. */
export interface Utterance {
  readonly text: string
  readonly language: string
}

/** For whom words are read, and from which notes. A voice that sends them away is silent without one. */
export interface Listener {
  readonly core: CoreDeps
  readonly learnerId: LearnerId
  readonly noteIds: readonly NoteId[]
}

/** Something that can read a word aloud. Only jobs may call `say` and `transcribe`, which are slow. */
export interface Voice {
  readonly name: string
  speaks(language: string): boolean
  /** An MP3, or none where it cannot read this text. Throws on a passing fault. */
  say(utterance: Utterance, listener?: Listener): Promise<Uint8Array | undefined>
  /** In IPA, without brackets. */
  transcribe?(utterance: Utterance): Promise<string | undefined>
}
