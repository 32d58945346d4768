import { takeUpDecks } from '../../../../core/groups/assign.ts'
import { offeredDecks } from '../../../../core/groups/assigned.ts'
import {
  type Challenge,
  findChallenge,
  latestChallengeOf,
  loadChallenge,
} from '../../../../core/groups/challenges/challenge.ts'
import { challengeNews, challengePost } from '../../../../core/groups/challenges/news.ts'
import {
  acceptChallenge,
  type ChallengeDays,
  cancelChallenge,
  challengeFriend,
  challengeGroup,
  findInvitation,
} from '../../../../core/groups/challenges/start.ts'
import { groupOfChat } from '../../../../core/groups/chats.ts'
import { findGroup, type Group, loadGroup } from '../../../../core/groups/group.ts'
import { readCode } from '../../../../core/groups/invites.ts'
import { asViewer } from '../../../../core/groups/shown.ts'
import { isRefusal, NOT_FOUND, refuse, unlessRefused } from '../../../../core/refusal.ts'
import { type ChallengeId, challengeId, type DeckId, type GroupId } from '../../../../db/ids.ts'
import type { Screen } from '../../contract/screen.ts'
import {
  type DialogScope,
  type Feature,
  onChatNotice,
  onForm,
  onNews,
  onPress,
  orInvalid,
  type Reply,
} from '../../engine/feature.ts'
import { bold, button, danger, primary, screen } from '../../widgets/compose.ts'
import { backButton, confirmScreen, homeButton } from '../../widgets/navigation.ts'
import { deckMenu } from '../decks/deck-picker.ts'
import { groupRoute, isChatOf, isInPublic, translatorFor, withAudience } from '../groups/audience.ts'
import { codeForm } from '../groups/controls.ts'
import { sharableDecks } from '../groups/decks.ts'
import { ifStillBound } from '../groups/notices.ts'
import { joinFirst, studyDecks } from '../groups/study.ts'
import * as actions from './actions.ts'
import { challengesScreen, invitationScreen, lengthScreen, postScreen, progressLines, waitingLines } from './screens.ts'

const IN_GROUPS = { inGroups: true }

export const challenges: Feature = {
  commands: [{ name: 'challenge', argument: 'code', inGroups: true, run }],

  links: {
    'challenge-code': preview,
    cstudy(context, rest) {
      const id = challengeId.safeParse(Number(rest)).data
      return id ? study(context, id) : NOT_FOUND
    },
  },

  news: [onNews(challengeNews, ({ t }, news) => t(`challenge-news-${news.about}`, news))],

  chatNotices: [
    onChatNotice(challengePost, async (context, { challengeId: id }) => {
      const challenge = await findChallenge(context, id)
      if (!challenge || challenge.outcome === 'cancelled') return undefined
      return ifStillBound(context, challenge.groupId, (group) => postScreen(context, group, challenge))
    }),
  ],

  actions: [
    onPress(actions.listChallenges, challengesScreen),
    onPress(actions.showChallenge, (context, id) =>
      unlessRefused(loadChallenge(context, id), (found) => challengeScreen(context, found)),
    ),
    onPress(actions.studyFor, study),
    onPress(actions.askCancel, (context, id) =>
      unlessRefused(loadChallenge(context, id, 'manage-challenges'), ({ deckName }) =>
        confirmScreen(
          context,
          [context.t('challenge-cancel-ask', { deck: deckName })],
          danger(context.t('challenge-button-cancel'), actions.cancel(id)),
          actions.showChallenge(id),
        ),
      ),
    ),
    onPress(actions.cancel, (context, id) =>
      unlessRefused(cancelChallenge(context, id), (found) => challengeScreen(context, found)),
    ),

    onPress(actions.groupChallenge, groupRoute(showForGroup), IN_GROUPS),
    onPress(actions.groupDeck, groupRoute(chooseGroupDeck), IN_GROUPS),
    onPress(actions.groupDays, groupRoute(chooseGroupDays), IN_GROUPS),
    onPress(actions.startForGroup, groupRoute(startForGroup), IN_GROUPS),

    onPress(actions.friendDeck, async (context, index) => {
      const { t } = context
      const { menu, buttons } = await sharableDecks(
        context,
        { index },
        { pick: actions.friendDays, page: actions.friendDeck },
      )
      const lines = [bold(t('challenge-new-title')), t('challenge-friend-deck')]
      return screen({ lines, menu, buttons: [...buttons, [backButton(context, actions.listChallenges())]] })
    }),
    onPress(actions.friendDays, ({ t }, choice) =>
      lengthScreen(t, (days) => actions.startForFriend(choice, days), actions.friendDeck(0)),
    ),
    onPress(actions.startForFriend, (context, choice, days) =>
      unlessRefused(challengeFriend(context, choice, days), (made) => challengeScreen(context, made)),
    ),
    onForm(actions.enterCode, {
      open: codeForm,
      submit: async (context, values) => orInvalid(context, await preview(context, values('code'))),
    }),
    onPress(actions.accept, (context, code) =>
      unlessRefused(acceptChallenge(context, code), (begun) => challengeScreen(context, begun)),
    ),
  ],
}

