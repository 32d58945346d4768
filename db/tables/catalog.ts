import type { Generated } from 'kysely'
import type { DeckId, GroupId, LearnerId } from '../ids.ts'
import type { Platform } from './learners.ts'

export type Visibility = 'private' | 'link' | 'group' | 'workspace' | 'public'
export type Level = 'A1' | 'A2' | 'B1' | 'B2' | 'C1' | 'C2'

export interface CatalogTables {
  /** One that ships with the product has no name here: it is translated in `locales/`. */
  topics: { key: string; name: string | null; position: Generated<number> }
  /** How a learner's deck is shared. A deck with no row is private, and a ready deck needs none. */
  listings: {
    deckId: DeckId
    visibility: Visibility
    groupId: GroupId | null
    platform: Platform | null
    workspace: string | null
    code: string
    level: Level | null
    topic: string | null
    listedAt: Date
    /** The visibilities under which the author's followers have been told of it. */
    announcedTo: Generated<Visibility[]>
    /** Set by a moderator. The author cannot clear it. */
    hiddenAt: Date | null
    /** Set by a trigger when the text of a public deck changes, until it has been checked again. */
    hasChanged: Generated<boolean>
  }
  /** Who has opened a deck's current link, so that buttons need not carry its code. */
  deckPasses: { learnerId: LearnerId; deckId: DeckId }
  deckRatings: { learnerId: LearnerId; deckId: DeckId; stars: number }
  deckForks: { deckId: DeckId; sourceId: DeckId }
  authorFollows: { learnerId: LearnerId; authorId: LearnerId }
  /** Which text of a ready deck is stored, so that a later release can tell that it has corrections. */
  readyEditions: { deckId: DeckId; fingerprint: string }
  /** The operator's switch. With no row it is on. */
  publicSharing: { isOnlyRow: Generated<boolean>; isOn: boolean }
}
