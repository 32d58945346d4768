import { FORWARD, isGrammar, REVERSE } from '../../../../core/decks/cards.ts'
import { fillGaps } from '../../../../core/decks/gaps.ts'
import { hintFor } from '../../../../core/study/hints.ts'
import type { Question } from '../../../../core/study/question.ts'
import type { StudyCard } from '../../../../core/study/study-card.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, code, italic, type ScreenSpec, type Text } from '../../widgets/compose.ts'

/** Past this, a side is a passage and not a headline. */
const HEADLINE_CHARACTERS = 120

export function sideText(text: string): Text | false {
  return text !== '' && (text.length <= HEADLINE_CHARACTERS ? bold(text) : text)
}

export function promptLines({ note }: StudyCard, { prompt }: Question): ScreenSpec['lines'] {
  return [isGrammar(note) && `📐 ${note.front}`, sideText(prompt.text)]
}

/** The answer, with all else that the note knows. `ipa` stands in for a missing transcription. */
export function answerLines(
  { t }: DialogScope,
  { note, slot }: StudyCard,
  { answer }: Question,
  ipa?: string,
): ScreenSpec['lines'] {
  const isDirection = slot === FORWARD || slot === REVERSE
  const grammar = [
    note.transcription || ipa,
    note.partOfSpeech,
    note.plural && t('card-plural', { plural: note.plural }),
  ]
  return [
    '',
    answer.text !== '' && ['→ ', answer.text.length <= HEADLINE_CHARACTERS ? bold(answer.text) : answer.text],
    grammar.filter(Boolean).join(' · ') || undefined,
    '',
    !isDirection && !!note.back && note.back,
    !!note.example && !isGrammar(note) && italic(fillGaps(note.example)),
    note.remark || undefined,
    !!note.mnemonic && `🧠 ${note.mnemonic}`,
  ]
}

export function hintLines({ t }: DialogScope, card: StudyCard, question: Question): ScreenSpec['lines'] {
  if (!question.hints) return []
  const { outline, letters, example } = hintFor(card, question)
  return ['', ['💡 ', code(outline), ` · ${t('hint-letters', { count: letters })}`], !!example && italic(example)]
}
