import { sql } from 'kysely'
import { z } from 'zod'
import { DAY_MS, later } from '../../lib/clock.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { type Preference, setPreference } from '../learners/preferences.ts'
import type { Scope } from '../scope.ts'

export const COUNTED: Preference<boolean> = { name: 'countedInFigures', schema: z.boolean(), initial: true }

export const KEEP_ROUNDS_DAYS = 30

/** The learners whom the figures may look at. A row with no name only holds an erased account's suspension. */
export const COUNTED_LEARNERS = sql`(
  select * from learners where name <> '' and preferences -> ${sql.lit(COUNTED.name)} is distinct from 'false')`

export const IS_FINISHED_ROUND = sql`ended_at is not null and json_array_length(state -> 'tries') > 0`

/** Leaving also deletes the little that was kept for the figures alone. */
export async function setCounted(actor: LearnerScope, isCounted: boolean): Promise<void> {
  await setPreference(actor, COUNTED, isCounted)
  if (!isCounted) await actor.tx.deleteFrom('featureUses').where('learnerId', '=', actor.learner.id).execute()
}

/**
 * Derived from rows that exist anyway, so no action does extra writes for the figures. The shortest-lived rows last two
 * days.
 */
export async function noteFeatureUses({ tx }: Scope): Promise<void> {
  await sql`
    insert into feature_uses as known (learner_id, feature, last_at)
    select learner_id, feature, max(at)
    from (
      select learner_id, 'round', ended_at from rounds
      where not exists (select from feature_uses where learner_id = rounds.learner_id and feature = 'round')
        and ${IS_FINISHED_ROUND}
      union all select learner_id, 'import', touched_at from drafts where state = 'saved' and source ->> 'kind' = 'file'
      union all select learner_id, 'assistant', created_at from model_charges
      union all select author_id, 'publishing', written_at from posts where audience is not null
      union all select owner_id, 'publishing', listed_at from listings join decks on id = deck_id
        where visibility <> 'private'
    ) as uses (learner_id, feature, at)
    where learner_id in (select id from ${COUNTED_LEARNERS} as counted)
    group by learner_id, feature
    order by learner_id, feature
    on conflict (learner_id, feature) do update set last_at = excluded.last_at where excluded.last_at > known.last_at
  `.execute(tx)
}

/** A round quotes the cards that it showed. The answers themselves are in the memory log, which stays. */
export async function pruneRounds(scope: Scope): Promise<void> {
  await noteFeatureUses(scope)
  await scope.tx
    .deleteFrom('rounds')
    .where('touchedAt', '<', later(scope.now, -KEEP_ROUNDS_DAYS * DAY_MS))
    .execute()
}
