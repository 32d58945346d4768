import { type SelectQueryBuilder, sql } from 'kysely'
import { seededRandom } from '../../../lib/random.ts'
import { hasAssistant } from '../../assistant/preferences.ts'
import { readableNotes } from '../../decks/notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { preferenceOf } from '../../learners/preferences.ts'
import { NEW_PER_DAY, REVIEWS_PER_DAY } from '../../scheduling/preferences.ts'
import { scheduledCards, startOfToday } from '../../scheduling/queues.ts'
import type { DailyProgress } from '../daily-progress.ts'
import { chooseQuests } from './deal.ts'
import { AVAILABILITY_LIMIT, type Availability } from './kind.ts'

const CARDS_A_MINUTE = 6
const PLAIN_CHARACTERS = 40

export async function assignQuests(actor: LearnerScope, daily: DailyProgress): Promise<void> {
  const availability = await availabilityOf(actor, daily)
  daily.quests = chooseQuests(daily.quests, daily.tallies, availability, seededRandom(actor.learner.id, daily.day))
}

/** One statement, as it runs on a day's first answer. Where it is rougher than the day's plan, it counts fewer. */
async function availabilityOf(actor: LearnerScope, { day, goal, habit }: DailyProgress): Promise<Availability> {
  const { tx, learner, now } = actor
  const reviewsPerDay = preferenceOf(actor, REVIEWS_PER_DAY)
  const count = <Tables, Name extends keyof Tables>(
    rows: SelectQueryBuilder<Tables, Name, object>,
    limit = AVAILABILITY_LIMIT,
  ) => sql<number>`(select count(*) from ${rows.limit(limit)} found)`
  const memory = sql`select from memories met where met.learner_id = ${learner.id} and met.note_id = notes.id`
  const notes = readableNotes(actor).select('notes.id')
  const askable = notes.where(sql<boolean>`not exists (${memory} and met.hold is not null)`)
  const scheduled = scheduledCards(actor).select('notes.id').distinct()
  const plain = askable.where(sql<boolean>`notes.gaps = '{}' and length(notes.back) between 1 and ${PLAIN_CHARACTERS}`)
  const due = scheduled
    .where('dueAt', '<=', now)
    .where(sql<boolean>`not exists (${memory} and met.reviewed_at >= ${startOfToday(actor)})`)
  const found = await tx
    .selectFrom('reviews')
    .where((where) => where.and({ learnerId: learner.id, day }))
    .where('source', '<>', 'import')
    .select([
      sql<number>`count(distinct (note_id, slot))`.as('answered'),
      sql<number>`count(distinct (note_id, slot)) filter (where before is null)`.as('met'),
      count(askable).as('notes'),
      count(plain).as('plainNotes'),
      count(notes.where(sql<boolean>`not exists (${memory})`)).as('fresh'),
      count(due, reviewsPerDay + 1).as('due'),
      count(scheduled.where('lapses', '>', 0).where('hold', 'is', null)).as('weak'),
    ])
    .executeTakeFirstOrThrow()
  const reviewsLeft = Math.max(0, reviewsPerDay - (found.answered - found.met))
  const freshLeft = found.due > reviewsLeft ? 0 : Math.max(0, preferenceOf(actor, NEW_PER_DAY) - found.met)
  return {
    ...found,
    due: Math.min(found.due, reviewsLeft),
    fresh: Math.min(found.fresh, freshLeft),
    goalCards: goal.unit === 'cards' ? goal.amount : goal.amount * CARDS_A_MINUTE,
    hasVision: hasAssistant(actor, 'vision'),
    offers: habit.offers,
  }
}
