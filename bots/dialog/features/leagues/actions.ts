import { z } from 'zod'
import { PROFILE_PARTS } from '../../../../core/leagues/profile.ts'
import { divisionId, groupId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const league = z.union([groupId, z.literal('open')])
const flag = z.literal([0, 1])

export type LeagueRef = z.infer<typeof league>

export const listLeagues = action('lg.list')
/** With no division, the reader's own. */
export const showLeague = action('lg', league, index.optional())
/** With no Monday, last week's. */
export const showResults = action('lg.past', league, index, z.iso.date().optional())
/** For a post that must not be replaced by the reply. */
export const resultsHere = action('lg.past!', league, z.iso.date().optional())
/** Under the summaries that earlier releases posted. */
export const leagueHere = action('lg.here')
export const showMonth = action('lg.month', league, index)
export const listProfiles = action('lg.people', league, index)
export const showProfile = action('lg.who', league, divisionId, index)

export const editProfile = action('lg.me', league)
export const showPart = action('lg.me!', league, z.enum(PROFILE_PARTS), flag)

export const openLeagueSettings = action('lg.open')
export const join = action('lg.join')
export const joinUnderName = formAction('lg.join')
export const leave = action('lg.leave')
export const setMessages = action('lg.messages', flag)
