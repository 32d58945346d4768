import { type RawBuilder, sql } from 'kysely'
import type { DeckId, NoteId } from '../../../db/ids.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import { spellingKey } from '../../decks/write-notes.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import type { NoteRow } from '../../readers/reading.ts'
import { loadInSlices, mapInSlices } from '../../slices.ts'
import { LASTING_ID } from '../lasting-id.ts'
import { meaningsOf } from './merge-notes.ts'

export interface KnownNote extends Pick<NoteRow, 'note' | 'sourceId'> {
  readonly id: NoteId
}

type KeysOf = (entry: Pick<NoteRow, 'note' | 'sourceId'>) => string[]

const soundKey = (text = ''): string => text.replace(/^[[\]/ ]+|[[\]/ ]+$/g, '').toLowerCase()

/** Pronunciation keys. A front counts as one too, since a word in kana is spelt like another note's transcription. */
const sounds: KeysOf = ({ note }) => [soundKey(note.transcription), spellingKey(note.front)].filter(Boolean)

/** Cards that ask the same question about different pictures are different cards. */
const frontKey = ({ front, frontMedia = [] }: NoteContent): string =>
  [spellingKey(front), ...frontMedia.filter((ref) => ref.kind !== 'audio' || !front).map((ref) => ref.hash)].join('\n')

/** Match keys, the most specific first, so that each of two homonyms matches its own note. */
const MATCH_KEYS: readonly KeysOf[] = [
  ({ sourceId }) => (sourceId ? [sourceId] : []),
  ({ note }) => [`${frontKey(note)}\n${spellingKey(note.back)}`],
  ({ note }) => [frontKey(note)],
]

/**
 * In a list, a match by pronunciation must share a meaning too: homophones are common, and the learner does not confirm
 * each match.
 */
const soundsWithMeanings: KeysOf = (entry) =>
  sounds(entry).flatMap((sound) => meaningsOf(entry.note.back).map((meaning) => `${sound}\n${spellingKey(meaning)}`))

/** The deck's note that each row repeats, where there is one. No note is given to two rows. */
export async function findDuplicates<Found extends NoteRow>(
  actor: LearnerScope,
  deckId: DeckId,
  rows: readonly Found[],
): Promise<Map<Found, KnownNote>> {
  const free = new Set(await candidates(actor, deckId, rows))
  const found = new Map<Found, KnownNote>()
  const bySound = rows.length === 1 ? sounds : soundsWithMeanings
  for (const keysOf of [...MATCH_KEYS, (entry: NoteRow) => (entry.note.frontMedia ? [] : bySound(entry))]) {
    if (free.size === 0) break
    const byKey = new Map<string, KnownNote[]>()
    await mapInSlices([...free].reverse(), (known) => {
      for (const key of keysOf(known)) byKey.get(key)?.push(known) ?? byKey.set(key, [known])
    })
    await mapInSlices(rows, (row) => {
      for (const key of found.has(row) ? [] : keysOf(row)) {
        const known = byKey.get(key)?.pop()
        if (!known || !free.delete(known)) continue
        found.set(row, known)
        break
      }
    })
  }
  return found
}

const LONG_LIST_ROWS = 1000

/** For a long list it loads the whole deck, which is cheaper than filtering by every word. */
function candidates({ tx }: LearnerScope, deckId: DeckId, rows: readonly NoteRow[]): Promise<KnownNote[]> {
  const notes = tx
    .selectFrom('notes')
    .select(['id', 'front', 'back', 'details', LASTING_ID.as('sourceId')])
    .where('deckId', '=', deckId)
    .where('deletedAt', 'is', null)
    .$if(rows.length <= LONG_LIST_ROWS, (query) => query.where(resembles(rows)))
    .orderBy('id')
  return loadInSlices({ tx }, notes, ({ id, sourceId, front, back, details }) => ({
    id,
    sourceId,
    note: { ...details, front, back },
  }))
}

function resembles(rows: readonly NoteRow[]): RawBuilder<boolean> {
  const keys = rows.flatMap((row) => [spellingKey(row.note.front), soundKey(row.note.transcription)])
  return sql`(front_key = any(${keys}) or lower(btrim(details ->> 'transcription', '[]/ ')) = any(${keys})
    or ${LASTING_ID} = any(${rows.flatMap((row) => row.sourceId ?? [])}))`
}
