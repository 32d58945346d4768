import { sql } from 'kysely'
import { offeredDecks } from '../groups/assigned.ts'
import { notifyGroup } from '../groups/chats.ts'
import { findGroup, type Group } from '../groups/group.ts'
import { type WeekProgress, weekProgress } from '../groups/milestones.ts'
import { type Shown, shownRows } from '../groups/shown.ts'
import { findWeek } from '../groups/week.ts'
import { addDays, type Day } from '../learners/days.ts'
import type { Scope } from '../scope.ts'
import { type SummaryPost, summaryNotice } from './job-kinds.ts'
import { entrants } from './league.ts'
import type { Placed } from './standings.ts'
import { findLeagueWeek, type LeagueWeek } from './weeks.ts'

/** A word that only one person missed would tell of that person, and not of the group. */
const HARDEST = { words: 5, leastPeople: 2 }
const AGAIN = 1

interface HardWord {
  readonly front: string
  readonly back: string
  /** How many missed it. */
  readonly people: number
}

export interface Summary {
  readonly monday: Day
  /** All divisions in one ranking, as far as the table rule shows it. */
  readonly rows: readonly Shown<Placed>[]
  readonly players: number
  readonly moved: { readonly up: number; readonly down: number }
  readonly milestones: Pick<WeekProgress, 'totalXp' | 'reached' | 'targets'>
  readonly hardest: readonly HardWord[]
}

/** Of a closed week. There is none if nobody played. */
export async function summaryOf(scope: Scope, group: Group, monday: Day): Promise<Summary | undefined> {
  const [week, groupWeek] = [await findLeagueWeek(scope, group, monday), await findWeek(scope, group, monday)]
  if (!week || !groupWeek) return undefined
  const { rows: ranked } = await sql<Placed>`
    select * from league_seats join ${entrants(scope, group, week.closesAt)} entrant using (learner_id)
    where week_id = ${week.id} and result is not null
    order by result -> 'xp' desc, result ->> 'reachedAt', learner_id`.execute(scope.tx)
  if (ranked.length === 0) return undefined
  const going = (move: number): number => ranked.filter(({ result }) => result.move === move).length
  return {
    monday,
    rows: shownRows(group.rules, ranked),
    players: ranked.length,
    moved: { up: going(1), down: going(-1) },
    milestones: await weekProgress(scope, group, groupWeek),
    hardest: await hardestWords(scope, group, week),
  }
}

/** Once to each bound chat, however often it is asked for. */
export async function postSummary(scope: Scope, post: SummaryPost): Promise<void> {
  const group = await findGroup(scope, post.groupId)
  if (group) await notifyGroup(scope, group, summaryNotice, post, { key: `league-summary:${group.id}:${post.monday}` })
}

/** From the assigned decks only: what members study by themselves is private. */
async function hardestWords(scope: Scope, group: Group, week: LeagueWeek): Promise<HardWord[]> {
  const deckIds = (await offeredDecks(scope, group.id)).map((deck) => deck.id)
  // The log is indexed by the learner's own day, which is at most two away from the group's.
  const { rows } = await sql<HardWord>`
    select front, back, count(distinct learner_id) as people
    from reviews join ${entrants(scope, group, week.closesAt)} entrant using (learner_id)
    join notes on notes.id = note_id
    where day between ${addDays(week.monday, -2)} and ${addDays(week.monday, 9)}
      and at >= ${week.opensAt} and at < ${week.closesAt} and rating = ${AGAIN}
      and deck_id = any(${deckIds}) and deleted_at is null
    group by notes.id having count(distinct learner_id) >= ${HARDEST.leastPeople}
    order by people desc, count(*) desc, notes.id limit ${HARDEST.words}`.execute(scope.tx)
  return rows
}
