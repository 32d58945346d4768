import { z } from 'zod'
import { CONTENT_KINDS, ITEMS, REASONS, VERDICTS } from '../../../../core/moderation/acts.ts'
import { QUEUES } from '../../../../core/moderation/queue.ts'
import { groupId, learnerId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const content = z.enum(CONTENT_KINDS)
const contentId = z.int().positive()

export const SUSPENSION_DAYS = [1, 7, 30] as const
/** A number is a suspension of that many days. */
const measure = z.union([z.enum(['warn', 'ban']), z.literal(SUSPENSION_DAYS)])
export type Measure = z.infer<typeof measure>

export const showQueue = action('admin.queue', z.enum(QUEUES), index)
export const showCase = action('admin.case', content, contentId)
export const askDelete = action('admin.delete', content, contentId)
export const judge = action('admin.judge', content, contentId, z.enum(VERDICTS))

export const showPeople = action('admin.people')
export const findPeople = formAction('admin.find')
export const showFlags = action('admin.flags')
export const showPerson = action('admin.person', learnerId)
export const chooseReason = action('admin.reason', learnerId, measure)
export const sanction = action('admin.sanction', learnerId, measure, z.enum(REASONS))
export const relieve = action('admin.relieve', learnerId, z.enum(['lift', 'allow-reports', 'clear-flags']))
export const barReports = action('admin.bar', learnerId)
export const chooseItem = action('admin.items', learnerId)
export const grant = formAction('admin.grant', learnerId, z.enum(ITEMS))
export const penalise = formAction('admin.penalise', learnerId)

export const showGroups = action('admin.groups')
export const findGroups = formAction('admin.find-group')
export const showRoster = action('admin.roster', groupId, index)
export const handOver = action('admin.hand-over', groupId, learnerId)

export const showTerms = action('admin.terms')
export const changeTerms = formAction('admin.term', z.enum(['block-term', 'unblock-term']))
export const showTopics = action('admin.topics')
export const addTopic = formAction('admin.add-topic')
export const askRemoveTopic = action('admin.topic', z.string())
export const removeTopic = action('admin.topic!', z.string())
export const setSharing = action('admin.sharing', z.enum(['on', 'off']))

export const showEconomy = action('admin.economy', index.optional())
export const setAmount = formAction('admin.amount', z.string())
export const showEvents = action('admin.events')
export const planEvent = formAction('admin.event')
export const cancelEvent = action('admin.cancel', z.string())

export const showFigures = action('admin.figures')
export const showAudit = action('admin.log', index, learnerId.optional())
