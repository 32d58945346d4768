import type { NoteContent } from '../../../../core/decks/note-content.ts'
import { loadNotes } from '../../../../core/decks/notes.ts'
import { type NextDue, nextDue, type Selection } from '../../../../core/scheduling/queues.ts'
import { AGAIN } from '../../../../core/scheduling/schedule.ts'
import { type Plan, planToday } from '../../../../core/scheduling/today.ts'
import { accuracyOf } from '../../../../core/study/accuracy.ts'
import type { Round, Try } from '../../../../core/study/round.ts'
import { type CramExtra, cramRules } from '../../../../core/study/rounds/cram.ts'
import { type PracticeExtra, testRules, weakRules } from '../../../../core/study/rounds/practice.ts'
import { type ReviewExtra, reviewRules } from '../../../../core/study/rounds/review.ts'
import { MINUTE_MS } from '../../../../lib/clock.ts'
import { clipLine } from '../../contract/fit.ts'
import type { ActionButton, Span } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, primary, progressBar, type Text } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { spanText, whenText } from '../../widgets/time-text.ts'
import { noteLine } from '../decks/note-text.ts'
import type { RoundView } from '../round/view.ts'
import { reviewRest, reviewTest, reviewWeak } from './actions.ts'

const LISTED = { words: 6, characters: 70 }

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
    const { tries, activeMs, queue, extra } = round.state
    const plan = await planToday(context)
    const rest = queue.length === 0 && !!extra.rest && restButton(context, round, extra.rest)
    return {
      lines: [
        queue.length > 0 ? bold(t('round-stopped')) : completeLine(t('round-complete'), tries),
        accuracyLine(context, tries),
        tries.length > 0 && t('review-took', { took: spanText(t, activeMs) }),
        '',
        await stillDueLine(context, plan),
      ],
      buttons: [[rest || (await keepGoingButton(context, plan))]],
    }
  },
}

export const cramView: RoundView<CramExtra> = {
  kind: cramRules.kind,
  header({ t }, { state: { tries, queue, extra } }) {
    const done = extra.before + tries.length
    const place = queue[0]?.repair ? t('round-repair') : `${done + 1}/${extra.total}`
    return [`${t('cram-title')} ${progressBar(done, extra.total)} ${place}`]
  },
  summary(context, round) {
    const { t } = context
    const { tries, queue, extra } = round.state
    const title =
      queue.length > 0
        ? bold(t('round-stopped'))
        : completeLine(t(extra.last ? 'round-complete' : 'cram-complete'), tries)
    const rest = extra.total - extra.before - tries.length
    return {
      lines: [title, accuracyLine(context, tries)],
      buttons: [[queue.length === 0 && extra.last && restButton(context, round, rest)]],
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
        ...wordLines(
          context,
          missed.map((note) => ({ note, mark: '❌' })),
        ),
      ],
      buttons: [[button(context.t('button-another-test'), reviewTest(extra.deckId))]],
    }
  },
}

/** Leads to whatever is left of the day's ordinary review. */
export async function keepGoingButton(context: DialogScope, known?: Plan): Promise<ActionButton | false> {
  const { due, fresh } = known ?? (await planToday(context))
  const count = due.length + fresh.length
  return count > 0 && primary(context.t('button-keep-going', { count }), go('review'))
}

function restButton({ t }: DialogScope, { id }: Round, count: number): ActionButton {
  return primary(t('button-keep-going', { count }), reviewRest(id))
}

export function estimate(count: number, paceMs: number): { count: number; minutes: number } {
  return { count, minutes: Math.max(1, Math.round((count * paceMs) / MINUTE_MS)) }
}

/** As many of a round's words as a summary has room for. */
export function wordLines({ t }: DialogScope, words: readonly { note: NoteContent; mark: string }[]): string[] {
  const listed = words.slice(0, words.length > LISTED.words ? LISTED.words - 1 : LISTED.words)
  const lines = listed.map(({ note, mark }) => `${mark} ${clipLine(noteLine(note), LISTED.characters)}`)
  return words.length > listed.length
    ? [...lines, t('round-words-more', { count: words.length - listed.length })]
    : lines
}

export function completeLine(title: string, tries: readonly Try[]): Span {
  return bold(isNoneRight(tries) ? title : `${title} 🎉`)
}

export function accuracyLine({ t }: DialogScope, tries: readonly Try[]): Text | false {
  if (isNoneRight(tries)) return t('round-none-right')
  return tries.length > 0 && t('round-accuracy', { ...accuracyOf(tries) })
}

function isNoneRight(tries: readonly Try[]): boolean {
  return tries.length > 0 && accuracyOf(tries).right === 0
}

export function nextOrdinaryDue(context: DialogScope, selection?: Selection): Promise<NextDue | undefined> {
  return nextDue(context, { outsideExams: true, ...selection })
}

export function nextDueLine(context: DialogScope, next: NextDue | undefined): string | undefined {
  return next && context.t(next.isStep ? 'review-next-step' : 'review-next-due', { when: whenText(context, next.at) })
}

async function stillDueLine(context: DialogScope, { due, again }: Plan): Promise<string | undefined> {
  if (due.length === 0) return nextDueLine(context, await nextOrdinaryDue(context))
  return due.length > again ? context.t('review-still-due', { count: due.length }) : context.t('review-step-now')
}

function progressLine({ t }: DialogScope, { state: { tries, queue } }: Round): string {
  const total = tries.length + queue.filter((item) => !item.repair).length
  const place = queue[0]?.repair ? t('round-repair') : `${tries.length + 1}/${total}`
  return `${progressBar(tries.length, total)} ${place}`
}
