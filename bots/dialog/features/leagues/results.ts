import type { League } from '../../../../core/leagues/league.ts'
import { weekResults } from '../../../../core/leagues/results.ts'
import type { Day } from '../../../../core/learners/days.ts'
import { pageOf } from '../../../../core/paging.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, pageLine, pager, screen } from '../../widgets/compose.ts'
import * as actions from './actions.ts'
import { ownLine, viewOf } from './table.ts'
import { datesText, leagueName, MOVE_MARKS, refOf, xpLine } from './text.ts'

const ROWS_A_PAGE = 15

export async function resultsScreen(context: DialogScope, league: League, index: number, week?: Day): Promise<Screen> {
  const { t, audience } = viewOf(context, league)
  const { monday, rows } = await weekResults(context, league, audience, week)
  const page = pageOf(rows, index, ROWS_A_PAGE)
  const ref = refOf(league)
  return screen({
    lines: [
      bold(`🏆 ${leagueName(t, league)}`),
      datesText(t, monday),
      '',
      ...page.items.map((shown) => {
        const line = `${xpLine(t, shown)} ${MOVE_MARKS[shown.row.result.move]}`.trim()
        return audience === 'reader' && shown.row.learnerId === context.learner.id ? ownLine(line) : line
      }),
      rows.length === 0 && t('league-no-results'),
      pageLine(t, page),
    ],
    buttons: [
      pager(t, page, (at) => actions.showResults(ref, at, monday)),
      [button(t('league-button-this-week'), actions.showLeague(ref))],
    ],
  })
}
