import { notifyGroup } from '../groups/chats.ts'
import { findGroup, type Group } from '../groups/group.ts'
import { type WeekProgress, weekProgress } from '../groups/milestones.ts'
import type { NoteTotal } from '../groups/note-totals.ts'
import { type Shown, shownRows } from '../groups/shown.ts'
import { findWeek } from '../groups/week.ts'
import type { Day } from '../learners/days.ts'
import type { Scope } from '../scope.ts'
import { hardestWords } from './hardest.ts'
import { type SummaryPost, summaryNotice } from './job-kinds.ts'
import { rankedResults } from './results.ts'
import type { Placed } from './standings.ts'
import { findLeagueWeek } from './weeks.ts'

export interface Summary {
  readonly monday: Day
  /** All divisions in one ranking, as far as the table rule shows it. */
  readonly rows: readonly Shown<Placed>[]
  readonly players: number
  readonly moved: { readonly up: number; readonly down: number }
  readonly milestones: Pick<WeekProgress, 'totalXp' | 'reached' | 'targets'>
  readonly hardest: readonly NoteTotal[]
}

/** Of a closed week. There is none if too few played, or the group has no ranking. */
export async function summaryOf(scope: Scope, group: Group, monday: Day): Promise<Summary | undefined> {
  const [week, groupWeek] = [await findLeagueWeek(scope, group, monday), await findWeek(scope, group, monday)]
  if (!week || !groupWeek || !group.rules.ranking) return undefined
  const ranked = await rankedResults(scope, group, week)
  // A table of one only points at that person. A group from before presets goes on getting it.
  if (ranked.length < (group.rules.preset === null ? 1 : 2)) return undefined
  const going = (move: number): number => ranked.filter(({ result }) => result.move === move).length
  return {
    monday,
    rows: shownRows(group.rules, ranked),
    players: ranked.length,
    moved: { up: going(1), down: going(-1) },
    milestones: await weekProgress(scope, group, groupWeek),
    hardest: await hardestWords(
      scope,
      group,
      week,
      ranked.map(({ learnerId }) => learnerId),
    ),
  }
}

/** Once to each bound chat, however often it is asked for. */
export async function postSummary(scope: Scope, post: SummaryPost): Promise<void> {
  const group = await findGroup(scope, post.groupId)
  if (group) await notifyGroup(scope, group, summaryNotice, post, { key: `league-summary:${group.id}:${post.monday}` })
}
