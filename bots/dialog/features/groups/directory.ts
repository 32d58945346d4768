import {
  directoryOf,
  hasDirectory,
  type ListedGroup,
  listGroup,
  loadListedGroup,
  PUBLIC_DIRECTORY,
  searchDirectory,
  unlistGroup,
} from '../../../../core/community/group-directory.ts'
import { loadGroup, type MyGroup } from '../../../../core/groups/group.ts'
import { joinGroup } from '../../../../core/groups/joining.ts'
import { describeGroup } from '../../../../core/groups/lifecycle.ts'
import { GROUP_LIMITS } from '../../../../core/groups/limits.ts'
import { pageOf } from '../../../../core/paging.ts'
import { isRefusal, unlessRefused } from '../../../../core/refusal.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onForm, onPress, orInvalid, type Reply } from '../../engine/feature.ts'
import { bold, button, headed, italic, pageLine, pager, primary, screen } from '../../widgets/compose.ts'
import { backButton, homeButton } from '../../widgets/navigation.ts'
import { askReport } from '../feed/actions.ts'
import * as actions from './actions.ts'
import { joinLabel, summaryLines } from './card.ts'
import { joinedReply } from './join-on-tap.ts'
import { groupScreen } from './screens.ts'

const SHOWN = { groups: 4, descriptionCharacters: 80 }
/** What a payload has room for beside its id and a page. */
const QUERY_BYTES = 48

export const directoryRoutes: ActionRoute[] = [
  onPress(actions.showDirectory, directoryScreen),
  onForm(actions.searchDirectory, {
    open: ({ t }) => ({
      title: t('directory-button-find'),
      fields: [{ name: 'words', label: t('directory-field-words'), maxLength: 100 }],
    }),
    submit: (context, values) => directoryScreen(context, 0, asQuery(values('words'))),
  }),
  onPress(actions.showListed, async (context, id) => {
    const own = await loadGroup(context, id)
    return isRefusal(own)
      ? unlessRefused(loadListedGroup(context, id), (group) => listedScreen(context, group))
      : groupScreen(context, own)
  }),
  onPress(actions.joinListed, (context, id, terms) =>
    unlessRefused(loadListedGroup(context, id), (listed) =>
      unlessRefused(joinGroup(context, { listed }, { id, terms }), async (joined) =>
        joined.outcome === 'unread'
          ? headed([context.t('group-join-unread')], await listedScreen(context, listed))
          : joinedReply(context, joined),
      ),
    ),
  ),

  onPress(actions.showListing, (context, id) =>
    unlessRefused(loadGroup(context, id, 'change-rules'), (group) => listingScreen(context, group)),
  ),
  onForm(actions.describe, {
    open: (context, id) =>
      unlessRefused(loadGroup(context, id, 'change-rules'), ({ description }) => ({
        title: context.t('directory-button-describe'),
        fields: [
          {
            name: 'text',
            label: context.t('directory-field-description'),
            value: description || undefined,
            optional: true,
            multiline: true,
            maxLength: GROUP_LIMITS.descriptionCharacters,
          },
        ],
      })),
    submit: async (context, values, id) =>
      orInvalid(
        context,
        await unlessRefused(describeGroup(context, id, values('text')), (group) => listingScreen(context, group)),
      ),
  }),
  onPress(actions.setListed, (context, id, isOn) =>
    unlessRefused((isOn ? listGroup : unlistGroup)(context, id), (group) => listingScreen(context, group)),
  ),
]

function asQuery(typed: string): string {
  const characters = [...typed.replace(/[:\s\p{Control}]+/gu, ' ')]
  while (Buffer.byteLength(characters.join('')) > QUERY_BYTES) characters.pop()
  return characters.join('').trim()
}

function placeOf(directory: string): string {
  return directory === PUBLIC_DIRECTORY ? 'public' : 'workspace'
}

function directoryScreen(context: DialogScope, index: number, typed = ''): Promise<Reply> {
  const { t } = context
  const query = asQuery(typed)
  return unlessRefused(searchDirectory(context, query), (groups) => {
    const page = pageOf(groups, index, SHOWN.groups)
    return screen({
      lines: [
        bold(t('directory-title', { place: placeOf(directoryOf(context.account)) })),
        query !== '' && italic(t('directory-query', { query })),
        groups.length === 0 && t(query ? 'directory-no-match' : 'directory-empty'),
        ...page.items.flatMap(({ name, description, memberCount }) => [
          '',
          [bold(name), ` · ${t('group-standing', { count: memberCount, role: 'member' })}`],
          clipLine(description, SHOWN.descriptionCharacters),
        ]),
        '',
        pageLine(t, page),
      ],
      menu: {
        placeholder: t('group-menu-group'),
        options: page.items.map(({ id, name }) => ({ label: name, payload: actions.showListed(id) })),
      },
      buttons: [
        pager(t, page, (at) => actions.showDirectory(at, query || undefined)),
        [
          backButton(context, actions.listGroups()),
          button(t('directory-button-search'), actions.searchDirectory()),
          homeButton(context),
        ],
      ],
    })
  })
}

async function listedScreen(context: DialogScope, group: ListedGroup): Promise<Screen> {
  const { t, learner } = context
  return screen({
    lines: [
      ...(await summaryLines(context, t, group)),
      '',
      t('group-standing', { count: group.memberCount, role: 'member' }),
      italic(t('directory-your-name', { name: learner.name })),
    ],
    buttons: [
      [primary(joinLabel(t, group), actions.joinListed(group.id, group.terms))],
      [
        button(t('profile-button-open'), actions.showProfile()),
        button(t('group-button-report'), askReport('group', group.id)),
      ],
      [backButton(context, actions.showDirectory(0))],
    ],
  })
}

async function listingScreen(context: DialogScope, group: MyGroup): Promise<Screen> {
  const { t } = context
  const { id, name, description, listedAt, delistedAt, rules } = group
  const place = placeOf((listedAt && group.directory) ?? directoryOf(context.account))
  const isClosed = !listedAt && !(await hasDirectory(context))
  const obstacle = isClosed ? 'closed' : delistedAt ? 'hidden' : rules.joining === 'invite' && 'invite-only'
  return screen({
    lines: [
      bold(name),
      description || italic(t('directory-no-description')),
      '',
      ...(obstacle
        ? [t(`refused-directory-${obstacle}`)]
        : [
            t(listedAt ? 'directory-listed' : 'directory-unlisted', { place }),
            t(`directory-joining-${rules.joining}`),
          ]),
    ],
    buttons: [
      [
        button(t('directory-button-describe'), actions.describe(id)),
        listedAt
          ? button(t('directory-button-unlist'), actions.setListed(id, 0))
          : !obstacle && button(t('directory-button-list'), actions.setListed(id, 1)),
      ],
      [backButton(context, actions.manage(id))],
    ],
  })
}
