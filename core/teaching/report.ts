import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { WorkId } from '../../db/tables/teaching.ts'
import { type Answer, disclose, mayLearn, type Reader, readerIn, type Source } from '../groups/disclosure.ts'
import { type Person, peopleOf } from '../groups/members.ts'
import { hardestFirst, type NoteTotal, withNotes } from '../groups/note-totals.ts'
import { blockedEitherWay } from '../learners/blocks.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { isRefusal, type Refusal } from '../refusal.ts'
import { AGAIN } from '../scheduling/schedule.ts'
import type { Scope } from '../scope.ts'
import { type ExamStanding, examStandings } from '../study/exams/set-work.ts'
import { STUDENT_ROLES } from './hand-out.ts'
import { sharesWork } from './sharing.ts'
import { type GroupWork, HOLDS_NOTE, loadWork, originOf, type Work } from './work.ts'

/** In the order that a teacher needs them. */
export const STATUSES = ['not-started', 'behind', 'on-course', 'private'] as const

export type Status = (typeof STATUSES)[number]

export interface StudentRow {
  /** None across a block. */
  readonly name: string | undefined
  readonly status: Status
  readonly standing: ExamStanding | undefined
}

export interface WorkReport extends GroupWork {
  readonly students: StudentRow[]
  /** Every card that was answered, the hardest first. `answers` and `misses` count people. */
  readonly cards: NoteTotal[]
}

export function statusOf(standing: ExamStanding | undefined): Exclude<Status, 'private'> {
  if (standing?.isOnCourse) return 'on-course'
  return standing?.hasStarted ? 'behind' : 'not-started'
}

export async function reportOf(actor: LearnerScope, id: WorkId): Promise<WorkReport | Refusal> {
  const found = await loadWork(actor, id, 'see-results')
  if (isRefusal(found)) return found
  const { group, work } = found
  const reader = await readerIn(actor, group)
  const people = await peopleOf(actor, group.id, STUDENT_ROLES)
  const sources = visibleSources(reader, found, people)
  const standings = await examStandings(actor, originOf(work), [...sources.keys()])
  const blocked = await blockedEitherWay(actor)

  const students = people.map(({ learnerId, name }): StudentRow => {
    const standing = standings.get(learnerId)
    const status = sources.has(learnerId) ? statusOf(standing) : 'private'
    return { name: blocked.has(learnerId) ? undefined : name, status, standing }
  })
  students.sort(
    (a, b) => STATUSES.indexOf(a.status) - STATUSES.indexOf(b.status) || (a.name ?? '').localeCompare(b.name ?? ''),
  )
  const { totals } = disclose(reader, await answersTo(actor, work, sources))
  return { ...found, students, cards: await withNotes(actor, hardestFirst(totals)) }
}

/** Nothing is final here, since anyone may agree later, which would show their part of an earlier total. */
function visibleSources(reader: Reader, { group }: GroupWork, people: readonly Person[]): Map<LearnerId, Source> {
  const sources = people.map((person): Source => {
    return { learnerId: person.learnerId, terms: sharesWork(group, person) ? 'shared' : 'private', isFinal: false }
  })
  return new Map(sources.filter((each) => mayLearn(reader, each) === 'name').map((each) => [each.learnerId, each]))
}

/** One for each person and note: right if they never missed it. Drills and quizzes have terms of their own. */
async function answersTo({ tx }: Scope, work: Work, sources: ReadonlyMap<LearnerId, Source>): Promise<Answer[]> {
  const { rows } = await sql<Pick<Answer, 'learnerId' | 'item' | 'isRight'>>`
    select learner_id, note_id as item, bool_and(rating <> ${AGAIN}) as is_right
    from set_work join notes on ${HOLDS_NOTE} join reviews on note_id = notes.id
    where set_work.id = ${work.id} and learner_id = any(${[...sources.keys()]})
      and at >= set_at and at < ends_at and source not in ('drill', 'quiz')
    group by learner_id, note_id`.execute(tx)
  return rows.flatMap((row) => {
    const source = sources.get(row.learnerId)
    return source ? { ...row, ...source, batch: originOf(work) } : []
  })
}
