import type { Random } from '../../lib/random.ts'
import type { Sides } from '../decks/cards.ts'
import type { NoteContent } from '../decks/note-content.ts'
import type { Intervals } from '../scheduling/schedule.ts'
import type { StudyCard } from './study-card.ts'

/** A question as it was put, kept in its round. Its type says what is asked, and its mode how it is answered. */
export type Question = Sides & {
  readonly type: string
  /** The prompt is to be heard, where there is sound for it, and not read. */
  readonly listen?: boolean
  readonly hints?: number
  /**
   * A model's hint, which stands in for the first local one. Without its text, it is awaited until `dueMs`, and `act`
   * names the request if a message says so.
   */
  readonly nudge?: { readonly text?: string; readonly dueMs?: number; readonly act?: number }
} & Mode

export type Mode =
  | { readonly mode: 'read' }
  /** `intervals` are the waits that the buttons promised, where the answer moves the schedule. */
  | { readonly mode: 'flip'; readonly revealed?: boolean; readonly intervals?: Intervals }
  | { readonly mode: 'pick'; readonly options: readonly string[]; readonly right: number }
  | { readonly mode: 'type'; readonly accepted: readonly string[]; readonly language?: string }
  | ({ readonly mode: 'match' } & Board)

export interface Board {
  readonly pairs: readonly { readonly left: string; readonly right: string }[]
  /** The pairs, in the order that their right sides are shown. */
  readonly rightOrder: readonly number[]
  /** The pair that is the card being asked. */
  readonly own: number
  readonly matched: readonly number[]
  readonly selected?: { readonly side: 'left' | 'right'; readonly pair: number }
  /** Each try at a pair so far. */
  readonly hits: readonly boolean[]
  readonly ownMissed?: boolean
}

export interface Material {
  readonly card: StudyCard
  /** Loaded on first use. */
  neighbours(): Promise<NoteContent[]>
  readonly random: Random
}

/** Returns undefined where the card does not lend itself to this type. */
export type QuestionType = (material: Material) => Promise<Question | undefined> | Question | undefined
