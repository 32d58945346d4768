import { z } from 'zod'
import { PRESETS } from '../../../../core/groups/presets.ts'
import { deckId, draftId, groupId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'
import { days, deckChoice } from '../groups/actions.ts'

const preset = z.enum(PRESETS)

/** Gives a group to the chat that it is pressed in. */
export const beginHere = action('su.here', preset)
/** In private, for the chat in which the file was given. */
export const beginWithDeck = action('su.chat', preset, deckId)
export const saveAndBegin = action('su.chat-save', preset, draftId)
export const askPreset = action('su.new')

/** With a page of the owner's decks. */
export const showSetup = action('su', groupId, index)
export const pickDeck = action('su.deck', groupId, deckChoice)
export const saveForGroup = action('su.save', groupId, draftId)
/** With no days, there is no schedule. */
export const pickSchedule = action('su.when', groupId, days, index)
export const typeSchedule = formAction('su.when', groupId)
export const pickZone = action('su.zone', groupId, z.string())
export const typeZone = formAction('su.zone', groupId)
export const chooseAgain = action('su.again', groupId, z.enum(['deck', 'schedule']))
export const finish = action('su.done', groupId)
