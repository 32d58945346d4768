import type { GroupId } from '../../../db/ids.ts'
import { groupBy } from '../../../lib/statistics.ts'
import { type Answer, disclose, readerIn } from '../../groups/disclosure.ts'
import { loadGroup, type MyGroup } from '../../groups/group.ts'
import { type Member, membersOf } from '../../groups/members.ts'
import { hardestFirst, type NoteTotal, withNotes } from '../../groups/note-totals.ts'
import { addDays, type Day, dayOf, mondayOf } from '../../learners/days.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, type Refusal } from '../../refusal.ts'
import { drillAnswers } from './answers.ts'
import { type Drill, drillsSince } from './drill.ts'
import { poolByWeek } from './pool-answers.ts'

export interface PersonResult {
  readonly name: string
  readonly drills: number
  readonly answers: number
  readonly right: number
}

export interface Results {
  readonly group: MyGroup
  /** Oldest first. */
  readonly drills: Drill[]
  /** The hardest first. */
  readonly terms: NoteTotal[]
  /** How many answers `terms` leaves out, for now or for good, to keep them private. */
  readonly withheld: number
  /** `terms` holds private answers, so its misses are lower bounds. */
  readonly isCapped: boolean
  /** Only members who accepted rules that say so, and only what they answered since. */
  readonly people: PersonResult[]
}

export async function resultsOf(actor: LearnerScope, groupId: GroupId, days: number): Promise<Results | Refusal> {
  const group = await loadGroup(actor, groupId, 'see-results')
  if (isRefusal(group)) return group
  const today = dayOf(actor.now, group.rules.timeZone)
  const firstDay = addDays(today, 1 - days)
  const drills = await drillsSince(actor, groupId, firstDay)
  const reader = await readerIn(actor, group)
  const answers = await drillAnswers(
    actor,
    drills.map(({ id }) => id),
  )
  const mondays = new Map(drills.map(({ id, day }) => [`drill:${id}`, mondayOf(day)]))
  const unclosed = new Set(drills.filter(({ isClosed }) => !isClosed).map(({ day }) => mondayOf(day)))
  const wholeWeekOf = (batch: string): Day | undefined => {
    const monday = mondays.get(batch)
    return monday && monday >= firstDay && monday < mondayOf(today) && !unclosed.has(monday) ? monday : undefined
  }
  const { named, totals, withheld } = disclose(reader, poolByWeek(answers, wholeWeekOf))
  const sharers = (await membersOf(actor, groupId)).filter(({ learnerId }) => reader.sharers.has(learnerId))
  const terms = await withNotes(actor, hardestFirst(totals))
  const isCapped = named.length + withheld < answers.length
  return { group, drills, terms, withheld, isCapped, people: peopleIn(named, sharers) }
}

function peopleIn(named: readonly Answer[], sharers: readonly Member[]): PersonResult[] {
  const byLearner = groupBy(named, ({ learnerId }) => learnerId)
  return sharers
    .map(({ learnerId, name }) => {
      const own = byLearner.get(learnerId) ?? []
      const drills = new Set(own.map(({ batch }) => batch)).size
      return { name, drills, answers: own.length, right: own.filter(({ isRight }) => isRight).length }
    })
    .sort((a, b) => a.name.localeCompare(b.name))
}
