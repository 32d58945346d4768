import type { Database } from '../../db/connect.ts'
import type { World } from '../world.ts'

export const RELEASES = 'fixtures/releases'

/** The local chat keeps its messages in the database, so a frozen release's buttons can be pressed in a later one. */
export function castOf(world: World) {
  return { ana: world.person('Ana', { timeZone: 'Europe/Berlin' }), ben: world.person('Ben') }
}

/** What must be the same in every later release. When the schema changes, change how these are read. */
export async function factsOf(db: Database) {
  const facts = {
    accounts: await db.selectFrom('accounts').select(['learnerId', 'platform', 'userId']).orderBy('id').execute(),
    decks: await db.selectFrom('decks').select(['id', 'name']).orderBy('id').execute(),
    notes: await db.selectFrom('notes').select(['deckId', 'front', 'back']).orderBy('id').execute(),
    memories: await db
      .selectFrom('memories')
      .select(['learnerId', 'noteId', 'stability', 'dueAt'])
      .orderBy('learnerId')
      .orderBy('noteId')
      .execute(),
    reviews: await db.selectFrom('reviews').select(['learnerId', 'noteId', 'rating', 'at']).orderBy('id').execute(),
    habits: await db.selectFrom('habits').select(['xp', 'coins', 'streak']).orderBy('learnerId').execute(),
    members: await db.selectFrom('groupMembers').select(['groupId', 'learnerId']).orderBy('learnerId').execute(),
    seats: await db
      .selectFrom('leagueSeats')
      .select(['weekId', 'learnerId'])
      .orderBy('weekId')
      .orderBy('learnerId')
      .execute(),
  }
  return JSON.parse(JSON.stringify(facts))
}
