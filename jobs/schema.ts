import { runMigrations } from 'bullmq'
import pg from 'pg'

/** Creates or updates the tables in which BullMQ keeps its queues when there is no Redis. */
export async function migrateQueues(databaseUrl: string): Promise<void> {
  const client = new pg.Client({ connectionString: databaseUrl })
  await client.connect()
  try {
    await runMigrations(client)
  } finally {
    await client.end()
  }
}
