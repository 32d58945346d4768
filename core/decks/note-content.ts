/** A picture, sound or short video, named by the SHA-256 of its bytes in hex. */
export interface MediaRef {
  hash: string
  kind: 'picture' | 'audio' | 'video'
  /** A front's picture with the answer covered. Once the card is turned, the back's takes its place. */
  masked?: true
}

export interface MediaFile extends MediaRef {
  mimeType: string
  bytes: Uint8Array
}

/**
 * What a note says, as plain text in which formulas, fenced code and tables are notation (`rich/blocks.ts`).
 * A side may be empty only if it has media, or if it is the back of a front with
 * gaps (`{{c1::answer::hint}}`), which makes one card for each gap number.
 */
export interface NoteContent {
  /** A noun's article is part of it: `der Hund`. */
  front: string
  back: string
  example?: string
  transcription?: string
  article?: string
  plural?: string
  partOfSpeech?: string
  level?: string
  remark?: string
  tags?: string[]
  wrongOptions?: string[]
  frontMedia?: MediaRef[]
  backMedia?: MediaRef[]
}
