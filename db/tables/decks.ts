import type { Generated } from 'kysely'
import type { DeckId, LearnerId, NoteId } from '../ids.ts'

export type Directions = 'forward' | 'reverse' | 'both'
export type Style = 'flip' | 'choice' | 'typed' | 'mixed'

export interface DeckTables {
  decks: {
    id: Generated<DeckId>
    /** None for a deck that ships with the product, or whose owner has left. */
    ownerId: LearnerId | null
    /** Names a deck that ships with the product. */
    origin: string | null
    name: string
    description: Generated<string>
    frontLanguage: string | null
    backLanguage: string | null
    /** Copied from a deck that was not public, so its owner may not pass it on. */
    isClosedCopy: Generated<boolean>
    noteCount: Generated<number>
    createdAt: Date
    deletedAt: Date | null
  }
  notes: {
    id: Generated<NoteId>
    deckId: DeckId
    front: string
    back: string
    /** The optional fields. */
    details: object
    gaps: number[]
    /** Asked both ways even in a deck that is studied forward. */
    reversed: Generated<boolean>
    sourceId: string | null
    frontKey: string
    backKey: string
    searchText: string
    createdAt: Date
    deletedAt: Date | null
  }
  enrollments: {
    learnerId: LearnerId
    deckId: DeckId
    directions: Generated<Directions>
    style: Generated<Style>
    createdAt: Date
  }
  /** A learner's own layer over a note, which may be someone else's. */
  marks: {
    learnerId: LearnerId
    noteId: NoteId
    starred: Generated<boolean>
    tags: Generated<string[]>
    front: string | null
    back: string | null
    mnemonic: string | null
  }
  media: {
    hash: string
    kind: 'picture' | 'audio' | 'video'
    mimeType: string
    bytes: Uint8Array
    createdAt: Date
  }
}
