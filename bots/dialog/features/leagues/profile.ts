import type { League } from '../../../../core/leagues/league.ts'
import { ownProfile, PROFILE_PARTS, type Profile } from '../../../../core/leagues/profile.ts'
import { liveTable } from '../../../../core/leagues/tables.ts'
import type { Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import type { Translate } from '../../i18n.ts'
import { bold, button, checked, inRows, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { badgeName } from '../quests/badge-text.ts'
import * as actions from './actions.ts'
import { leagueName, nameText, refOf, tierText } from './text.ts'

const LATEST_BADGES = 6

function partLines(t: Translate, { level, streak, badges, record }: Profile): string[] {
  const names = badges?.slice(-LATEST_BADGES).map((badge) => badgeName(t, badge))
  return [
    level && `⭐ ${t('league-profile-level', level)}`,
    streak && `🔥 ${t('league-profile-streak', streak)}`,
    badges && names && `🏅 ${t('league-profile-badges', { count: badges.length, latest: names.join(', ') })}`,
    record && `🏆 ${t('league-profile-record', record)}`,
  ].filter((line) => line !== undefined)
}

export async function profilesScreen(context: DialogScope, league: League, division: number): Promise<Screen> {
  const { t } = context
  const ref = refOf(league)
  const { rows } = await liveTable(context, league, 'reader', division)
  const options = rows
    .filter(({ named }) => named)
    .map((shown) => ({
      label: `${shown.place}. ${nameText(t, shown)}`,
      payload: actions.showProfile(ref, shown.row.divisionId, shown.row.chair),
    }))
  return screen({
    lines: [bold(leagueName(t, league)), t(options.length > 0 ? 'league-pick-profile' : 'league-no-profiles')],
    menu: { placeholder: t('league-button-people'), options },
    buttons: [[backButton(context, actions.showLeague(ref, division))]],
  })
}

export function profileScreen(
  context: DialogScope,
  ref: actions.LeagueRef,
  profile: Profile & { name: string; tier: number },
): Screen {
  const { t } = context
  const parts = partLines(t, profile)
  return screen({
    lines: [
      bold(profile.name),
      tierText(t, profile.tier),
      '',
      ...parts,
      parts.length === 0 && t('league-profile-bare'),
    ],
    buttons: [[backButton(context, actions.showLeague(ref))]],
  })
}

export async function ownProfileScreen(context: DialogScope, ref: actions.LeagueRef): Promise<Screen> {
  const { t } = context
  const profile = await ownProfile(context)
  const choices = PROFILE_PARTS.map((part) => {
    const isShown = part in profile
    return button(checked(isShown, t(`league-part-${part}`)), actions.showPart(ref, part, isShown ? 0 : 1))
  })
  return screen({
    lines: [bold(t('league-profile-title')), t('league-profile-about'), '', ...partLines(t, profile)],
    buttons: [...inRows(choices, 2), [backButton(context, actions.showLeague(ref))]],
  })
}
