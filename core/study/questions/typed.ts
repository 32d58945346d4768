import { withoutFurigana } from '../../decks/rich/furigana.ts'
import { plainOf } from '../../decks/rich/plain.ts'
import type { QuestionType } from '../question.ts'
import { languagesOf } from '../study-card.ts'
import { alsoRight, pairsLike } from './distractors.ts'

/** Nobody can be expected to reproduce a longer answer word for word. */
const MAX_TYPED_CHARACTERS = 80

export const typed: QuestionType = async ({ card, neighbours }) => {
  const { prompt, answer } = card
  const text = plainOf(withoutFurigana(answer.text))
  if (!text || text.length > MAX_TYPED_CHARACTERS || text.includes('\n')) return undefined
  const accepted = [answer.text, ...alsoRight(card, pairsLike(card, await neighbours()))]
  return { type: 'typed', mode: 'type', prompt, answer, accepted, language: languagesOf(card).answer }
}
