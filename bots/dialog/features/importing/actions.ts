import { z } from 'zod'
import { exportFormat } from '../../../../core/importing/export/job-kinds.ts'
import { deckId, draftId } from '../../../../db/ids.ts'
import { action, formAction, index } from '../../engine/payload.ts'

export const addToDeck = formAction('a.deck', deckId)
export const exportDeck = action('x.deck', deckId)
export const exportDeckAs = action('x.as', deckId, exportFormat)

export const DUPLICATE_RULES = ['update', 'merge', 'skip', 'keep'] as const
export const ROLES = [
  'front',
  'back',
  'example',
  'transcription',
  'article',
  'plural',
  'partOfSpeech',
  'level',
  'remark',
  'tags',
  'wrongOption',
  'ignored',
] as const

export const showDraft = action('i', draftId)
export const saveDraft = action('i.save', draftId)
export const discardDraft = action('i.discard', draftId)
export const backToRows = action('i.back', draftId)
export const askUndo = action('i.undo', draftId)
export const undoImport = action('i.undo!', draftId)

/** Tesseract's codes, joined by `+`. */
const ocrLanguages = z.string().regex(/^[\w+]*$/)
export const pickOcr = action('i.ocr', draftId, ocrLanguages)
export const runOcr = action('i.ocr!', draftId, ocrLanguages)
export const retryReading = action('i.retry', draftId)

export const draftOptions = action('i.options', draftId)
export const renameDraft = formAction('i.name', draftId)
export const setLanguages = formAction('i.languages', draftId)
export const setSides = action('i.sides', draftId, z.enum(['swapped', 'as-read']))
export const downloadDraft = action('i.csv', draftId)
export const showTargets = action('i.decks', draftId, index)
/** Without a deck id, the target is a new deck. */
export const setTarget = action('i.deck', draftId, deckId.optional())
export const showDuplicates = action('i.twins', draftId)
export const setDuplicates = action('i.twins!', draftId, z.enum(DUPLICATE_RULES))
export const showColumns = action('i.columns', draftId, index)
export const showColumn = action('i.column', draftId, index)
export const setRole = action('i.role', draftId, index, z.enum(ROLES))

/** "Not right?". Its id is from when it showed only the other readings. */
export const notRight = action('i.readings', draftId)
export const typeExamples = formAction('i.examples', draftId)
export const showPages = action('i.pages', draftId)
export const typePages = formAction('i.pages', draftId)
/** Without a section index, all pages are read. */
export const pickSection = action('i.section', draftId, index.optional())
export const showSheets = action('i.sheets', draftId, index)
export const tickSheet = action('i.sheet', draftId, index, z.enum(['on', 'off']))
export const readSheets = action('i.sheets!', draftId)
export const listWords = action('i.words', draftId)
/**
 * Arguments: the draft's `attempt` that offered the alternative, and its index. Without an index, the default reading
 * is restored.
 */
export const pickReading = action('i.reading', draftId, index, index.optional())

const rowId = z.int().positive()
/** The last index is the page of rows that the learner is on. */
export const showRows = action('i.rows', draftId, z.enum(['kept', 'left-out']), index)
export const showRow = action('i.row', draftId, rowId, index)
export const editRow = formAction('i.edit', draftId, rowId, index)
export const dropRow = action('i.drop', draftId, rowId, index)
export const restoreRow = action('i.restore', draftId, rowId, index)
export const mergeRows = action('i.merge', draftId, rowId, rowId, index)
export const applyToAll = action('i.all', draftId, rowId)
export const dropRange = formAction('i.drops', draftId, index)
export const tagRange = formAction('i.tags', draftId, index)
