import { sql } from 'kysely'
import type { LearnerId, NoteId } from '../../db/ids.ts'
import { groupBy } from '../../lib/statistics.ts'
import { offeredDecks } from '../groups/assigned.ts'
import { type Answer, disclose, WHOLE_CHAT } from '../groups/disclosure.ts'
import type { Group } from '../groups/group.ts'
import { membersOf } from '../groups/members.ts'
import { type NoteTotal, withNotes } from '../groups/note-totals.ts'
import { addDays } from '../learners/days.ts'
import { drillAnswers } from '../quizzes/drills/answers.ts'
import { drillsSince } from '../quizzes/drills/drill.ts'
import { AGAIN } from '../scheduling/schedule.ts'
import type { Scope } from '../scope.ts'
import { sharesWork } from '../teaching/sharing.ts'
import { HOLDS_NOTE } from '../teaching/work.ts'
import type { LeagueWeek } from './weeks.ts'

/** A word that only one person missed tells nothing about the group. */
const HARDEST = { words: 5, leastPeople: 2, candidates: 200 }

/** For the group's chat. `misses` is the most people that missed the word in one drill, or in the week's other study. */
export async function hardestWords(
  scope: Scope,
  group: Group,
  week: LeagueWeek,
  players: readonly LearnerId[],
): Promise<NoteTotal[]> {
  const drills = (await drillsSince(scope, group.id, week.monday)).filter(({ day }) => day < addDays(week.monday, 7))
  const drillIds = drills.map(({ id }) => id)
  const answers = [...(await studyAnswers(scope, group, week, players)), ...(await drillAnswers(scope, drillIds))]
  const missed = disclose(WHOLE_CHAT, answers).totals.filter(({ misses }) => misses >= HARDEST.leastPeople)
  const ranked = missed.sort((a, b) => b.misses - a.misses || a.item - b.item)
  const oneANote = [...groupBy(ranked, ({ item }) => item).values()].flatMap((own) => own.slice(0, 1))
  return (await withNotes(scope, oneANote)).slice(0, HARDEST.words)
}

/**
 * From the assigned decks only, since what members study by themselves is private. The chat knows who played and not
 * who met which word, so every player counts as having answered. On set work, the teacher can subtract those who share,
 * so nobody else counts there.
 */
async function studyAnswers(
  scope: Scope,
  group: Group,
  week: LeagueWeek,
  players: readonly LearnerId[],
): Promise<Answer[]> {
  const deckIds = (await offeredDecks(scope, group.id)).map((deck) => deck.id)
  // The log is indexed by the learner's own day, which is at most two away from the group's.
  const { rows } = await sql<{ item: NoteId; missers: LearnerId[]; isWork: boolean }>`
    select notes.id as item, jsonb_agg(distinct learner_id) as missers, exists (
      select from set_work
      where group_id = ${group.id} and set_at < ${week.closesAt} and ends_at > ${week.opensAt} and ${HOLDS_NOTE}
    ) as is_work
    from reviews join notes on notes.id = note_id
    where learner_id = any(${players}) and day between ${addDays(week.monday, -2)} and ${addDays(week.monday, 9)}
      and at >= ${week.opensAt} and at < ${week.closesAt} and rating = ${AGAIN} and source not in ('drill', 'quiz')
      and deck_id = any(${deckIds}) and deleted_at is null
    group by notes.id having count(distinct learner_id) >= ${HARDEST.leastPeople}
    order by count(distinct learner_id) desc, notes.id limit ${HARDEST.candidates}`.execute(scope.tx)
  const sharers = (await membersOf(scope, group.id))
    .filter((member) => sharesWork(group, member) && players.includes(member.learnerId))
    .map(({ learnerId }) => learnerId)
  return rows.flatMap(({ item, missers, isWork }) => {
    const missed = new Set(missers)
    const shared = { batch: 'week', item, terms: isWork ? 'shared' : 'private', isFinal: true } as const
    return (isWork ? sharers : players).map((learnerId) => ({ ...shared, learnerId, isRight: !missed.has(learnerId) }))
  })
}
