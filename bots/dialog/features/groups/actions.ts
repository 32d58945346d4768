import { z } from 'zod'
import { PRESETS } from '../../../../core/groups/presets.ts'
import { REASONS } from '../../../../core/moderation/acts.ts'
import { CASE_KINDS } from '../../../../core/moderation/group-reports.ts'
import { chatId, deckId, groupId, learnerId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const flag = z.literal([0, 1])
const terms = z.int().positive()

export const code = z.string().max(20)
export const deckChoice = z.union([deckId, z.literal('starter')])

export const listGroups = action('g.list', index.optional())
export const openGroup = action('g', groupId)
export const newGroup = formAction('g.new', z.enum(PRESETS).optional())
export const enterCode = formAction('g.code')
export const joinByCode = action('g.join', code, groupId, terms)
export const acceptTerms = action('g.accept', groupId, terms)
/** In the group's chat, it first joins. */
export const study = action('g.study', groupId)
export const showWeek = action('g.week', groupId, index)
export const invite = action('g.invite', groupId)
export const setMessages = action('g.messages', groupId, flag)
export const askLeave = action('g.leave', groupId)
export const leave = action('g.leave!', groupId)

/**
 * These act on the group of the chat that they are pressed in. Join carries the terms' version only when they are on
 * its screen, and then perhaps the deep link to follow after joining.
 */
export const joinHere = action(
  'g.here',
  groupId.optional(),
  terms.optional(),
  z
    .string()
    .regex(/^[\w-]+$/)
    .optional(),
)
export const cardHere = action('g.card')
export const weekHere = action('g.week-here', index)
export const startHere = action('g.start')
export const offerToBind = action('g.bind')
export const bindHere = action('g.bind!', groupId)
export const askFreeChat = action('g.free', groupId)
export const freeChat = action('g.free!', groupId)

/** `setup` is on buttons that release 0.1.0 sent, whose set-up went from the deck to the days to the time. */
const flow = z.enum(['setup', 'later'])
export type Flow = z.infer<typeof flow>
/** A bit for each weekday, Monday's the lowest. */
export const days = z.int().min(0).max(127)

export const chooseDeck = action('g.deck', groupId, flow, index)
export const assignDeck = action('g.deck!', groupId, flow, deckChoice)
export const unassignDeck = action('g.undeck', groupId, deckId)
export const chooseDays = action('g.days', groupId, flow, days)
export const chooseTime = action('g.time', groupId, flow, days)
export const typeTime = formAction('g.time', groupId, flow, days)
export const setTime = action('g.time!', groupId, flow, days, index)
export const clearTime = action('g.untime', groupId, flow)
/** With days, it was asked on the way to a study time. */
export const askZone = formAction('g.zone', groupId, flow, days)
export const setZone = action('g.zone!', groupId, flow, days, z.string())

export const CHOSEN_RULES = [
  'joining',
  'onlyAssignedDecks',
  'quizStarters',
  'table',
  'ownerSeesResults',
  'assistant',
  'language',
  'preset',
  'coins',
  'milestones',
  'ranking',
] as const
export const TYPED_RULES = ['memberCap', 'minimum', 'quietHours', 'weeklyGoalXp', 'houseRules'] as const

export const showRules = action('g.rules', groupId)
export const readRules = action('g.read', groupId)
export const chooseRule = action('g.rule', groupId, z.enum(CHOSEN_RULES))
export const setRule = action('g.rule!', groupId, z.enum(CHOSEN_RULES), z.string())
export const typeRule = formAction('g.rule', groupId, z.enum(TYPED_RULES))
export const showLog = action('g.log', groupId, index)

export const list = z.enum(['members', 'applicants', 'banned'])
export const destructiveAction = z.enum(['remove', 'ban', 'hand-over'])
export const memberAction = z.enum(['approve', 'decline', 'unban', 'promote', 'demote', ...destructiveAction.options])

export const showPeople = action('g.people', groupId, list, index)
export const showPerson = action('g.person', groupId, learnerId)
export const confirmMemberAction = action('g.do', groupId, learnerId, destructiveAction)
export const runMemberAction = action('g.do!', groupId, learnerId, memberAction)

const reportedKind = z.enum(CASE_KINDS)
const reportedId = z.int().positive()

export const askReport = action('g.report', groupId, learnerId)
export const report = formAction('g.report', groupId, learnerId, z.enum(REASONS))
export const showReports = action('g.reports', groupId, index)
export const showCase = action('g.case', groupId, reportedKind, reportedId)
export const settleCase = action('g.case!', groupId, reportedKind, reportedId, z.enum(['hide', 'close']))

export const showProfile = action('g.me')
export const editProfile = formAction('g.me')

export const showListing = action('g.listing', groupId)
export const describe = formAction('g.describe', groupId)
export const setListed = action('g.listed', groupId, flag)
/** With the words that were searched for, as far as they fit. */
export const showDirectory = action('g.find', index, z.string().optional())
export const searchDirectory = formAction('g.find')
export const showListed = action('g.found', groupId)
export const joinListed = action('g.found!', groupId, terms)

export const manage = action('g.manage', groupId)
export const showDecks = action('g.decks', groupId)
export const showChats = action('g.chats', groupId)
export const unbindChat = action('g.unbind', groupId, chatId)
export const announce = formAction('g.announce', groupId)
export const rename = formAction('g.name', groupId)
export const revokeInvites = action('g.revoke', groupId)
export const askArchive = action('g.archive', groupId)
export const archive = action('g.archive!', groupId)
export const restore = action('g.restore', groupId)
