import { createDeck } from '../../core/decks/decks.ts'
import { insertNotes } from '../../core/decks/write-notes.ts'
import { answerCard } from '../../core/flows/answer-card.ts'
import { findOrCreateLearner } from '../../core/learners/begin-action.ts'
import { addDays } from '../../core/learners/days.ts'
import { type LearnerScope, todayOf } from '../../core/learners/learner.ts'
import { isRefusal } from '../../core/refusal.ts'
import { forecastOf } from '../../core/scheduling/queues.ts'
import { AGAIN, GOOD } from '../../core/scheduling/schedule.ts'
import { type CoreDeps, inScope } from '../../core/scope.ts'
import { proposeExam, setExamMinutes } from '../../core/study/exams/change.ts'
import { sweepExams } from '../../core/study/exams/finish.ts'
import { examOutlooks } from '../../core/study/exams/outlook.ts'
import { PACE } from '../../core/study/pace.ts'
import { startReview } from '../../core/study/rounds/review.ts'
import { DAY_MS, later, MINUTE_MS } from '../../lib/clock.ts'
import type { Learner } from './learner.ts'
import type { Scenario } from './policies.ts'

const START = new Date('2026-03-02T12:00:00Z')

export function coreOn(core: CoreDeps, day: number): CoreDeps {
  return { ...core, clock: { now: () => later(START, day * DAY_MS) } }
}

export function acts<T>(core: CoreDeps, userId: string, act: (actor: LearnerScope) => Promise<T>): Promise<T> {
  const profile = { platform: 'web', workspace: '', userId, name: 'Ana' } as const
  return inScope(core, async (scope) => act(await findOrCreateLearner(scope, profile)))
}

export async function examOnNewDeck(actor: LearnerScope, cards: number, days: number) {
  const deck = await createDeck(actor, { name: 'Bench' })
  const notes = Array.from({ length: cards }, (_, n) => ({ note: { front: `Wort ${n}`, back: `word ${n}` } }))
  const noteIds = await insertNotes(actor, deck.id, notes)
  const exam = await proposeExam(actor, { deckIds: [deck.id] }, addDays(todayOf(actor), days))
  if (isRefusal(exam)) throw new Error(exam.refused)
  return { exam, noteIds }
}

/** The whole path that a chat takes, less the screens. Each answer takes the pace that is first assumed. */
export async function throughDatabase(core: CoreDeps, learner: Learner, { cards, days, answers }: Scenario) {
  const user = `exam ${cards}`
  const { noteIds, forecast } = await acts(coreOn(core, 0), user, async (actor) => {
    const made = await examOnNewDeck(actor, cards, days)
    await setExamMinutes(actor, made.exam.id, (answers * PACE.initialMs) / MINUTE_MS)
    return { ...made, forecast: (await examOutlooks(actor))[0]?.forecast ?? 0 }
  })
  for (let day = 0; day < days; day++) {
    await acts(coreOn(core, day), user, async (actor) => {
      let position = await startReview(actor)
      for (let given = 1; position?.card; given++) {
        const now = { ...actor, now: later(actor.now, given * PACE.initialMs) }
        const rating = learner.answer(noteIds.indexOf(position.card.noteId), day) ? GOOD : AGAIN
        position = await answerCard(now, await answerCard(now, position, { kind: 'reveal' }), { kind: 'grade', rating })
      }
    })
  }
  const after = coreOn(core, days + 1)
  const peak = () => acts(after, user, async (actor) => Math.max(...(await forecastOf(actor, 14)).counts))
  const asLeft = await peak()
  await sweepExams(after)
  return { forecast, peaks: [asLeft, await peak()] }
}
