import { FORWARD } from '../../../../core/decks/cards.ts'
import type { MediaRef } from '../../../../core/decks/note-content.ts'
import { preferenceOf } from '../../../../core/learners/preferences.ts'
import { SOUND } from '../../../../core/study/preferences.ts'
import type { Question } from '../../../../core/study/question.ts'
import { utteranceOf } from '../../../../core/study/speech.ts'
import { loadSpeech } from '../../../../core/study/speech-store.ts'
import type { StudyCard } from '../../../../core/study/study-card.ts'
import type { Attachment } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'

export interface CardMedia {
  readonly media: MediaRef[]
  /** The word as a voice says it. */
  readonly speech?: Attachment
  /** The prompt is there to be heard, so its text can be held back. */
  readonly audible?: boolean
  /** A voice could say the word, if asked. Sound takes a new message, so it does not come with every card. */
  readonly canHear?: boolean
  /** A voice's transcription, for a note that has none. */
  readonly ipa?: string
}

/** With sound off, only a side that is nothing but sound is still played. */
export async function mediaFor(
  context: DialogScope,
  card: StudyCard,
  question: Question,
  answered: boolean,
): Promise<CardMedia> {
  const wantsSound = preferenceOf(context, SOUND)
  const sides = answered ? [question.prompt, question.answer] : [question.prompt]
  const media = sides
    .flatMap((side) => (side.media ?? []).filter((ref) => ref.kind !== 'audio' || wantsSound || side.text === ''))
    .filter((ref) => !(answered && ref.masked))
  if (media.some((ref) => ref.kind === 'audio')) return { media, audible: true }

  // On any other card, the front is the answer.
  const utterance =
    (answered || card.slot === FORWARD || question.listen) && utteranceOf(context, card.note, card.deck.frontLanguage)
  if (!utterance) return { media }
  const plays = question.mode === 'read' || question.listen
  const made = plays || answered ? await loadSpeech(context, utterance) : undefined
  const ipa = made?.ipa ? `[${made.ipa}]` : undefined
  if (plays && made?.mp3) return { media, ipa, speech: speechAttachment(context, made.mp3), audible: true }
  return { media, ipa, canHear: made?.mp3 !== null && (question.mode === 'flip' || question.mode === 'read') }
}

export function speechAttachment({ t }: DialogScope, bytes: Uint8Array): Attachment {
  return { kind: 'audio', mimeType: 'audio/mpeg', name: 'word.mp3', bytes, description: t('media-audio') }
}
