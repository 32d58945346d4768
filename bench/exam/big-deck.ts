import { monitorEventLoopDelay } from 'node:perf_hooks'
import { setTimeout } from 'node:timers/promises'
import { sql } from 'kysely'
import type { LearnerScope } from '../../core/learners/learner.ts'
import type { CoreDeps } from '../../core/scope.ts'
import { setExamMinutes } from '../../core/study/exams/change.ts'
import { sweepExams } from '../../core/study/exams/finish.ts'
import { choiceFor, examOutlooks } from '../../core/study/exams/outlook.ts'
import { startReview } from '../../core/study/rounds/review.ts'
import { acts, coreOn, examOnNewDeck } from './through-database.ts'

const DECK = { notes: 50_000, met: 40_000, days: 30 }

/** Other people's taps wait only while the event loop is held, so that is measured beside each step's own time. */
export async function measureBigDeck(base: CoreDeps, report: (step: string, tookMs: number, heldMs: number) => void) {
  const core = coreOn(base, 0)
  const { exam } = await acts(core, 'big', (actor) => examOnNewDeck(actor, DECK.notes, DECK.days))
  await sql`
    insert into memories (learner_id, note_id, slot, phase, step, stability, difficulty, reps, lapses, reviewed_at, due_at)
    select ${exam.learnerId}, id, 0, 'review', 0, stability, 1 + 9 * random(), 5, 0, at, at + stability * interval '1 day'
    from (select id, exp(7 * random() - 1) as stability, random() as share from notes order by id desc limit ${DECK.met}) drawn,
      lateral (select ${exam.startedAt}::timestamptz - (1 + stability * share) * interval '1 day' as at) last`.execute(
    core.db,
  )
  await sql`vacuum analyze`.execute(core.db)
  const tap = (act: (actor: LearnerScope) => Promise<unknown>) => () => acts(core, 'big', act)
  const steps = {
    'The first screen: five forecasts': tap((actor) => choiceFor(actor, exam)),
    'Choosing an amount': tap((actor) => setExamMinutes(actor, exam.id, 30).then(() => examOutlooks(actor))),
    'The line on home': tap(examOutlooks),
    'Starting the day’s round': tap(startReview),
    'The sweep that spreads the cards afterwards': () => sweepExams(coreOn(base, DECK.days + 1)),
  }
  for (const [step, act] of Object.entries(steps)) {
    const delay = monitorEventLoopDelay({ resolution: 1 })
    delay.enable()
    await setTimeout(5)
    const startMs = performance.now()
    await act()
    report(step, performance.now() - startMs, delay.max / 1e6)
    delay.disable()
  }
}
