import type { NoteContent } from '../../../decks/note-content.ts'
import { median, share } from '../statistics.ts'
import type { Entry } from './entry.ts'

/** What nearly every entry ends with is the list's habit, and no part of the card. */
const HABIT = 0.75

const PAGE_REFERENCE = /\s+\(?(?:(?:pp?|S|с|стр)\.\s?)?\d{1,3}[a-z]?(?:(?:[,;]\s?|[/.–-])\d{1,3}[a-z]?)*\)?$/u
const STOP_AFTER_TERM = /(?<=[^.])[.,]$/
/** "Definition 2.1 (Group). A set with…" */
const NAMED = { label: /^\p{L}+\.? ?[\d.]*\d\.?$/u, term: /^[([]([^()[\]]+)[)\]]\s?[.:]?\s+(?=\S)/ }

function withOwnTerm(note: NoteContent): NoteContent {
  const [opening, term] = (NAMED.label.test(note.front) && NAMED.term.exec(note.back)) || []
  return opening && term ? { ...note, front: term, back: note.back.slice(opening.length) } : note
}

/** Takes page references off the meanings, and the full stop of a run-in heading off the terms. */
export function withoutTrimmings(entries: Entry[]): Entry[] {
  const notes = entries.map(({ note }) => note)
  const hasReferences = notes.length > 3 && share(notes, ({ back }) => PAGE_REFERENCE.test(back)) >= HABIT
  const areTerms = median(notes.map(({ front }) => front.split(' ').length)) < 4
  const hasStops = areTerms && share(notes, ({ front }) => STOP_AFTER_TERM.test(front)) >= HABIT
  return entries.map((entry) => {
    const note = { ...withOwnTerm(entry.note) }
    if (hasStops) note.front = note.front.replace(STOP_AFTER_TERM, '')
    const reference = hasReferences && PAGE_REFERENCE.exec(note.back)
    if (reference) {
      note.back = note.back.slice(0, reference.index)
      note.remark = [note.remark, reference[0].trim()].filter(Boolean).join('\n')
    }
    return { ...entry, note }
  })
}
