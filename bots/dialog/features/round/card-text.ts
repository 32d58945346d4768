import { FORWARD, isGrammar, promptWithFurigana, REVERSE } from '../../../../core/decks/cards.ts'
import { fillGaps } from '../../../../core/decks/gaps.ts'
import { withoutFurigana } from '../../../../core/decks/rich/furigana.ts'
import { hintFor } from '../../../../core/study/hints.ts'
import type { Question } from '../../../../core/study/question.ts'
import type { StudyCard } from '../../../../core/study/study-card.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { code, italic, type ScreenSpec } from '../../widgets/compose.ts'
import { richLines, sideLines } from '../../widgets/rich-text.ts'

export function promptLines(card: StudyCard, { prompt }: Question, showsAnswer: boolean): ScreenSpec['lines'] {
  const { note, slot } = card
  const text = showsAnswer && prompt.text === card.prompt.text ? promptWithFurigana(note, slot) : prompt.text
  return [...(isGrammar(note) ? richLines(note.front, { lead: '📐 ' }) : []), ...sideLines(text)]
}

/** The answer, with all else that the note knows. `ipa` stands in for a missing transcription. */
export function answerLines(
  { t }: DialogScope,
  { note, slot, otherAnswers = [] }: StudyCard,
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
    ...sideLines(answer.text, '→ '),
    grammar.filter(Boolean).join(' · ') || undefined,
    ...otherAnswers.flatMap((other) => richLines(other, { lead: italic(`${t('card-also')} `) })),
    '',
    ...(isDirection ? [] : richLines(note.back)),
    ...(isGrammar(note) ? [] : richLines(fillGaps(note.example ?? ''), { style: 'italic' })),
    ...richLines(note.remark),
    ...richLines(note.mnemonic, { lead: '🧠 ' }),
  ]
}

export function hintLines({ t }: DialogScope, card: StudyCard, question: Question): ScreenSpec['lines'] {
  if (!question.hints) return []
  const { outline, letters, example = '' } = hintFor(card, question)
  return [
    '',
    ['💡 ', code(outline), ` · ${t('hint-letters', { count: letters })}`],
    ...richLines(withoutFurigana(example), { style: 'italic' }),
  ]
}
