import type { MediaRef, NoteContent } from '../../decks/note-content.ts'
import { spellingKey } from '../../decks/write-notes.ts'

const JOINED_FIELDS = ['front', 'back', 'example', 'remark'] as const

type Join = (first: string, second: string, field: (typeof JOINED_FIELDS)[number]) => string

/** Both notes in one. Where only one value makes sense, as for a plural, the first note's stays. */
export function combine(first: NoteContent, second: NoteContent, join: Join): NoteContent {
  const note = { ...filled(second), ...filled(first) }
  for (const field of JOINED_FIELDS) {
    const [a, b] = [first[field], second[field]]
    if (a && b) note[field] = join(a, b, field)
  }
  return filled({
    ...note,
    front: note.front || second.front,
    back: note.back || second.back,
    tags: union(first.tags, second.tags),
    wrongOptions: union(first.wrongOptions, second.wrongOptions),
    frontMedia: allMedia(first.frontMedia, second.frontMedia),
    backMedia: allMedia(first.backMedia, second.backMedia),
  })
}

/** The known note, with the meanings, examples and details that it lacked. */
export function mergeNotes(known: NoteContent, incoming: NoteContent): NoteContent {
  return combine(known, incoming, (first, second, field) => {
    if (field === 'front') return first
    if (field !== 'back') return first.includes(second) ? first : `${first}\n${second}`
    const has = new Set(meaningsOf(first).map(spellingKey))
    const more = meaningsOf(second).filter((meaning) => !has.has(spellingKey(meaning)))
    if (more.length === 0) return first
    return `${first}; ${more.length === meaningsOf(second).length ? second : more.join(', ')}`
  })
}

/** The incoming note, with whatever the known one has that the file says nothing about. */
export function updateNote(known: NoteContent, incoming: NoteContent): NoteContent {
  return filled({ ...known, ...filled(incoming), tags: union(known.tags, incoming.tags) })
}

/** Splits a back into its meanings. Commas inside brackets do not split. */
export function meaningsOf(back: string): string[] {
  return (back.match(/(?:\([^()]*\)|[^,;\n])+/g) ?? []).map((meaning) => meaning.trim()).filter(Boolean)
}

/** Without the optional fields that are empty, as a note is stored. */
export function filled({ front, back, ...details }: NoteContent): NoteContent {
  return { front, back, ...Object.fromEntries(Object.entries(details).filter(([, value]) => value?.length)) }
}

function union(first: string[] = [], second: string[] = []): string[] {
  return [...new Set([...first, ...second])]
}

function allMedia(first: MediaRef[] = [], second: MediaRef[] = []): MediaRef[] {
  return [...new Map([...first, ...second].map((ref) => [ref.hash, ref])).values()]
}
