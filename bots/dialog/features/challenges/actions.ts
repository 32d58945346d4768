import { z } from 'zod'
import { CHALLENGE_DAYS } from '../../../../core/groups/challenges/start.ts'
import { challengeId, deckId, groupId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'
import { code, deckChoice } from '../groups/actions.ts'

const days = z.literal(CHALLENGE_DAYS)

export const listChallenges = action('ch.list')
export const showChallenge = action('ch', challengeId)
export const studyFor = action('ch.study', challengeId)
export const askCancel = action('ch.cancel', challengeId)
export const cancel = action('ch.cancel!', challengeId)

export const groupChallenge = action('ch.group', groupId)
export const groupDeck = action('ch.group-deck', groupId)
export const groupDays = action('ch.group-days', groupId, deckId)
export const startForGroup = action('ch.group!', groupId, deckId, days)

export const friendDeck = action('ch.deck', index)
export const friendDays = action('ch.days', deckChoice)
export const startForFriend = action('ch.friend!', deckChoice, days)
export const enterCode = formAction('ch.code')
export const accept = action('ch.accept', code)
