import type { LearnerId, NoteId } from '../db/ids.ts'

/** Words to be said, in a BCP 47 language. */
export interface Utterance {
  readonly text: string
  readonly language: string
}

/** For whom words are read, and from which notes. A voice that uses a remote server needs it, to check rights and limits. */
export interface Listener {
  readonly learnerId: LearnerId
  readonly noteIds: readonly NoteId[]
}

/** Something that can read a word aloud. Only jobs may call `say` and `transcribe`, which are slow. */
export interface Voice {
  readonly name: string
  speaks(language: string): boolean
  /** An MP3, or undefined if it cannot read this text. Throws on a transient error. */
  say(utterance: Utterance, listener?: Listener): Promise<Uint8Array | undefined>
  /** In IPA, without brackets. */
  transcribe?(utterance: Utterance): Promise<string | undefined>
}
