import type { MediaRef } from '../../../core/decks/note-content.ts'
import { preferenceOf } from '../../../core/learners/preferences.ts'
import { SOUND } from '../../../core/study/preferences.ts'
import type { Question } from '../../../core/study/question.ts'
import type { StudyCard } from '../../../core/study/study-card.ts'
import type { Context } from '../feature.ts'

export interface CardMedia {
  readonly media: MediaRef[]
  /** The prompt is there to be heard, so its text can be held back. */
  readonly audible: boolean
}

/** With sound off, only a side that is nothing but sound is still played. */
export async function mediaFor(
  context: Context,
  _card: StudyCard,
  question: Question,
  answered: boolean,
): Promise<CardMedia> {
  const wantsSound = preferenceOf(context, SOUND)
  const media = (answered ? [question.prompt, question.answer] : [question.prompt]).flatMap((side) =>
    (side.media ?? []).filter((ref) => ref.kind !== 'audio' || wantsSound || side.text === ''),
  )
  return { media, audible: media.some((ref) => ref.kind === 'audio') }
}
