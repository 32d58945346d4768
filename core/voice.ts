/** Words to be said, in a BCP 47 language. */
export interface Utterance {
  readonly text: string
  readonly language: string
}

/** Something that can read a word aloud. Only jobs may call `say` and `transcribe`, which are slow. */
export interface Voice {
  readonly name: string
  speaks(language: string): boolean
  /** An MP3, or none where it cannot read this text. Throws on a passing fault. */
  say(utterance: Utterance): Promise<Uint8Array | undefined>
  /** In IPA, without brackets. */
  transcribe?(utterance: Utterance): Promise<string | undefined>
}
