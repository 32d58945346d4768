import { listTopics } from '../../../../core/catalog/topics.ts'
import { pageOfPeople } from '../../../../core/community/friends.ts'
import { followedTopics, followTopic } from '../../../../core/community/topics.ts'
import { SEEN_OUTSIDE, workspaceOf } from '../../../../core/community/visibility.ts'
import { findUnsent } from '../../../../core/community/writing.ts'
import { isOperator } from '../../../../core/learners/accounts.ts'
import { preferenceOf, setPreference } from '../../../../core/learners/preferences.ts'
import type { Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, onPress } from '../../engine/feature.ts'
import { bold, button, checked, italic, primary, screen } from '../../widgets/compose.ts'
import { backButton, go, homeButton } from '../../widgets/navigation.ts'
import { topicName } from '../catalog/text.ts'
import * as actions from './actions.ts'

export const menuRoutes: ActionRoute[] = [
  onPress(actions.showMenu, (context) => menuScreen(context)),
  onPress(actions.showTopics, topicsScreen),
  onPress(
    actions.followTopic,
    async (context, key, answer) => (await followTopic(context, key, answer === 'yes')) ?? topicsScreen(context),
  ),
  onPress(actions.setSeenOutside, async (context, answer) => {
    await setPreference(context, SEEN_OUTSIDE, answer === 'yes')
    return menuScreen(context)
  }),
]

/** Whether what the learner writes from here stays inside their Slack workspace. */
export function isWorkspaceOnly(context: DialogScope): boolean {
  return workspaceOf(context) !== null && !preferenceOf(context, SEEN_OUTSIDE)
}

export async function menuScreen(context: DialogScope, status = context.t('feed-about')): Promise<Screen> {
  const { t, chat } = context
  const isAsked = (await pageOfPeople(context, 'friends', 0)).items[0]?.tie === 'asking'
  const unsent = await findUnsent(context)
  const wall = workspaceOf(context) !== null && (isWorkspaceOnly(context) ? 'inside' : 'outside')
  return screen({
    lines: [
      bold(t('feed-title')),
      status,
      '',
      isAsked && `👋 ${t('feed-asked')}`,
      wall && italic(t(`feed-seen-${wall}`)),
    ],
    buttons: [
      [
        primary(t('feed-button-post'), actions.awaitPhoto()),
        unsent && button(t('feed-button-unsent'), actions.showUnsent(unsent.id)),
      ],
      [
        button(t('feed-button-new'), actions.next('feed')),
        button(t('feed-button-all'), actions.next('all')),
        button(t('feed-button-own'), actions.next('own')),
      ],
      [
        button(t('feed-button-friends'), actions.showPeople('friends', 0)),
        button(t('feed-button-topics'), actions.showTopics()),
      ],
      [wall && button(t(`feed-button-leave-${wall}`), actions.setSeenOutside(wall === 'inside' ? 'yes' : 'no'))],
      [
        chat.kind === 'private' && (await isOperator(context)) && button(t('admin-title'), go('admin')),
        homeButton(context),
      ],
    ],
  })
}

async function topicsScreen(context: DialogScope): Promise<Screen> {
  const { t } = context
  const followed = await followedTopics(context)
  const options = (await listTopics(context)).map((topic) => {
    const isFollowed = followed.includes(topic.key)
    return {
      label: checked(isFollowed, topicName(t, topic)),
      payload: actions.followTopic(topic.key, isFollowed ? 'no' : 'yes'),
    }
  })
  return screen({
    lines: [bold(t('feed-topics-title')), t('feed-topics-about')],
    menu: { placeholder: t('post-menu-topic'), options },
    buttons: [[backButton(context, actions.showMenu())]],
  })
}
