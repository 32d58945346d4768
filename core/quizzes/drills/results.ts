import { type RawBuilder, sql } from 'kysely'
import type { DrillId, GroupId, LearnerId } from '../../../db/ids.ts'
import { loadGroup, type MyGroup } from '../../groups/group.ts'
import { type Member, membersOf } from '../../groups/members.ts'
import { addDays, dayOf } from '../../learners/days.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { isRefusal, type Refusal } from '../../refusal.ts'
import { DRILL_LIMITS, type Drill, drillsSince } from './drill.ts'

export interface TermResult {
  readonly front: string
  readonly back: string
  readonly answers: number
  readonly misses: number
}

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
  readonly terms: TermResult[]
  /** How many answers `terms` leaves out, for now or for good, to keep them private. */
  readonly withheld: number
  /** Only members who accepted rules that say so, and only what they answered since. */
  readonly people: PersonResult[]
}

export async function resultsOf(actor: LearnerScope, groupId: GroupId, days: number): Promise<Results | Refusal> {
  const group = await loadGroup(actor, groupId, 'see-results')
  if (isRefusal(group)) return group
  const drills = await drillsSince(actor, groupId, addDays(dayOf(actor.now, group.rules.timeZone), 1 - days))
  const drillIds = drills.map(({ id }) => id)
  const members = group.rules.ownerSeesResults ? await membersOf(actor, groupId) : []
  const sharers = members.filter((member) => member.sharesResults)
  const samples = samplesOf(actor, drillIds, sharers)
  const { rows } = await sql<{ count: number }>`
    select coalesce(sum(answers), 0)::int as count from (${samples}) as samples where not is_safe`.execute(actor.tx)
  const [terms, people] = [await termsIn(actor, samples), await peopleIn(actor, drillIds, sharers)]
  return { group, drills, terms, withheld: rows[0]?.count ?? 0, people }
}

/**
 * Each drill's answers to each term, split by what the reader knows of them: answers they can see, answers they once
 * could, and private ones. The last two are safe to add up only when large enough and final. Otherwise the reader
 * could work one person out by taking away what they know, or by looking before and after that person's turn.
 */
function samplesOf({ learner }: LearnerScope, drillIds: DrillId[], sharers: readonly Member[]): RawBuilder<unknown> {
  const sharerIds = sharers.map(({ learnerId }) => learnerId)
  return sql`
    select note_id, count(*) as answers, count(*) filter (where not is_right) as misses,
      is_seen or (is_closed and count(*) >= ${DRILL_LIMITS.smallestSample}) as is_safe
    from drill_answers join drills on drills.id = drill_id,
      lateral (select learner_id = ${learner.id} or (is_shared and learner_id = any(${sharerIds})) as is_seen) as reader
    where drill_id = any(${drillIds})
    group by drill_id, is_closed, note_id, is_seen, is_shared`
}

async function termsIn({ tx }: LearnerScope, samples: RawBuilder<unknown>): Promise<TermResult[]> {
  const { rows } = await sql<TermResult>`
    select front, back, sum(answers)::int as answers, sum(misses)::int as misses
    from (${samples}) as samples join notes on notes.id = note_id
    where is_safe and deleted_at is null
    group by notes.id
    order by sum(misses) / sum(answers) desc, sum(misses) desc, notes.id`.execute(tx)
  return rows
}

async function peopleIn(
  { tx }: LearnerScope,
  drillIds: DrillId[],
  sharers: readonly Member[],
): Promise<PersonResult[]> {
  const { rows } = await sql<Omit<PersonResult, 'name'> & { learnerId: LearnerId }>`
    select learner_id, count(distinct drill_id) as drills, count(*) as answers, count(*) filter (where is_right) as right
    from drill_answers where is_shared and drill_id = any(${drillIds})
    group by learner_id`.execute(tx)
  const byLearner = new Map(rows.map(({ learnerId, ...result }) => [learnerId, result]))
  return sharers
    .map(({ learnerId, name }) => ({ name, drills: 0, answers: 0, right: 0, ...byLearner.get(learnerId) }))
    .sort((a, b) => a.name.localeCompare(b.name))
}
