import { z } from 'zod'
import { deckId, groupId } from '../../../../db/ids.ts'
import { workId } from '../../../../db/tables/teaching.ts'
import { action, formAction, index } from '../../engine/payload.ts'

/** From `tagKey`. */
const tag = z.string().max(12)
const day = z.iso.date()

export const showWork = action('wk', groupId, index.optional())
export const openWork = action('wk.open', workId)

export const newWork = action('wk.new', groupId, index.optional())
export const chooseTag = action('wk.tag', groupId, deckId)
export const typeTag = formAction('wk.tag', groupId, deckId)
export const chooseDate = action('wk.date', groupId, deckId, tag)
export const typeDate = formAction('wk.date', groupId, deckId, tag)
export const setWork = action('wk.set', groupId, deckId, tag, day)

export const showMembers = action('wk.who', workId, index)
export const sendReport = action('wk.csv', workId)
export const askToShare = action('wk.ask', workId)
export const askNudge = action('wk.nudge?', workId)
export const nudge = action('wk.nudge', workId)
export const askWithdraw = action('wk.drop?', workId)
export const withdraw = action('wk.drop', workId)

/** On a post or a notice. It asks first, where the member has not agreed to what the teacher sees. */
export const start = action('wk.start', workId)
export const study = action('wk.study', workId)
export const agree = action('wk.agree', workId, index)
export const stopSharing = action('wk.hide', workId)
