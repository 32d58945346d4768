import { z } from 'zod'
import { alarmId, deckId, noteId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

const ringId = z.int().positive()
const codeId = z.int().positive()
const onOrOff = z.literal([0, 1])

export const QUICK_MINUTES = [5, 10, 15, 30] as const

export const showList = action('al.list', index)
export const ringIn = action('al.in', z.literal(QUICK_MINUTES))
export const switchInList = action('al.switch', alarmId, onOrOff, index)
export const newAlarm = formAction('al.new')
export const showAlarm = action('al', alarmId)
export const editTime = formAction('al.time', alarmId)
export const editQuiz = formAction('al.quiz', alarmId)
export const setOn = action('al.on', alarmId, onOrOff)
export const askDelete = action('al.del', alarmId)
export const confirmDelete = action('al.del!', alarmId)
export const showHistory = action('al.log', index)

export const showDays = action('al.days', alarmId)
/**
 * A bit mask of weekdays, Monday lowest. A preset is flagged, since a day's button may give the same mask and payloads
 * must be unique.
 */
export const setDays = action('al.days!', alarmId, z.int().min(0).max(127), z.literal('preset').optional())

export const showDecks = action('al.decks', alarmId, index)
export const tickDeck = action('al.deck!', alarmId, index, deckId, onOrOff)
export const allCards = action('al.all', alarmId)
export const showNotes = action('al.notes', alarmId, deckId, index)
export const tickNote = action('al.note!', alarmId, deckId, index, noteId, onOrOff)

export const showCodes = action('al.codes', alarmId)
export const tickCode = action('al.code!', alarmId, codeId, onOrOff)
export const addCode = action('al.scan', alarmId)
/** With how many codes the learner had, so that a second tap makes no second code. */
export const makeCode = action('al.make', alarmId, index)
export const showCode = action('al.code', alarmId, codeId)
export const printCode = action('al.print', alarmId, codeId)
export const renameCode = formAction('al.name', alarmId, codeId)
export const deleteCode = action('al.uncode', alarmId, codeId)

export const getUp = action('al.up', ringId)
export const snooze = action('al.zz', ringId, index)
export const giveUp = action('al.quit', ringId)
