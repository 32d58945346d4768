import {
  type Acquaintance,
  befriend,
  friendCode,
  loadAcquaintance,
  ownerOfCode,
  pageOfPeople,
  renewFriendCode,
  unfriend,
} from '../../../../core/community/friends.ts'
import { readCode } from '../../../../core/groups/invites.ts'
import { type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress, orInvalid, type Reply } from '../../engine/feature.ts'
import { bold, button, code, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, commandText } from '../../widgets/navigation.ts'
import { codeForm } from '../groups/controls.ts'
import * as actions from './actions.ts'

const FRIENDS = actions.showPeople('friends', 0)

export const friendRoutes: ActionRoute[] = [
  onPress(actions.showPeople, peopleScreen),
  onPress(actions.showPerson, (context, id) =>
    unlessRefused(loadAcquaintance(context, id), (person) => personScreen(context, person)),
  ),
  onPress(actions.befriend, (context, id) => ask(context, loadAcquaintance(context, id))),
  onPress(actions.part, async (context, id) => {
    await unfriend(context, id)
    return peopleScreen(context, 'friends', 0)
  }),
  onPress(actions.invite, async (context) => inviteScreen(context, await friendCode(context))),
  onPress(actions.renewCode, async (context) => inviteScreen(context, await renewFriendCode(context))),
  onForm(actions.enterCode, {
    open: codeForm,
    submit: async (context, values) => orInvalid(context, await openCode(context, values('code'))),
  }),
  onPress(actions.befriendByCode, (context, typed) => ask(context, ownerOfCode(context, typed))),
]

/** Opening a link only shows whose it is. Asking takes a tap, and they still have to say yes. */
export function openCode(context: DialogScope, typed: string): Promise<Reply> {
  return unlessRefused(ownerOfCode(context, typed), (person) =>
    personScreen(context, person, actions.befriendByCode(readCode(typed))),
  )
}

function ask(context: DialogScope, whom: Promise<Acquaintance | Refusal>): Promise<Reply> {
  return unlessRefused(whom, (person) =>
    unlessRefused(befriend(context, person), (asked) => personScreen(context, asked)),
  )
}

async function peopleScreen(context: DialogScope, list: 'friends' | 'mates', index: number): Promise<Screen> {
  const { t } = context
  const page = await pageOfPeople(context, list, index)
  const isFriends = list === 'friends'
  return screen({
    lines: [bold(t(`${list}-title`)), t(page.total > 0 ? `${list}-about` : `${list}-none`), pageLine(t, page)],
    menu: {
      placeholder: t('friends-menu'),
      options: page.items.map(({ id, name, tie }) => ({
        label: t('friend-option', { name, tie }),
        payload: actions.showPerson(id),
      })),
    },
    buttons: [
      pager(t, page, (at) => actions.showPeople(list, at)),
      isFriends && [
        primary(t('friend-button-invite'), actions.invite()),
        button(t('friend-button-code'), actions.enterCode()),
      ],
      isFriends && [
        button(t('mates-title'), actions.showPeople('mates', 0)),
        button(t('blocked-title'), actions.showBlocked(0)),
      ],
      [backButton(context, isFriends ? actions.showMenu() : FRIENDS)],
    ],
  })
}

function personScreen(context: DialogScope, { id, name, tie }: Acquaintance, yes = actions.befriend(id)): Screen {
  const { t } = context
  const isTied = tie !== 'mate'
  return screen({
    lines: [bold(name), t(`friend-is-${tie}`)],
    buttons: [
      [(tie === 'mate' || tie === 'asking') && primary(t(`friend-button-yes-${tie}`), yes)],
      isTied && [
        button(t(`friend-button-no-${tie}`), actions.part(id)),
        button(t('block-button'), actions.askBlock('person', id)),
      ],
      [backButton(context, FRIENDS)],
    ],
  })
}

function inviteScreen(context: DialogScope, ownCode: string): Screen {
  const { t, abilities } = context
  return screen({
    lines: [
      bold(t('friend-button-invite')),
      t('friend-invite-about'),
      '',
      abilities.deepLink?.(`friend_${ownCode}`),
      code(`${commandText(context, 'feed')} ${ownCode}`),
    ],
    buttons: [[backButton(context, FRIENDS), button(t('friend-button-renew'), actions.renewCode())]],
  })
}
