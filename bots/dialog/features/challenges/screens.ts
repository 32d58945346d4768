import {
  type Challenge,
  challengeProgress,
  playersOf,
  runningChallenges,
} from '../../../../core/groups/challenges/challenge.ts'
import { CHALLENGE_DAYS, type ChallengeDays } from '../../../../core/groups/challenges/start.ts'
import { prizeOf } from '../../../../core/groups/challenges/sweep.ts'
import { type Group, listGroups, may } from '../../../../core/groups/group.ts'
import { shownRows, type TableViewer } from '../../../../core/groups/shown.ts'
import type { Scope } from '../../../../core/scope.ts'
import type { Abilities } from '../../contract/port.ts'
import { SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'
import { type Translate, translator } from '../../i18n.ts'
import {
  bold,
  button,
  code,
  inRows,
  italic,
  primary,
  progressBar,
  type ScreenSpec,
  screen,
} from '../../widgets/compose.ts'
import { backButton, commandText, homeButton } from '../../widgets/navigation.ts'
import { spanText, whenText } from '../../widgets/time-text.ts'
import { personalButton } from '../groups/controls.ts'
import { contributionLine } from '../groups/week.ts'
import * as actions from './actions.ts'

const PLAYERS_SHOWN = 10

export async function challengesScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const groups = await listGroups(context)
  const running = await runningChallenges(context)
  const rows = running.map(({ id, groupId, deckName, code: waiting }) => {
    const name = groups.find((group) => group.id === groupId)?.name ?? ''
    const kind = groupId ? 'group' : waiting ? 'waiting' : 'friend'
    return { label: t('challenge-row', { deck: deckName, kind, name }), payload: actions.showChallenge(id) }
  })
  const idle = groups
    .filter((group) => may(group, 'manage-challenges') && !running.some(({ groupId }) => groupId === group.id))
    .map(({ id, name }) => ({ label: t('challenge-option-group', { name }), payload: actions.groupDeck(id) }))
  return screen({
    lines: [bold(t('challenges-title')), t('challenge-about'), '', ...rows.map(({ label }) => `• ${label}`)],
    menu: { placeholder: t('challenge-menu'), options: [...rows, ...idle].slice(0, SCREEN_LIMITS.menuOptions) },
    buttons: [
      [primary(t('challenge-button-friend'), actions.friendDeck(0))],
      [button(t('challenge-button-code'), actions.enterCode()), homeButton(context)],
    ],
  })
}

/** Applies the group's rule on who sees its tables. Without a `reader`, it is safe to show to a whole chat. */
export async function progressLines(
  scope: Scope,
  t: Translate,
  challenge: Challenge,
  { group, reader }: { group?: Group; reader?: TableViewer },
): Promise<ScreenSpec['lines']> {
  const { rows, done, target } = await challengeProgress(scope, challenge)
  const leftMs = challenge.endsAt.getTime() - scope.now.getTime()
  const shown = shownRows(group?.rules ?? { table: 'full' }, rows, reader).filter(
    ({ place, row }) => row.learnerId === reader?.id || (place <= PLAYERS_SHOWN && (row.xp > 0 || !group)),
  )
  const outcome = challenge.outcome ?? (done >= target ? 'won' : leftMs <= 0 && 'missed')
  const coins = prizeOf(challenge, group)
  return [
    bold(t('challenge-title', { deck: challenge.deckName })),
    `${progressBar(done, target)} ${t('challenge-progress', { done, target })}`,
    outcome ? t(`challenge-${outcome}`, { coins }) : t('challenge-running', { span: spanText(t, leftMs), coins }),
    '',
    ...shown.map((row) => contributionLine(t, row)),
  ]
}

export async function postScreen(
  scope: Scope & { abilities: Abilities },
  group: Group,
  challenge: Challenge,
): Promise<Screen> {
  const t = translator(group.rules.language)
  const study = personalButton(
    scope.abilities,
    primary(t('group-button-study'), actions.studyFor(challenge.id)),
    `cstudy_${challenge.id}`,
  )
  return screen({
    lines: await progressLines(scope, t, challenge, { group }),
    buttons: [
      challenge.outcome
        ? [button(t('challenge-button-new'), actions.groupDeck(group.id))]
        : [study, button(t('challenge-button-progress'), actions.groupChallenge(group.id))],
    ],
  })
}

export function lengthScreen(t: Translate, start: (days: ChallengeDays) => string, back: string): Screen {
  const choices = CHALLENGE_DAYS.map((count) => button(t('challenge-button-days', { count }), start(count)))
  return screen({
    lines: [bold(t('challenge-new-title')), t('challenge-days-body')],
    buttons: [...inRows(choices, 2), [backButton({ t }, back)]],
  })
}

export function waitingLines(context: DialogScope, challenge: Challenge, waiting: string): ScreenSpec['lines'] {
  const { t, abilities } = context
  return [
    bold(t('challenge-title', { deck: challenge.deckName })),
    t('challenge-waiting', { count: challenge.days }),
    code(waiting),
    '',
    t('group-invite-how', { command: commandText(context, 'challenge'), code: waiting }),
    abilities.deepLink && t('group-invite-link', { link: abilities.deepLink(`challenge-code_${waiting}`) }),
    '',
    italic(t('group-invite-ends', { when: whenText(context, challenge.endsAt) })),
  ]
}

export async function invitationScreen(
  context: DialogScope,
  challenge: Challenge,
  inviteCode: string,
): Promise<Screen> {
  const { t } = context
  const [friend] = await playersOf(context, challenge)
  const facts = {
    name: friend?.name ?? t('group-someone'),
    xp: 2 * challenge.xpEach,
    count: challenge.days,
    coins: prizeOf(challenge),
  }
  return screen({
    lines: [bold(t('challenge-title', { deck: challenge.deckName })), t('challenge-invitation', facts)],
    buttons: [[primary(t('challenge-button-accept'), actions.accept(inviteCode)), homeButton(context)]],
  })
}
