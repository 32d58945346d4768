import { announce } from '../../../../core/groups/announce.ts'
import { unbindChat } from '../../../../core/groups/binding.ts'
import { chatsOf } from '../../../../core/groups/chats.ts'
import { loadGroup, type MyGroup, may } from '../../../../core/groups/group.ts'
import { revokeInvites } from '../../../../core/groups/invites.ts'
import { archiveGroup, renameGroup, restoreGroup } from '../../../../core/groups/lifecycle.ts'
import { GROUP_LIMITS } from '../../../../core/groups/limits.ts'
import { countPeople } from '../../../../core/groups/members.ts'
import { afterQuietHours } from '../../../../core/groups/rules.ts'
import { casesFor } from '../../../../core/moderation/group-reports.ts'
import { unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress } from '../../engine/feature.ts'
import { bold, button, danger, headed, italic, screen } from '../../widgets/compose.ts'
import { backButton, commandText, confirmScreen } from '../../widgets/navigation.ts'
import { showWork } from '../teaching/actions.ts'
import * as actions from './actions.ts'
import { nameForm } from './controls.ts'
import { groupScreen } from './screens.ts'

export const manageRoutes: ActionRoute[] = [
  onPress(actions.manage, (context, id) =>
    unlessRefused(loadGroup(context, id, 'manage-members'), (group) => manageScreen(context, group)),
  ),
  onPress(actions.showChats, (context, id) =>
    unlessRefused(loadGroup(context, id, 'manage-chats'), (group) => chatsScreen(context, group)),
  ),
  onPress(actions.unbindChat, (context, id, chat) =>
    unlessRefused(unbindChat(context, id, chat), (group) => chatsScreen(context, group)),
  ),
  onPress(actions.revokeInvites, (context, id) =>
    unlessRefused(revokeInvites(context, id), async (group) =>
      headed([context.t('group-revoked')], await manageScreen(context, group)),
    ),
  ),

  onForm(actions.rename, {
    open: (context, id) => unlessRefused(loadGroup(context, id, 'change-rules'), ({ name }) => nameForm(context, name)),
    submit: (context, values, id) =>
      unlessRefused(renameGroup(context, id, values('name')), (group) => manageScreen(context, group)),
  }),

  onForm(actions.announce, {
    open: (context, id) =>
      unlessRefused(loadGroup(context, id, 'announce'), () => ({
        title: context.t('group-form-announce'),
        submitLabel: context.t('group-button-send'),
        fields: [
          {
            name: 'text',
            label: context.t('group-field-announcement'),
            multiline: true,
            maxLength: GROUP_LIMITS.announcementCharacters,
          },
        ],
      })),
    submit: (context, values, id) =>
      unlessRefused(announce(context, id, values('text')), async ({ group, chats }) => {
        const waits = chats > 0 && afterQuietHours(group.rules, context.now) > context.now
        return headed(
          [context.t(waits ? 'group-announce-waits' : 'group-announced', { chats })],
          await manageScreen(context, group),
        )
      }),
  }),

  onPress(actions.askArchive, (context, id) =>
    unlessRefused(loadGroup(context, id, 'archive'), ({ name }) =>
      confirmScreen(
        context,
        [bold(context.t('group-archive-title', { name })), context.t('group-archive-body')],
        danger(context.t('group-button-archive'), actions.archive(id)),
        actions.manage(id),
      ),
    ),
  ),
  onPress(actions.archive, (context, id) =>
    unlessRefused(archiveGroup(context, id), (group) => groupScreen(context, group)),
  ),
  onPress(actions.restore, (context, id) =>
    unlessRefused(restoreGroup(context, id), (group) => groupScreen(context, group)),
  ),
]

async function manageScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  const { t } = context
  const { id, name } = group
  const count = await countPeople(context, id, ['applicant'])
  return screen({
    lines: [bold(t('group-manage-title', { name })), t('group-waiting', { count })],
    buttons: [
      [
        button(t('group-button-requests', { count }), actions.showPeople(id, 'applicants', 0)),
        button(t('group-button-banned'), actions.showPeople(id, 'banned', 0)),
        button(
          t('group-button-reports', { count: (await casesFor(context, group)).length }),
          actions.showReports(id, 0),
        ),
      ],
      [
        button(t('button-decks'), actions.showDecks(id)),
        button(t('group-button-chats'), actions.showChats(id)),
        may(group, 'set-work') && button(t('work-button-list'), showWork(id)),
      ],
      [
        may(group, 'announce') && button(t('group-button-announce'), actions.announce(id)),
        may(group, 'change-rules') && button(t('group-button-rename'), actions.rename(id)),
        may(group, 'change-rules') && button(t('directory-button-listing'), actions.showListing(id)),
      ],
      [
        button(t('group-button-revoke'), actions.revokeInvites(id)),
        may(group, 'archive') && button(t('group-button-archive'), actions.askArchive(id)),
      ],
      [backButton(context, actions.openGroup(id))],
    ],
  })
}

async function chatsScreen(context: DialogScope, { id, name }: MyGroup): Promise<Screen> {
  const { t } = context
  const chats = (await chatsOf(context, id)).map((chat, at) => ({
    ...chat,
    text: `${at + 1}. ${[chat.title, t('group-platform', { platform: chat.platform })].filter(Boolean).join(' · ')}`,
  }))
  return screen({
    lines: [
      bold(t('group-chats-title', { name })),
      chats.length === 0 && t('group-chats-none'),
      ...chats.map(({ text, pausedAt }) => (pausedAt ? t('group-chat-paused', { chat: text }) : text)),
      '',
      italic(t('group-chats-hint', { command: commandText(context, 'group') })),
    ],
    menu: {
      placeholder: t('group-menu-unbind'),
      options: chats.map((chat) => ({
        label: t('group-option-unbind', { chat: chat.text }),
        payload: actions.unbindChat(id, chat.id),
      })),
    },
    buttons: [[backButton(context, actions.manage(id))]],
  })
}
