import { sql } from 'kysely'
import type { DrillId } from '../../../db/ids.ts'
import type { Answer } from '../../groups/disclosure.ts'
import type { Scope } from '../../scope.ts'

/** An `Answer`, from a drill's answer and its drill. */
export const ANSWER_COLUMNS = sql`learner_id, 'drill:' || drill_id as batch, note_id as item, is_right,
  is_closed as is_final, case when is_shared then 'shared' else 'private' end as terms`

/** Raw: show them only through `disclose`. Oldest first. Each drill is a batch, and each note an item. */
export async function drillAnswers({ tx }: Scope, drillIds: readonly DrillId[]): Promise<Answer[]> {
  const { rows } = await sql<Answer>`
    select ${ANSWER_COLUMNS}
    from drill_answers join drills on drills.id = drill_id
    where drill_id = any(${drillIds})
    order by drill_id`.execute(tx)
  return rows
}
