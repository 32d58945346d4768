import { sql } from 'kysely'
import type { LearnerId } from '../../db/ids.ts'
import type { LoggedMemory } from '../../db/tables/study.ts'
import type { CardKey } from '../decks/cards.ts'
import type { LearnerScope } from '../learners/learner.ts'
import type { LearnerData } from '../learners/learner-data.ts'
import { changeMemories, type MemoryChange, toMemory } from './memories.ts'

export const schedulingData: LearnerData = {
  tables: ['memories', 'memoryLog'],

  /** Both histories are kept whole. A card that both have met takes the state that was set later. */
  async merge(into, from) {
    const { tx, learner } = into
    const changes = await mergeSharedCards(into, from)
    await sql`
      update memories as theirs set learner_id = ${learner.id}
      where learner_id = ${from} and not exists (
        select from memories where (learner_id, note_id, slot) = (${learner.id}, theirs.note_id, theirs.slot))`.execute(
      tx,
    )
    await tx.updateTable('memoryLog').set({ learnerId: learner.id }).where('learnerId', '=', from).execute()
    await changeMemories(into, changes)
  },

  export: async ({ tx, learner }) => ({
    memories: await tx.selectFrom('memories').selectAll().where('learnerId', '=', learner.id).execute(),
    history: await tx.selectFrom('memoryLog').selectAll().where('learnerId', '=', learner.id).orderBy('id').execute(),
  }),

  /** Deleted before the cascade, so that only other people's history keeps a note from being purged. */
  async erase({ tx, learner }) {
    await tx.deleteFrom('memoryLog').where('learnerId', '=', learner.id).execute()
  },
}

/** A card's last log entry holds its state, and also tells of a reset, which leaves no memory behind. */
async function mergeSharedCards({ tx, learner }: LearnerScope, from: LearnerId): Promise<MemoryChange[]> {
  const lastEntries = (id: LearnerId) => sql`(
    select distinct on (note_id, slot) id, note_id, slot, after, at from memory_log
    where learner_id = ${id} order by note_id, slot, id desc)`
  const { rows } = await sql<CardKey & Record<'before' | 'after', LoggedMemory | null>>`
    select note_id, slot, own.after as before,
      case when (theirs.at, theirs.id) > (own.at, own.id) then theirs.after else own.after end as after
    from ${lastEntries(learner.id)} as own join ${lastEntries(from)} as theirs using (note_id, slot)`.execute(tx)
  return rows.map(({ before, after, ...card }) => ({
    ...card,
    change: 'merge',
    source: 'link',
    before: toMemory(before),
    after: toMemory(after),
  }))
}
