import type { Visibility } from '../../../../core/catalog/listing.ts'
import { isPublicSharingOn } from '../../../../core/catalog/operator-controls.ts'
import { ACTIVE_DAYS, authorFigures } from '../../../../core/catalog/popularity.ts'
import { labelDeck, loadSharing, renewLink, type Sharing, setAudience } from '../../../../core/catalog/share.ts'
import { listTopics } from '../../../../core/catalog/topics.ts'
import { LEVELS } from '../../../../core/decks/ready/ready-deck.ts'
import { findGroup, listGroups, may } from '../../../../core/groups/group.ts'
import { nicknameOf, setNickname } from '../../../../core/learners/nickname.ts'
import { type Refusal, unlessRefused } from '../../../../core/refusal.ts'
import type { DeckId } from '../../../../db/ids.ts'
import { type ActionButton, SCREEN_LIMITS, type Screen } from '../../contract/screen.ts'
import { type ActionRoute, type DialogScope, invalid, onForm, onPress } from '../../engine/feature.ts'
import { bold, button, checked, inRows, type ScreenSpec, screen } from '../../widgets/compose.ts'
import { backButton } from '../../widgets/navigation.ts'
import { setLanguages, showDeck } from '../decks/actions.ts'
import * as actions from './actions.ts'
import { nicknameForm } from './nickname.ts'
import { dotted, linkLines, topicName } from './text.ts'

export const shareRoutes: ActionRoute[] = [
  onPress(actions.showSharing, (context, id) => change(context, id, async (sharing) => sharing)),
  onPress(actions.shareWith, (context, id, audience) =>
    change(context, id, (sharing) => setAudience(context, sharing, audience)),
  ),
  onPress(actions.newLink, (context, id) => change(context, id, (sharing) => renewLink(context, sharing))),
  onPress(actions.askGroup, (context, id) =>
    unlessRefused(loadSharing(context, id), (sharing) => groupsScreen(context, sharing)),
  ),
  onPress(actions.askLabels, (context, id) => change(context, id, async (sharing) => sharing, labelsScreen)),
  onPress(actions.setLevel, (context, id, level) =>
    change(context, id, (sharing) => labelDeck(context, sharing, { level: level ?? null }), labelsScreen),
  ),
  onPress(actions.setTopic, (context, id, topic) =>
    change(context, id, (sharing) => labelDeck(context, sharing, { topic: topic || null }), labelsScreen),
  ),
  onForm(actions.editNickname, {
    open: nicknameForm,
    async submit(context, values, id) {
      const refusal = await setNickname(context, values('nickname'))
      if (refusal) return invalid(context, refusal)
      return change(context, id, async (sharing) => sharing)
    },
  }),
]

function change(
  context: DialogScope,
  id: DeckId,
  act: (sharing: Sharing) => Promise<Sharing | Refusal>,
  show = sharingScreen,
): Promise<Screen | Refusal> {
  return unlessRefused(unlessRefused(loadSharing(context, id), act), (sharing) => show(context, sharing))
}

async function sharingScreen(context: DialogScope, sharing: Sharing): Promise<Screen> {
  const { t, account } = context
  const { deckId: id, visibility, hiddenAt } = sharing
  const isPublicOn = await isPublicSharingOn(context)
  const isLive = !hiddenAt && visibility !== 'private' && (visibility !== 'public' || isPublicOn)
  const group = sharing.groupId ? await findGroup(context, sharing.groupId) : undefined
  const nickname = nicknameOf(context)
  const choice = (each: Visibility): ActionButton =>
    button(
      checked(each === visibility, t(`share-${each}`)),
      each === 'group' ? actions.askGroup(id) : actions.shareWith(id, each),
    )
  return screen({
    lines: [
      bold(t('share-title', { name: sharing.deck.name })),
      hiddenAt ? t('refused-deck-hidden') : t(`share-${visibility}-about`, { group: group?.name ?? '—' }),
      visibility === 'public' && !isPublicOn && t('refused-public-decks-off'),
      account.workspace !== '' && t('share-beyond-workspace'),
      '',
      ...(isLive ? linkLines(context, sharing.code) : []),
      '',
      nickname ? t('share-signed', { nickname }) : t('share-unsigned'),
      '',
      ...(await figureLines(context, sharing)),
    ],
    buttons: [
      [choice('private'), choice('link'), choice('group')],
      [account.workspace !== '' && choice('workspace'), isPublicOn && choice('public')],
      [button(t('nickname-field'), actions.editNickname(id)), button(t('share-button-labels'), actions.askLabels(id))],
      isLive && [
        button(t('catalog-button-page'), actions.openListing(id)),
        visibility === 'link' && button(t('share-button-new-link'), actions.newLink(id)),
      ],
      [backButton(context, showDeck(id))],
    ],
  })
}

async function figureLines(context: DialogScope, { deckId, visibility }: Sharing): Promise<ScreenSpec['lines']> {
  const { t } = context
  const { learners, active, ratings, stars, copies, followers } = await authorFigures(context, deckId)
  if (learners + copies + ratings + followers === 0) return [visibility !== 'private' && t('catalog-no-learners')]
  return [
    `📊 ${dotted(t('catalog-learners', { count: learners }), t('share-active', { count: active, days: ACTIVE_DAYS }))}`,
    dotted(
      ratings > 0 && t('catalog-stars', { stars, ratings }),
      t('share-copies', { count: copies }),
      t('share-followers', { count: followers }),
    ),
    learners > 0 && t('share-followers-keep'),
  ]
}

async function groupsScreen(context: DialogScope, { deck, groupId }: Sharing): Promise<Screen> {
  const { t } = context
  const groups = (await listGroups(context)).filter((group) => may(group, 'take-part'))
  return screen({
    lines: [bold(t('share-title', { name: deck.name })), t(groups.length > 0 ? 'share-group-ask' : 'share-no-groups')],
    menu: {
      placeholder: t('share-group'),
      options: groups
        .slice(0, SCREEN_LIMITS.menuOptions)
        .map(({ id, name }) => ({ label: checked(id === groupId, name), payload: actions.shareWith(deck.id, id) })),
    },
    buttons: [[backButton(context, actions.showSharing(deck.id))]],
  })
}

async function labelsScreen(context: DialogScope, { deck: { id, name }, level, topic }: Sharing): Promise<Screen> {
  const { t } = context
  const levels = LEVELS.map((each) =>
    button(checked(each === level, each), actions.setLevel(id, each === level ? undefined : each)),
  )
  return screen({
    lines: [bold(t('share-title', { name })), t('share-labels-ask')],
    menu: {
      placeholder: t('catalog-filter-topic'),
      options: (await listTopics(context)).map((each) => ({
        label: checked(each.key === topic, topicName(t, each)),
        payload: actions.setTopic(id, each.key === topic ? undefined : each.key),
      })),
    },
    buttons: [
      ...inRows(levels, 3),
      [backButton(context, actions.showSharing(id)), button(t('button-languages'), setLanguages(id))],
    ],
  })
}
