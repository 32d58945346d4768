import type { Group } from '../../../../core/groups/group.ts'
import { contributions, currentWeek } from '../../../../core/groups/week.ts'
import type { League } from '../../../../core/leagues/league.ts'
import { type Audience, type LiveTable, liveTable, monthTable, shownTo } from '../../../../core/leagues/tables.ts'
import { pageOf } from '../../../../core/paging.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import {
  bold,
  button,
  italic,
  pageLine,
  pager,
  primary,
  type ScreenSpec,
  screen,
  type Text,
} from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { spanText } from '../../widgets/time-text.ts'
import { cardHere, study } from '../groups/actions.ts'
import { isInPublic, translatorFor } from '../groups/audience.ts'
import * as actions from './actions.ts'
import { leagueName, MOVE_MARKS, refOf, tierName, tierText, xpLine } from './text.ts'

const MONTH_ROWS_A_PAGE = 20

export function viewOf(context: DialogScope, league: League): { t: Translate; audience: Audience } {
  const t = league.id === null ? context.t : translatorFor(context, league)
  return { t, audience: isInPublic(context) ? 'everyone' : 'reader' }
}

export async function tableScreen(context: DialogScope, league: League, wanted?: number): Promise<Screen> {
  const { t, audience } = viewOf(context, league)
  const table = await liveTable(context, league, audience, wanted)
  const { week, division, rows, moving } = table
  const [ref, isPersonal] = [refOf(league), audience === 'reader']
  const url = context.abilities.deepLink?.(`league_${ref}`)
  return screen({
    lines: [
      bold(`🏆 ${leagueName(t, league)}`),
      division && (division.tier !== null || division.count > 1) && divisionText(t, division),
      `⏳ ${t('group-time-left', { span: spanText(t, week.closesAt.getTime() - context.now.getTime()) })}`,
      '',
      ...rows.map((shown) => rowLine(t, shown, isPersonal && shown.row.learnerId === context.learner.id)),
      rows.length === 0 && (table.isWaiting || !isPersonal) && t(table.isWaiting ? 'league-waiting' : 'league-empty'),
      '',
      moving.up > 0 && `${MOVE_MARKS[1]} ${t('league-zone-up', { count: moving.up })}`,
      moving.down > 0 && `${MOVE_MARKS[-1]} ${t('league-zone-down', { count: moving.down })}`,
      '',
      ...(isPersonal ? readerLines(t, table) : []),
    ],
    buttons: [
      division && pager(t, { index: division.index, pageCount: division.count }, (at) => actions.showLeague(ref, at)),
      [
        isPersonal && table.reader.isEntrant && primary(t('league-button-earn'), earnPayload(league)),
        button(t('league-button-month'), actions.showMonth(ref, 0)),
        !isPersonal && url !== undefined && { label: t('league-button-mine'), url },
      ],
      isPersonal && [
        division &&
          table.reader.isEntrant &&
          button(t('league-button-people'), actions.listProfiles(ref, division.index)),
        button(t('league-button-profile'), actions.editProfile(ref)),
        league.id === null && button(t('league-button-options'), actions.openLeagueSettings()),
      ],
      isPersonal
        ? [button(t('league-button-all'), actions.listLeagues()), homeButton(context)]
        : [button(t('league-button-group'), cardHere())],
    ],
  })
}

/** In place of every table of a group that has no ranking. */
export async function unrankedScreen(context: DialogScope, group: Group): Promise<Screen> {
  const { t, audience } = viewOf(context, group)
  const rows = await contributions(context, group, await currentWeek(context, group))
  const own = await shownTo(context, group, audience, rows)
  return screen({
    lines: [bold(group.name), t('league-unranked'), '', ...own.map((shown) => ownLine(xpLine(t, shown)))],
    buttons: [
      audience === 'reader'
        ? [button(t('league-button-all'), actions.listLeagues()), homeButton(context)]
        : [button(t('league-button-group'), cardHere())],
    ],
  })
}

function earnPayload(league: League): string {
  return league.id === null ? go('review') : study(league.id)
}

function divisionText(t: Translate, { index, count, tier }: NonNullable<LiveTable['division']>): string {
  const kind = tier === null ? t('league-all-tiers') : tierText(t, tier)
  return count > 1 ? `${kind} · ${t('league-division', { number: index + 1, count })}` : kind
}

export function ownLine(line: string): Text {
  return ['👉 ', bold(line)]
}

function rowLine(t: Translate, shown: LiveTable['rows'][number], isReader: boolean): Text {
  const { row, named } = shown
  const line = [xpLine(t, shown), named && row.streak > 0 && `· 🔥${row.streak}`, MOVE_MARKS[row.result.move]]
    .filter(Boolean)
    .join(' ')
  return isReader ? ownLine(line) : line
}

function readerLines(t: Translate, { reader, division, isWaiting }: LiveTable): ScreenSpec['lines'] {
  const { tier, lastWeek, isEntrant, isPlaying } = reader
  if (!isEntrant || isWaiting) return []
  return [
    !isPlaying && t('league-not-playing'),
    division?.tier !== tier && italic(t('league-your-tier', { tier: tierName(t, tier) })),
    lastWeek?.result && italic(t('league-last-week', { ...lastWeek.result })),
  ]
}

export async function monthScreen(context: DialogScope, league: League, index: number): Promise<Screen> {
  const { t, audience } = viewOf(context, league)
  const { firstDay, rows } = await monthTable(context, league, audience)
  const page = pageOf(rows, index, MONTH_ROWS_A_PAGE)
  const month = new Intl.DateTimeFormat(t.locale, { month: 'long', year: 'numeric', timeZone: 'UTC' })
  const ref = refOf(league)
  return screen({
    lines: [
      bold(`📅 ${leagueName(t, league)} · ${month.format(new Date(firstDay))}`),
      league.id === null && t('league-month-rivals'),
      '',
      ...page.items.map((shown) => {
        const line = xpLine(t, shown)
        return audience === 'reader' && shown.row.learnerId === context.learner.id ? ownLine(line) : line
      }),
      rows.length === 0 && t('league-month-empty'),
      pageLine(t, page),
    ],
    buttons: [pager(t, page, (at) => actions.showMonth(ref, at)), [backButton({ t }, actions.showLeague(ref))]],
  })
}
