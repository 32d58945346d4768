import { groupOfChat } from '../../../../core/groups/chats.ts'
import { listGroups, type MyGroup } from '../../../../core/groups/group.ts'
import { resultNews, resultNotice, summaryNotice } from '../../../../core/leagues/job-kinds.ts'
import { type League, loadLeague } from '../../../../core/leagues/league.ts'
import { findPlayer, joinOpenLeague, leaveOpenLeague, setResultMessages } from '../../../../core/leagues/players.ts'
import { profileAt, showPart } from '../../../../core/leagues/profile.ts'
import type { Day } from '../../../../core/learners/days.ts'
import { setNickname } from '../../../../core/learners/nickname.ts'
import { isRefusal, NOT_FOUND, refuse, unlessRefused } from '../../../../core/refusal.ts'
import type { Screen } from '../../contract/screen.ts'
import {
  type DialogScope,
  type Feature,
  invalid,
  onChatNotice,
  onForm,
  onNews,
  onNotice,
  onPress,
  type Reply,
} from '../../engine/feature.ts'
import { headed } from '../../widgets/compose.ts'
import { nicknameForm } from '../catalog/nickname.ts'
import { isChatOf, isInPublic, withAudience, withGroupHere } from '../groups/audience.ts'
import * as actions from './actions.ts'
import { ownProfileScreen, profileScreen, profilesScreen } from './profile.ts'
import { resultsScreen } from './results.ts'
import { leaguesScreen, openLeagueScreen, resultScreen } from './screens.ts'
import { summaryScreen } from './summary.ts'
import { monthScreen, tableScreen, unrankedScreen } from './table.ts'
import { reportLines } from './text.ts'

export const leagues: Feature = {
  commands: [{ name: 'league', inGroups: true, run: nearestLeague }],

  links: {
    league(context, rest) {
      const [ref] = actions.showLeague.read(`${actions.showLeague.id}:${rest}`) ?? []
      return ref ? showTable(context, ref) : NOT_FOUND
    },
  },

  actions: [
    onPress(actions.listLeagues, async (context) => leaguesScreen(context, await liveGroups(context))),
    onPress(actions.showLeague, showTable, { inGroups: true }),
    onPress(
      actions.leagueHere,
      (context) => withGroupHere(context, async ({ id }) => asNewMessage(await showResults(context, id, 0))),
      { inGroups: true },
    ),
    onPress(actions.showResults, showResults, { inGroups: true }),
    onPress(
      actions.resultsHere,
      async (context, ref, monday) => asNewMessage(await showResults(context, ref, 0, monday)),
      {
        inGroups: true,
      },
    ),
    onPress(
      actions.showMonth,
      (context, ref, page) => withLeague(context, ref, (league) => monthScreen(context, league, page)),
      { inGroups: true },
    ),
    onPress(actions.listProfiles, (context, ref, division) =>
      withLeague(context, ref, (league) => profilesScreen(context, league, division)),
    ),
    onPress(actions.showProfile, (context, ref, divisionId, chair) =>
      unlessRefused(loadLeague(context, ref === 'open' ? null : ref), (league) =>
        unlessRefused(profileAt(context, league, divisionId, chair), (profile) => profileScreen(context, ref, profile)),
      ),
    ),
    onPress(actions.editProfile, ownProfileScreen),
    onPress(actions.showPart, async (context, ref, part, on) => {
      await showPart(context, part, on === 1)
      return ownProfileScreen(context, ref)
    }),

    onPress(actions.openLeagueSettings, openLeagueScreen),
    onPress(actions.join, join),
    onForm(actions.joinUnderName, {
      open: nicknameForm,
      async submit(context, values) {
        const refusal = await setNickname(context, values('nickname'))
        return refusal ? invalid(context, refusal) : join(context)
      },
    }),
    onPress(actions.leave, async (context) => {
      await leaveOpenLeague(context)
      return headed([context.t('league-left')], await leaguesScreen(context, await liveGroups(context)))
    }),
    onPress(actions.setMessages, async (context, on) => {
      await setResultMessages(context, on === 1)
      return openLeagueScreen(context)
    }),
  ],

  news: [onNews(resultNews, ({ t }, report) => reportLines(t, report).join(' '))],
  notices: [onNotice(resultNotice, resultScreen)],
  chatNotices: [
    onChatNotice(summaryNotice, async (context, post) => {
      const group = await groupOfChat(context, context.chat.id)
      return group?.id === post.groupId && !group.archivedAt ? summaryScreen(context, group, post) : undefined
    }),
  ],
}

async function liveGroups(context: DialogScope): Promise<MyGroup[]> {
  return (await listGroups(context)).filter(({ archivedAt }) => !archivedAt)
}

/** This chat's, or else the only one that they are in. */
async function nearestLeague(context: DialogScope): Promise<Reply> {
  const here = context.chat.kind === 'group' && (await groupOfChat(context, context.chat))
  if (here) return showTable(context, here.id)
  if (isInPublic(context)) return refuse('no-group-here')
  const groups = await liveGroups(context)
  const [only, another] = [...groups.map(({ id }) => id), ...((await findPlayer(context)) ? (['open'] as const) : [])]
  return only && !another ? showTable(context, only) : leaguesScreen(context, groups)
}

function showTable(context: DialogScope, ref: actions.LeagueRef, division?: number): Promise<Reply> {
  return withLeague(context, ref, (league) => tableScreen(context, league, division))
}

function showResults(context: DialogScope, ref: actions.LeagueRef, page: number, monday?: Day): Promise<Reply> {
  return withLeague(context, ref, (league) => resultsScreen(context, league, page, monday))
}

function asNewMessage(reply: Reply): Reply {
  return isRefusal(reply) ? reply : { ...('lines' in reply ? { screen: reply } : reply), fresh: true }
}

/** In front of a whole chat, no league may be shown but that chat's own. */
async function withLeague(
  context: DialogScope,
  ref: actions.LeagueRef,
  show: (league: League) => Promise<Screen>,
): Promise<Reply> {
  if (isInPublic(context) && (ref === 'open' || !(await isChatOf(context, ref)))) return NOT_FOUND
  const chat = context.chat.kind === 'group' ? context.chat : undefined
  const league = await loadLeague(context, ref === 'open' ? null : ref, chat)
  if (isRefusal(league)) return league
  return withAudience(
    context,
    await (league.id === null || league.rules.ranking ? show(league) : unrankedScreen(context, league)),
  )
}

async function join(context: DialogScope): Promise<Reply> {
  const isNew = !(await findPlayer(context))
  return (
    (await joinOpenLeague(context)) ?? headed([isNew && context.t('league-joined')], await openLeagueScreen(context))
  )
}
