import { offeredDecks } from '../../../../core/groups/assigned.ts'
import type { Group } from '../../../../core/groups/group.ts'
import { hasTerms } from '../../../../core/groups/rules.ts'
import type { Scope } from '../../../../core/scope.ts'
import type { Abilities } from '../../contract/port.ts'
import type { Screen } from '../../contract/screen.ts'
import { type Translate, translator } from '../../i18n.ts'
import { bold, button, primary, screen } from '../../widgets/compose.ts'
import { go } from '../../widgets/navigation.ts'
import { groupChallenge } from '../challenges/actions.ts'
import * as actions from './actions.ts'
import { personalButton, studyButton } from './controls.ts'
import { ruleLines } from './rule-text.ts'

export async function decksLine(scope: Scope, t: Translate, { id }: Group): Promise<string> {
  const names = (await offeredDecks(scope, id)).map((deck) => deck.name)
  return t('group-decks-line', { count: names.length, names: names.join(', ') })
}

export function joinLabel(t: Translate, { rules }: Group): string {
  if (hasTerms(rules)) return t('group-button-accept-join')
  return t(rules.joining === 'approval' ? 'group-button-apply' : 'group-button-join')
}

/** What a bound chat sees of its group. It holds no counts, so it stays true when it is pinned. */
export async function groupCardScreen(
  scope: Scope & { abilities: Abilities },
  group: Group,
  { offersToFree = false } = {},
): Promise<Screen> {
  const { id, rules } = group
  const { abilities } = scope
  const t = translator(rules.language)
  return screen({
    lines: [bold(group.name), await decksLine(scope, t, group), '', ...ruleLines(t, rules)],
    buttons: [
      [
        rules.joining !== 'invite' && primary(joinLabel(t, group), actions.joinHere(id, group.terms)),
        studyButton(t, abilities, id),
      ],
      [button(t('group-button-week'), actions.weekHere(0)), button(t('group-button-league'), go('league'))],
      [
        button(t('group-button-quiz'), go('quiz')),
        button(t('group-button-drills'), go('drills')),
        button(t('group-button-challenge'), groupChallenge(id)),
      ],
      [
        personalButton(abilities, button(t('group-button-mine'), actions.openGroup(id)), `g_${id}`),
        offersToFree && button(t('group-button-disconnect'), actions.askFreeChat(id)),
      ],
    ],
  })
}
