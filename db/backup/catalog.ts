import type pg from 'pg'
import { knownMigrations, MIGRATOR_TABLES } from '../migrate.ts'
import { namesCreatedBy, OWN_OBJECTS, readMigration } from '../own-objects.ts'

// The schema may hold other programs' tables too. Nothing here reads, changes or drops those.

export interface Table {
  readonly name: string
  /** Those that can be written. */
  readonly columns: string[]
}

/** Runs a query that may read `own`, the objects that the applied migrations have made. */
async function withOwn<Row extends object>(client: pg.Client, query: string, ...values: unknown[]): Promise<Row[]> {
  const [applied, known] = [await appliedMigrations(client), await knownMigrations()]
  const migrations = await Promise.all(applied.filter((name) => known.includes(name)).map(readMigration))
  const names = migrations.flatMap(namesCreatedBy)
  return (await client.query<Row>(`with own as (${OWN_OBJECTS}) ${query}`, [names, ...values])).rows
}

/** Every table that holds data. The queues are in a schema of their own, and hold nothing that the outbox does not. */
export function listTables(client: pg.Client): Promise<Table[]> {
  return withOwn(
    client,
    `select name, array(
      select attname::text from pg_attribute
      where attrelid = own.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
    ) as columns
    from own where kind = 'table' order by name collate "C"`,
  )
}

/** None where this is not Deckhand's database. */
export async function appliedMigrations(client: pg.Client): Promise<string[]> {
  const { applied } = MIGRATOR_TABLES
  const found = await client.query('select from pg_tables where schemaname = current_schema() and tablename = $1', [
    applied,
  ])
  if (found.rowCount === 0) return []
  const { rows } = await client.query<{ name: string }>(`select name from ${applied} order by name`)
  return rows.map(({ name }) => name)
}

/** Those that a migration names, and those behind the identity columns of its tables. */
const OWN_SEQUENCES = `(
  select sequencename as name, last_value, pg_class.oid from pg_sequences
  join pg_class on relname = sequencename and relnamespace = quote_ident(schemaname)::regnamespace
  where schemaname = current_schema() and pg_class.oid in (
    select oid from own
    union all select objid from pg_depend where classid = 'pg_class'::regclass and refobjid in (select oid from own))
) as sequences`

/** The last value of each sequence that has given one. */
export async function readSequences(client: pg.Client): Promise<Record<string, string>> {
  const rows = await withOwn<{ name: string; value: string }>(
    client,
    `select name, last_value::text as value from ${OWN_SEQUENCES} where last_value is not null order by 1`,
  )
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]))
}

/** Moves each sequence on to this value, if it exists and is not past it. */
export async function advanceSequences(client: pg.Client, values: Record<string, string>): Promise<void> {
  await withOwn(
    client,
    `select setval(oid, greatest(value::bigint, last_value)) from ${OWN_SEQUENCES} join json_each_text($2) on key = name`,
    values,
  )
}

/** Other programs' views and tables that refer to one of ours, and that dropping it would damage. */
export async function foreignDependents(client: pg.Client): Promise<string[]> {
  const rows = await withOwn<{ name: string }>(
    client,
    `select distinct dependent::regclass::text as name from (
      select conrelid as dependent, confrelid as target from pg_constraint where contype = 'f'
      union all
      select ev_class, refobjid from pg_rewrite join pg_depend on classid = 'pg_rewrite'::regclass and objid = pg_rewrite.oid
    ) as links
    where target in (select oid from own) and dependent not in (select oid from own) order by 1`,
  )
  return rows.map(({ name }) => name)
}

/** Statements that remove the installation. */
export async function dropStatements(client: pg.Client): Promise<string> {
  const rows = await withOwn<{ statement: string }>(
    client,
    `select format('drop %s if exists %s cascade', kind, identity) as statement from own`,
  )
  const ledger = `drop table if exists ${Object.values(MIGRATOR_TABLES).join(', ')}`
  return [...rows.map(({ statement }) => statement), ledger].join(';')
}

/**
 * Statements that remove foreign keys and triggers before a load, and that restore them afterwards, checking every key.
 * Tables have circular references, and only a superuser may just disable the checks.
 */
export async function guardStatements(client: pg.Client): Promise<{ lift: string; restore: string }> {
  const rows = await withOwn<{ lift: string; restore: string }>(
    client,
    `select format('alter table %s drop constraint %I', identity, conname) as lift,
      format('alter table %s add constraint %I %s', identity, conname, pg_get_constraintdef(pg_constraint.oid)) as restore
    from pg_constraint join own on own.oid = conrelid where contype = 'f'
    union all
    select format('alter table %s disable trigger %I', identity, tgname),
      format('alter table %s enable trigger %I', identity, tgname)
    from pg_trigger join own on own.oid = tgrelid where not tgisinternal`,
  )
  return { lift: rows.map(({ lift }) => lift).join(';'), restore: rows.map(({ restore }) => restore).join(';') }
}