async function run(context: DialogScope, code: string): Promise<Reply> {
  if (code) return isInPublic(context) ? refuse('private-only') : preview(context, code)
  const group = context.chat.kind === 'group' && (await groupOfChat(context, context.chat))
  if (!group) return isInPublic(context) ? refuse('no-group-here') : challengesScreen(context)
  const challenge = await latestChallengeOf(context, group.id)
  return challenge
    ? { screen: await postScreen(context, group, challenge), audience: 'everyone' }
    : withAudience(context, noneScreen(context, group))
}

function preview(context: DialogScope, typed: string): Promise<Reply> {
  return unlessRefused(findInvitation(context, typed), (found) =>
    found.createdBy === context.learner.id
      ? challengeScreen(context, found)
      : invitationScreen(context, found, readCode(typed)),
  )
}

async function study(context: DialogScope, id: ChallengeId): Promise<Reply> {
  const challenge = await loadChallenge(context, id, 'take-part')
  if (isRefusal(challenge)) return joinFirst(challenge)
  if (challenge.groupId) await takeUpDecks(context, challenge.groupId)
  return studyDecks(context, [challenge.deckId])
}

async function challengeScreen(context: DialogScope, challenge: Challenge): Promise<Screen> {
  const { t } = context
  const { id, groupId, code, outcome } = challenge
  const group = groupId ? await findGroup(context, groupId) : undefined
  const mayManage = !isRefusal(await loadChallenge(context, id, 'manage-challenges'))
  return screen({
    lines: code
      ? waitingLines(context, challenge, code)
      : await progressLines(context, t, challenge, { group, reader: await asViewer(context) }),
    buttons: [
      [
        !outcome && !code && primary(t('group-button-study'), actions.studyFor(id)),
        mayManage &&
          (outcome
            ? primary(t('challenge-button-new'), group ? actions.groupDeck(group.id) : actions.friendDeck(0))
            : button(t('challenge-button-cancel'), actions.askCancel(id))),
      ],
      [button(t('challenge-button-all'), actions.listChallenges()), homeButton(context)],
    ],
  })
}

function noneScreen(context: DialogScope, group: Group): Screen {
  const t = translatorFor(context, group)
  return screen({
    lines: [bold(t('challenge-none', { name: group.name })), t('challenge-about')],
    buttons: [
      [primary(t('challenge-button-new'), actions.groupDeck(group.id))],
      !isInPublic(context) && [button(t('challenge-button-all'), actions.listChallenges()), homeButton(context)],
    ],
  })
}

/** A member sees their own view of it. Anyone else in the group's chat sees what the chat is shown. */
async function showForGroup(context: DialogScope, id: GroupId): Promise<Reply> {
  const mine = await loadGroup(context, id)
  const group = isRefusal(mine) ? (await isChatOf(context, id)) && (await findGroup(context, id)) : mine
  if (!group) return NOT_FOUND
  const challenge = await latestChallengeOf(context, id)
  if (!challenge) return noneScreen(context, group)
  return isInPublic(context) || isRefusal(mine)
    ? postScreen(context, group, challenge)
    : challengeScreen(context, challenge)
}

function chooseGroupDeck(context: DialogScope, id: GroupId): Promise<Reply> {
  return unlessRefused(loadGroup(context, id, 'manage-challenges'), async (group) => {
    const t = translatorFor(context, group)
    const [first, ...others] = await offeredDecks(context, id)
    if (!first) return refuse('challenge-no-deck')
    if (others.length === 0) return chooseGroupDays(context, id, first.id)
    return screen({
      lines: [bold(t('challenge-new-title')), t('challenge-group-deck')],
      menu: deckMenu(t, [first, ...others], (deck) => actions.groupDays(id, deck)),
      buttons: [[backButton({ t }, actions.groupChallenge(id))]],
    })
  })
}

function chooseGroupDays(context: DialogScope, id: GroupId, deck: DeckId): Promise<Reply> {
  return unlessRefused(loadGroup(context, id, 'manage-challenges'), (group) =>
    lengthScreen(
      translatorFor(context, group),
      (days) => actions.startForGroup(id, deck, days),
      actions.groupChallenge(id),
    ),
  )
}

/** In public the reply is a line, since the challenge itself is about to be posted under it. */
function startForGroup(context: DialogScope, id: GroupId, deck: DeckId, days: ChallengeDays): Promise<Reply> {
  return unlessRefused(challengeGroup(context, id, deck, days), async (challenge) => {
    const group = isInPublic(context) && (await findGroup(context, id))
    return group
      ? screen({ lines: [translatorFor(context, group)('challenge-news-started', { deck: challenge.deckName })] })
      : challengeScreen(context, challenge)
  })
}
