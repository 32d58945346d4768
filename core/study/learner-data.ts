import { sql } from 'kysely'
import type { LearnerData } from '../learners/learner-data.ts'
import { allRounds } from './round-store.ts'

export const studyData: LearnerData = {
  tables: ['rounds', 'personalBests', 'exams'],

  /** Rounds keep their ids, so their buttons go on working. Of two open rounds of a kind, the staler one ends. */
  async merge({ tx, now, learner }, from) {
    const both = [learner.id, from]
    await sql`
      update rounds as stale set ended_at = ${now}, step = step + 1, previous = null
      where learner_id = any(${both}) and ended_at is null and exists (
        select from rounds where learner_id = any(${both}) and ended_at is null and kind = stale.kind
        and (touched_at, id) > (stale.touched_at, stale.id))`.execute(tx)
    await tx.updateTable('rounds').set({ learnerId: learner.id }).where('learnerId', '=', from).execute()
    await sql`
      delete from exams where learner_id = ${from}
        and origin in (select origin from exams where learner_id = ${learner.id})`.execute(tx)
    await tx.updateTable('exams').set({ learnerId: learner.id, figures: null }).where('learnerId', '=', from).execute()
    await sql`
      insert into personal_bests as own (learner_id, game, score, set_at)
      select ${learner.id}, game, score, set_at from personal_bests where learner_id = ${from}
      on conflict (learner_id, game) do update set score = excluded.score, set_at = excluded.set_at
      where excluded.score > own.score`.execute(tx)
  },

  export: async (actor) => ({
    rounds: (await allRounds(actor)).map(({ learnerId, step, ...round }) => round),
    exams: await actor.tx
      .selectFrom('exams')
      .selectAll()
      .where('learnerId', '=', actor.learner.id)
      .orderBy('id')
      .execute(),
    personalBests: await actor.tx
      .selectFrom('personalBests')
      .selectAll()
      .where('learnerId', '=', actor.learner.id)
      .execute(),
  }),
}
