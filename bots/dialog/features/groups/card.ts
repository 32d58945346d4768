import { offeredDecks } from '../../../../core/groups/assigned.ts'
import type { Group } from '../../../../core/groups/group.ts'
import { hasTerms } from '../../../../core/groups/rules.ts'
import { schedulesOf } from '../../../../core/quizzes/drills/schedules.ts'
import type { Scope } from '../../../../core/scope.ts'
import type { Abilities } from '../../contract/port.ts'
import type { Screen } from '../../contract/screen.ts'
import { type Translate, translator } from '../../i18n.ts'
import { bold, button, primary, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { groupChallenge } from '../challenges/actions.ts'
import { showSetup } from '../setup/actions.ts'
import { showWork } from '../teaching/actions.ts'
import * as actions from './actions.ts'
import { personalButton, studyButton } from './controls.ts'
import { drillText, ruleLines } from './rule-text.ts'

export async function decksLine(scope: Scope, t: Translate, { id }: Group): Promise<string> {
  const names = (await offeredDecks(scope, id)).map((deck) => deck.name)
  return t('group-decks-line', { count: names.length, names: names.join(', ') })
}

export function joinLabel(t: Translate, { rules }: Group): string {
  if (hasTerms(rules)) return t('group-button-accept-join')
  return t(rules.joining === 'approval' ? 'group-button-apply' : 'group-button-join')
}

/** What a newcomer reads before joining. A group with no preset lists every rule. */
export async function summaryLines(scope: Scope, t: Translate, group: Group): Promise<ScreenSpec['lines']> {
  const { name, description, rules } = group
  return [
    bold(name),
    description !== '' && description,
    await decksLine(scope, t, group),
    '',
    ...(await drillLines(scope, t, group)).map((line) => `• ${line}`),
    ...ruleLines(t, rules, { isBrief: rules.preset !== null }),
  ]
}

export async function drillLines(scope: Scope, t: Translate, group: Group): Promise<string[]> {
  return (await schedulesOf(scope, group)).map((schedule) => drillText(t, schedule, schedule.size))
}

/** What a bound chat sees of its group. It is edited when the group changes, and so holds no counts. */
export async function groupCardScreen(
  scope: Scope & { abilities: Abilities },
  group: Group,
  { offersToFree = false } = {},
): Promise<Screen> {
  const { id, rules } = group
  const { abilities } = scope
  const t = translator(rules.language)
  return screen({
    lines: await summaryLines(scope, t, group),
    buttons: [
      [
        rules.joining !== 'invite' && primary(joinLabel(t, group), actions.joinHere(id, group.terms)),
        studyButton(t, id),
      ],
      [
        button(t('group-button-week'), actions.weekHere(0)),
        rules.ranking && button(t('group-button-league'), go('league')),
        rules.preset === 'class' &&
          personalButton(abilities, button(t('work-button-list'), showWork(id)), `work_${id}`),
      ],
      [
        button(t('group-button-quiz'), go('quiz')),
        button(t('group-button-drills'), go('drills')),
        button(t('group-button-challenge'), groupChallenge(id)),
      ],
      [
        personalButton(abilities, button(t('group-button-mine'), actions.openGroup(id)), `g_${id}`),
        group.setup && button(t('setup-button-continue'), showSetup(id, 0)),
        offersToFree && button(t('group-button-disconnect'), actions.askFreeChat(id)),
      ],
    ],
  })
}
