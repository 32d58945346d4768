import type { Selectable } from 'kysely'
import type { LeagueTables } from '../../db/tables/leagues.ts'
import type { LearnerScope } from '../learners/learner.ts'
import { nicknameOf } from '../learners/nickname.ts'
import { type Refusal, refuse } from '../refusal.ts'

export type Player = Selectable<LeagueTables['leaguePlayers']>

export function findPlayer({ tx, learner }: LearnerScope): Promise<Player | undefined> {
  return tx.selectFrom('leaguePlayers').selectAll().where('learnerId', '=', learner.id).executeTakeFirst()
}

/** It takes a nickname, so that strangers never see the name or the workspace that a platform gave. */
export async function joinOpenLeague(actor: LearnerScope): Promise<Refusal | undefined> {
  if (nicknameOf(actor) === null) return refuse('league-nameless')
  await actor.tx
    .insertInto('leaguePlayers')
    .values({ learnerId: actor.learner.id, since: actor.now })
    .onConflict((conflict) => conflict.doNothing())
    .execute()
  return undefined
}

/** Their tier and this week's seat are kept, so leaving and rejoining does not give an easier division. */
export async function leaveOpenLeague({ tx, learner }: LearnerScope): Promise<void> {
  await tx.deleteFrom('leaguePlayers').where('learnerId', '=', learner.id).execute()
}

export async function setResultMessages({ tx, learner }: LearnerScope, takesMessages: boolean): Promise<void> {
  await tx.updateTable('leaguePlayers').set({ takesMessages }).where('learnerId', '=', learner.id).execute()
}
