import { z } from 'zod'
import { SIDES } from '../../../../core/decks/note-media.ts'
import { LEVELS } from '../../../../core/decks/ready/ready-deck.ts'
import { STATUS_FILTERS } from '../../../../core/scheduling/note-status.ts'
import { deckId, noteId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const flag = z.literal([0, 1])
const target = z.union([noteId, z.string()])
/** Of the results, to come back to. */
const page = index

export const showResults = action('nb', page)
export const openNote = action('nb.note', noteId, page)
export const askQuery = formAction('nb.query')

export const showFilters = action('nb.filters')
export const showDeckFilter = action('nb.decks', index)
export const filterDeck = action('nb.deck', deckId.optional())
export const filterStatus = action('nb.status', z.enum(STATUS_FILTERS).optional())
export const filterStarred = action('nb.starred', flag)
export const filterTag = formAction('nb.tagged')
export const clearFilters = action('nb.clear')

export const select = action('nb.select', z.enum(['none', 'all', 'off']), page)
export const tickNote = action('nb.tick', noteId, flag, page)
export const useSelection = action('nb.selected', page)

export const showChanges = action('nb.do', target, page)
export const star = action('nb.star', target, page, flag)
export const addTag = formAction('nb.tag', target, page)
export const removeTag = formAction('nb.untag', target, page)
export const hold = action('nb.hold', target, page, z.enum(['learned', 'resume']))
export const askPostpone = action('nb.postpone', target, page)
export const postpone = action('nb.postpone!', target, page, z.int().min(1).max(365))
export const askMove = action('nb.move', target, page, index)
export const move = action('nb.move!', target, page, deckId)
export const askReset = action('nb.reset', target, page)
export const reset = action('nb.reset!', target, page)
export const askDelete = action('nb.delete', target, page)
export const remove = action('nb.delete!', target, page)

export const editMnemonic = formAction('nb.mnemonic', noteId, page)
export const askLevel = action('nb.level', noteId, page)
export const setLevel = action('nb.level!', noteId, page, z.enum(LEVELS).optional())
export const dropOwnWording = action('nb.original', noteId, page)

export const showMedia = action('nb.media', noteId, page)
export const awaitMedia = action('nb.attach', noteId, page, z.enum(SIDES))
/** A file is named by the start of its hash. */
export const detachMedia = action('nb.detach', noteId, page, z.enum(SIDES), z.string().min(1))
