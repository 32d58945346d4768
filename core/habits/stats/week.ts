import { sql } from 'kysely'
import { readableNotes } from '../../decks/notes.ts'
import { addDays, type Day } from '../../learners/days.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { schedulerOf } from '../../scheduling/preferences.ts'
import { AGAIN } from '../../scheduling/schedule.ts'
import { planToday } from '../../scheduling/today.ts'
import { type Answers, percentRight } from './progress.ts'

const WEEK = {
  weakTopics: 3,
  /** Fewer answers say too little about a topic, or about retention. */
  minAnswers: 5,
  weakBelowShare: 0.8,
  /** How many points under the learner's own target their retention may fall before it is worth a word. */
  retentionSlack: 10,
  steadyDays: 4,
}

export type Advice = 'catch-up' | 'come-back' | 'weak-words' | 'study-often' | 'learn-more' | 'add-cards' | 'keep-going'

export interface Week {
  readonly firstDay: Day
  readonly lastDay: Day
  readonly activeDays: number
  /** Cards met for the first time. */
  readonly learned: number
  /** Answers to cards that had been met before. */
  readonly reviewed: number
  /** True retention: of the cards that had left their learning steps, the percentage recalled at the day's first try. */
  readonly retention: number | undefined
  /** Tags, or decks for notes without any. The weakest first. */
  readonly weakTopics: readonly { name: string; percent: number }[]
}

interface Outlook {
  readonly backlog: number
  readonly due: number
  readonly fresh: number
  readonly targetPercent: number
}

/** The seven days from `firstDay`. History that came with an import is not the week's work. */
export async function weekFrom(actor: LearnerScope, firstDay: Day): Promise<Week> {
  const lastDay = addDays(firstDay, 6)
  const { recalls, recalled, ...counts } = await actor.tx
    .selectFrom(reviewsIn(actor, firstDay, lastDay))
    .select([
      sql<number>`count(distinct day)`.as('activeDays'),
      sql<number>`count(*) filter (where phase is null)`.as('learned'),
      sql<number>`count(*) filter (where phase is not null)`.as('reviewed'),
      sql<number>`count(*) filter (where phase = 'review' and try = 1)`.as('recalls'),
      sql<number>`count(*) filter (where phase = 'review' and try = 1 and rating > ${AGAIN})`.as('recalled'),
    ])
    .executeTakeFirstOrThrow()
  const retention = percentRight([{ answers: recalls, right: recalled }])
  const topics = await weakTopics(actor, firstDay, lastDay)
  const named = topics.map((topic) => ({ name: topic.name, percent: percentRight([topic]) ?? 0 }))
  return { firstDay, lastDay, ...counts, retention, weakTopics: named }
}

export async function adviceFor(actor: LearnerScope, week: Week): Promise<Advice> {
  const { backlog, due, fresh } = await planToday(actor)
  const targetPercent = schedulerOf(actor).retention * 100
  return advise(week, { backlog, due: due.length, fresh: fresh.length, targetPercent })
}

/** The first that applies, from the most pressing. */
export function advise(week: Week, { backlog, due, fresh, targetPercent }: Outlook): Advice {
  const isForgetting = week.reviewed >= WEEK.minAnswers && (week.retention ?? 100) < targetPercent - WEEK.retentionSlack
  if (backlog > 0) return 'catch-up'
  if (week.activeDays === 0 && due + fresh > 0) return 'come-back'
  if (isForgetting || week.weakTopics.length > 0) return 'weak-words'
  if (due + fresh === 0) return 'add-cards'
  if (week.activeDays < WEEK.steadyDays) return 'study-often'
  return week.learned === 0 && fresh > 0 ? 'learn-more' : 'keep-going'
}

function reviewsIn({ tx, learner }: LearnerScope, firstDay: Day, lastDay: Day) {
  return tx
    .selectFrom('reviews')
    .select(['noteId', 'rating', 'day', sql<string | null>`before ->> 'phase'`.as('phase')])
    .select(sql<number>`row_number() over (partition by note_id, slot, day order by id)`.as('try'))
    .where('learnerId', '=', learner.id)
    .where('day', '>=', firstDay)
    .where('day', '<=', lastDay)
    .where('source', '<>', 'import')
    .as('week')
}

/** Not knowing a card on first meeting it is no weakness, so those answers are left out. */
function weakTopics(actor: LearnerScope, firstDay: Day, lastDay: Day): Promise<(Answers & { name: string })[]> {
  const tags = sql`coalesce(notes.details -> 'tags', '[]') || to_jsonb(coalesce(marks.tags, '{}'))`
  const topics = sql<{ name: string }>`(
    select distinct jsonb_array_elements_text(coalesce(nullif(${tags}, '[]'), jsonb_build_array(decks.name))))`
  const share = sql<number>`avg((rating > ${AGAIN})::int)`
  return readableNotes(actor)
    .innerJoin('decks', 'decks.id', 'notes.deckId')
    .innerJoin(reviewsIn(actor, firstDay, lastDay), 'week.noteId', 'notes.id')
    .crossJoinLateral(topics.as<'topic'>(sql`topic (name)`))
    .select([
      'topic.name',
      sql<number>`count(*)`.as('answers'),
      sql<number>`count(*) filter (where rating > ${AGAIN})`.as('right'),
    ])
    .where('week.phase', 'is not', null)
    .groupBy('topic.name')
    .having(sql<number>`count(*)`, '>=', WEEK.minAnswers)
    .having(share, '<', WEEK.weakBelowShare)
    .orderBy(share)
    .orderBy('topic.name')
    .limit(WEEK.weakTopics)
    .execute()
}
