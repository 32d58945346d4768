import type { Generated } from 'kysely'
import { z } from 'zod'
import type { DeckId, GroupId, LearnerId, NoteId } from '../ids.ts'

export const workId = z.int().positive().brand('WorkId')

export type WorkId = z.infer<typeof workId>

export interface TeachingTables {
  setWork: {
    id: Generated<WorkId>
    groupId: GroupId
    deckId: DeckId
    /** None for the whole deck. */
    tag: string | null
    /** The notes that have the tag only among the teacher's own marks, which members cannot read. */
    noteIds: NoteId[]
    day: string
    setAt: Date
    /** The end of `day` in the group's zone, or when it was withdrawn. */
    endsAt: Date
    isWithdrawn: Generated<boolean>
    nudgedAt: Date | null
  }
  workHandouts: {
    workId: WorkId
    learnerId: LearnerId
    /** The date that their plan was made for. */
    day: string
  }
}
