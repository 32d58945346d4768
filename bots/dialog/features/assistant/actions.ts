import { z } from 'zod'
import { EXAMPLE_STYLES, KINDS } from '../../../../core/assistant/deck-request.ts'
import { PICKS } from '../../../../core/assistant/prompts/cards.ts'
import { TIP_KINDS } from '../../../../core/assistant/tips.ts'
import { deckId, draftId, roundId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const rowId = z.int().positive()
const tipId = z.int().positive()
const onOrOff = z.enum(['on', 'off'])

export const switchAssistant = action('ai.switch', onOrOff)
export const chooseLanguages = formAction('ai.languages')

export const showTips = action('ai.tips', roundId, index)
export const askTip = action('ai.tip', roundId, index, z.enum(TIP_KINDS))
export const editTip = formAction('ai.edit', roundId, index, tipId)
export const keepTip = action('ai.keep', roundId, index, tipId)

export const editRequest = formAction('ai.order')
export const setKind = action('ai.kind', z.enum(KINDS))
export const setExamples = action('ai.examples', z.enum(EXAMPLE_STYLES))
export const generateDeck = action('ai.write')
export const pickDeckToEnrich = action('ai.decks', index)
export const enrichDeck = action('ai.enrich', deckId)
export const offerPicking = action('ai.text', draftId)
export const pickFromText = action('ai.pick', draftId, z.enum(PICKS))
export const letAiTry = action('ai.try', draftId)
export const fillMeanings = action('ai.meanings', draftId)
export const acceptProposal = action('ai.accept', draftId)

export const nameThings = action('ai.look', draftId)
export const nameThingsIn = formAction('ai.look-in', draftId)
export const askPhoto = action('ai.photo-quest')
export const postScene = action('ai.post', draftId)
export const showScene = action('ai.scene', draftId)
export const tickThing = action('ai.tick', draftId, rowId, onOrOff)
export const showTopic = action('ai.topic', draftId, index)
/** Without a row id, it applies to every row. */
export const setTopic = action('ai.topic!', draftId, index, onOrOff, rowId.optional())
