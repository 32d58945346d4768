import { isFaithfulAsText } from '../../../../core/decks/rich/plain.ts'
import type { Verdict } from '../../../../core/study/round.ts'
import type { Span } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, italic, type ScreenSpec, strike } from '../../widgets/compose.ts'
import { richLines } from '../../widgets/rich-text.ts'
import { spanText } from '../../widgets/time-text.ts'
import { textLine } from '../decks/note-text.ts'

const MARKS = { correct: '✅', almost: '🟡', wrong: '❌' }
/** An answer that the learner has just seen is clipped short. A correction gets more room. */
const CHARACTERS = { reminder: 60, correction: 400 }

export function verdictLines({ t }: DialogScope, verdict: Verdict, showsWait: boolean): ScreenSpec['lines'] {
  const { outcome, by, mode, given, difference, review } = verdict
  if (mode === 'read' && !review) return []
  const corrects = by !== 'self' && outcome !== 'correct'
  // A line would lose the shape of code or of a formula, which is what the learner got wrong.
  const isShownWhole =
    corrects &&
    verdict.answer.length <= CHARACTERS.correction &&
    (verdict.answer.includes('```') || !isFaithfulAsText(verdict.answer))
  const answer = isShownWhole ? '' : textLine(verdict.answer, corrects ? CHARACTERS.correction : CHARACTERS.reminder)
  const prompt = textLine(verdict.prompt, CHARACTERS.reminder)
  const mark = by === 'self' && outcome === 'wrong' ? '🔁' : MARKS[outcome]
  const wait =
    showsWait && review && outcome !== 'wrong' && ` · ${t('verdict-back-in', { wait: spanText(t, review.intervalMs) })}`
  return [
    [`${mark} `, prompt, !!prompt && !!answer && ' — ', corrects ? bold(answer) : answer, wait],
    ...(isShownWhole ? richLines(verdict.answer, { lead: '→ ' }) : []),
    difference && [t('verdict-almost'), ' ', ...difference.map(differenceSpan)],
    outcome === 'wrong' && !!given && italic(t('verdict-given', { given: textLine(given, CHARACTERS.reminder) })),
    review?.leech && `🩹 ${t('verdict-leech')}`,
  ]
}

function differenceSpan({ text, kind }: NonNullable<Verdict['difference']>[number]): Span {
  return kind === 'same' ? { text } : kind === 'missing' ? bold(text) : strike(text)
}
