import { loadNotes } from '../../../../core/decks/notes.ts'
import { nextDue, type Selection } from '../../../../core/scheduling/queues.ts'
import { AGAIN } from '../../../../core/scheduling/schedule.ts'
import { planToday } from '../../../../core/scheduling/today.ts'
import { accuracyOf } from '../../../../core/study/accuracy.ts'
import type { Round, Try } from '../../../../core/study/round.ts'
import { type PracticeExtra, testRules, weakRules } from '../../../../core/study/rounds/practice.ts'
import { type ReviewExtra, reviewRules } from '../../../../core/study/rounds/review.ts'
import { MINUTE_MS } from '../../../../lib/clock.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, primary, progressBar, type Text } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { spanText, whenText } from '../../widgets/time-text.ts'
import { noteLine } from '../decks/note-text.ts'
import type { RoundView } from '../round/view.ts'
import { reviewTest, reviewWeak } from './actions.ts'

export const reviewView: RoundView<ReviewExtra> = {
  kind: reviewRules.kind,
  header(context, round) {
    const { t } = context
    const { extra, activeMs, paceMs, queue, tries } = round.state
    if (extra.boxMs) {
      const left = spanText(t, extra.boxMs - activeMs)
      return [`${progressBar(activeMs, extra.boxMs)} ${t('review-time-left', { left })}`]
    }
    const opening = t(extra.quiz ? 'quiz-opening' : 'review-opening', estimate(queue.length, paceMs))
    return tries.length === 0 ? [progressLine(context, round), opening] : [progressLine(context, round)]
  },
  async summary(context, round) {
    const { t } = context
    const { tries, activeMs, paceMs } = round.state
    const { due, fresh } = await planToday(context)
    const left = due.length + fresh.length
    return {
      lines: [
        bold(t(round.state.queue.length > 0 ? 'round-stopped' : 'round-complete')),
        accuracyLine(context, tries),
        tries.length > 0 &&
          t('review-took', { took: spanText(t, activeMs), expected: spanText(t, tries.length * paceMs) }),
        '',
        due.length > 0 ? t('review-still-due', { count: due.length }) : await nextDueLine(context),
      ],
      buttons: [[left > 0 && primary(t('button-keep-going', { count: left }), go('review'))]],
    }
  },
}

export const weakView: RoundView<PracticeExtra> = {
  kind: weakRules.kind,
  header: (context, round) => [`${context.t('weak-title')} ${progressLine(context, round)}`],
  summary: (context, { state }) => ({
    lines: [
      bold(context.t(state.queue.length > 0 ? 'round-stopped' : 'weak-complete')),
      accuracyLine(context, state.tries),
    ],
    buttons: [[button(context.t('button-another-round'), reviewWeak(state.extra.deckId))]],
  }),
}

export const testView: RoundView<PracticeExtra> = {
  kind: testRules.kind,
  hidesVerdicts: true,
  header: (context, round) => [`${context.t('test-title')} ${progressLine(context, round)}`],
  async summary(context, { state: { tries, queue, extra } }) {
    const missed = await loadNotes(
      context,
      tries.flatMap((tried) => (tried.rating === AGAIN ? [tried.noteId] : [])),
    )
    return {
      lines: [
        bold(context.t(queue.length > 0 ? 'round-stopped' : 'test-complete')),
        accuracyLine(context, tries),
        '',
        missed.length > 0 && context.t('test-missed'),
        ...missed.map((note) => `❌ ${noteLine(note)}`),
      ],
      buttons: [[button(context.t('button-another-test'), reviewTest(extra.deckId))]],
    }
  },
}

export function estimate(count: number, paceMs: number): { count: number; minutes: number } {
  return { count, minutes: Math.max(1, Math.round((count * paceMs) / MINUTE_MS)) }
}

export function accuracyLine({ t }: DialogScope, tries: readonly Try[]): Text | false {
  return tries.length > 0 && t('round-accuracy', { ...accuracyOf(tries) })
}

export async function nextDueLine(context: DialogScope, selection?: Selection): Promise<string | undefined> {
  const next = await nextDue(context, selection)
  return next && context.t('review-next-due', { when: whenText(context, next) })
}

function progressLine({ t }: DialogScope, { state: { tries, queue } }: Round): string {
  const total = tries.length + queue.filter((item) => !item.repair).length
  const place = queue[0]?.repair ? t('round-repair') : `${tries.length + 1}/${total}`
  return `${progressBar(tries.length, total)} ${place}`
}
