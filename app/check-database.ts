import { sql } from 'kysely'
import type { Finding } from '../bots/dialog/contract/adapter.ts'
import { appliedMigrations } from '../db/backup/catalog.ts'
import { clientConfig, openClient } from '../db/client.ts'
import { knownMigrations, migrateWithin } from '../db/migrate.ts'
import { causeOf } from '../lib/errors.ts'
import type { OpenDatabase } from './database.ts'

interface Facts {
  readonly version: string
  readonly encoding: string
  readonly isReadOnly: boolean
  readonly mayCreate: boolean
  /** The lowest of the server's, the database's and the user's limits. A pooler's cannot be read. */
  readonly mostConnections: number
}

const FACTS = sql<Facts>`
  select current_setting('server_version') as version, current_setting('server_encoding') as encoding,
    current_setting('transaction_read_only')::boolean as is_read_only,
    has_database_privilege(current_database(), 'create') and has_schema_privilege(current_schema(), 'create') as may_create,
    least(
      current_setting('max_connections')::int - current_setting('superuser_reserved_connections')::int,
      (select nullif(datconnlimit, -1) from pg_database where datname = current_database()),
      (select nullif(rolconnlimit, -1) from pg_roles where rolname = current_user)
    ) as most_connections`

const NAME_TAKEN = /already exists/

/** Whether a start would succeed on this database, and a busy hour too. */
export async function checkDatabase({ db, url }: OpenDatabase, poolSize: number): Promise<Finding> {
  const { version, encoding, isReadOnly, mayCreate, mostConnections } = (await FACTS.execute(db)).rows[0] as Facts
  const name = `PostgreSQL ${version}`
  const fault = (text: string, remedy: string): Finding => ({ ok: false, text: `${name} ${text}.`, remedy })
  if (encoding !== 'UTF8') {
    const remedy = 'Make a database with `createdb --encoding=UTF8 --template=template0` and name it in DATABASE_URL.'
    return fault(`stores text as ${encoding}, which cannot hold every language`, remedy)
  }
  if (isReadOnly)
    return fault('is read-only', 'Use the primary and not a replica, and check that the plan has room left.')
  if (!mayCreate) {
    return fault('does not let this user create tables', 'Make the user in DATABASE_URL the owner of the database.')
  }
  if (mostConnections < poolSize) {
    const text = `allows ${mostConnections} connections, and a process may open ${poolSize}`
    return fault(text, 'Lower DATABASE_POOL_SIZE, so that all processes together stay within that.')
  }

  const known = await knownMigrations()
  const client = await openClient(clientConfig(url, 'deckhand'))
  try {
    const applied = await appliedMigrations(client)
    const unknown = applied.find((each) => !known.includes(each))
    if (unknown) {
      const remedy = 'Upgrade Deckhand, restore a backup, or if that is another program’s, use another database.'
      return fault(`has the migration ${unknown}, which this release does not know`, remedy)
    }
    // A trial, which closing the connection rolls back. On tables that are in use, it would block the service.
    if (applied.length === 0) await client.query('begin').then(() => migrateWithin(client, known))
    const state = applied.length < known.length ? 'will be migrated at the next start' : 'is up to date'
    return { ok: true, text: `${name} answers, and ${state}.` }
  } catch (error) {
    const remedy = NAME_TAKEN.test(causeOf(error))
      ? 'Another program has a table of that name. Give Deckhand a database of its own.'
      : 'The user must be able to create tables, functions and the extension unaccent.'
    return fault(`cannot take Deckhand’s tables (${causeOf(error)})`, remedy)
  } finally {
    await client.end()
  }
}
