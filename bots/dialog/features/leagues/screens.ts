import type { MyGroup } from '../../../../core/groups/group.ts'
import { findPerson } from '../../../../core/groups/members.ts'
import type { Report } from '../../../../core/leagues/job-kinds.ts'
import { OPEN_LEAGUE, tierOf } from '../../../../core/leagues/league.ts'
import { findPlayer } from '../../../../core/leagues/players.ts'
import { DIVISION, TIERS } from '../../../../core/leagues/rules.ts'
import { nicknameOf } from '../../../../core/learners/nickname.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { bold, button, danger, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { stopMessagesButton } from '../groups/controls.ts'
import * as actions from './actions.ts'
import { leagueName, reportLines, tierName } from './text.ts'

export async function leaguesScreen(context: DialogScope, groups: readonly MyGroup[]): Promise<Screen> {
  const { t } = context
  const isPlayer = (await findPlayer(context)) !== undefined
  const ranked = groups.filter(({ rules }) => rules.ranking)
  const own: string[] = []
  for (const league of isPlayer ? [OPEN_LEAGUE, ...ranked] : ranked)
    own.push(`${leagueName(t, league)} · ${tierName(t, await tierOf(context, league, context.learner.id))}`)
  return screen({
    lines: [
      bold(`🏆 ${t('league-title')}`),
      t('league-how', { size: DIVISION.size, movers: DIVISION.movers }),
      TIERS.map((_name, tier) => tierName(t, tier)).join(' › '),
      '',
      ...own,
      own.length === 0 && t('league-none'),
    ],
    menu: {
      placeholder: t('league-pick-group'),
      options: ranked.map(({ id, name }) => ({ label: name, payload: actions.showLeague(id) })),
    },
    buttons: [
      [
        primary(t('league-open'), isPlayer ? actions.showLeague('open') : actions.openLeagueSettings()),
        button(t('league-button-groups'), go('group')),
      ],
      [homeButton(context)],
    ],
  })
}

/** Says what joining shows before it is done, and afterwards holds the ways to change it. */
export async function openLeagueScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const [player, name] = [await findPlayer(context), nicknameOf(context)]
  const rename = button(t('league-button-rename'), actions.joinUnderName())
  if (!player) {
    return screen({
      lines: [bold(t('league-open')), t('league-open-about'), '', name !== null && t('league-open-name', { name })],
      buttons: [
        name === null
          ? [primary(t('league-button-join'), actions.joinUnderName())]
          : [primary(t('league-button-join'), actions.join()), rename],
        [backButton(context, actions.listLeagues())],
      ],
    })
  }
  const { takesMessages } = player
  return screen({
    lines: [
      bold(t('league-open')),
      name !== null && t('league-open-name', { name }),
      t(takesMessages ? 'league-messages-on' : 'league-messages-off'),
    ],
    buttons: [
      [primary(t('league-button-table'), actions.showLeague('open'))],
      [
        button(
          t(takesMessages ? 'league-button-hush' : 'league-button-tell'),
          actions.setMessages(takesMessages ? 0 : 1),
        ),
        rename,
      ],
      [backButton(context, actions.listLeagues()), danger(t('league-button-leave'), actions.leave())],
    ],
  })
}

/** Nothing for someone who has left or turned messages off since the week closed. */
export async function resultScreen(context: DialogScope, report: Report): Promise<Screen | undefined> {
  const { t, learner } = context
  const { group } = report
  const entry = group ? await findPerson(context, group.id, learner.id) : await findPlayer(context)
  if (!entry?.takesMessages) return undefined
  return screen({
    lines: reportLines(t, report),
    buttons: [
      [
        primary(t('league-button-table'), actions.resultsHere(group?.id ?? 'open', report.monday)),
        group ? stopMessagesButton(t, group.id) : button(t('league-button-hush'), actions.setMessages(0)),
      ],
    ],
  })
}
