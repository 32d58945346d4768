import type pg from 'pg'
import { MIGRATOR_TABLES } from '../migrate.ts'

export interface Table {
  readonly name: string
  /** Those that can be written. */
  readonly columns: string[]
}

const THIS_SCHEMA = '(select oid from pg_namespace where nspname = current_schema())'

/** Excludes objects that belong to an extension, or that PostgreSQL created as part of another. */
function standsAlone(catalog: string): string {
  return `not exists (
    select from pg_depend where classid = '${catalog}'::regclass and objid = ${catalog}.oid and deptype in ('e', 'i'))`
}

/** Every table that holds data. The queues are in a schema of their own, and hold nothing that the outbox does not. */
export async function listTables(client: pg.Client): Promise<Table[]> {
  const { rows } = await client.query<Table>(`
    select relname as name, array(
      select attname::text from pg_attribute
      where attrelid = pg_class.oid and attnum > 0 and not attisdropped and attgenerated = '' order by attnum
    ) as columns
    from pg_class where relnamespace = ${THIS_SCHEMA} and relkind = 'r' and ${standsAlone('pg_class')}
    order by relname`)
  return rows.filter(({ name }) => !Object.values(MIGRATOR_TABLES).includes(name))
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

/** The last value of each sequence that has given one. */
export async function readSequences(client: pg.Client): Promise<Record<string, string>> {
  const { rows } = await client.query<{ name: string; value: string }>(`
    select sequencename as name, last_value::text as value from pg_sequences
    where schemaname = current_schema() and last_value is not null order by 1`)
  return Object.fromEntries(rows.map(({ name, value }) => [name, value]))
}

/** Moves each sequence on to this value, if it exists and is not past it. */
export async function advanceSequences(client: pg.Client, values: Record<string, string>): Promise<void> {
  await client.query(
    `select setval(format('%I.%I', schemaname, sequencename), greatest(value::bigint, last_value))
    from pg_sequences join json_each_text($1) on key = sequencename where schemaname = current_schema()`,
    [values],
  )
}

/** Statements that empty the schema. The schema itself stays, since it may be someone else's to drop. */
export async function dropStatements(client: pg.Client): Promise<string> {
  const { rows } = await client.query<{ statement: string }>(`
    select format('drop %s if exists %s cascade', kind, pg_class.oid::regclass) as statement
    from pg_class join (values ('r', 'table'), ('v', 'view'), ('m', 'materialized view'), ('S', 'sequence'))
      as kinds (letter, kind) on letter = relkind::text
    where relnamespace = ${THIS_SCHEMA} and ${standsAlone('pg_class')}
    union all
    select format('drop routine if exists %s cascade', oid::regprocedure) from pg_proc
    where pronamespace = ${THIS_SCHEMA} and ${standsAlone('pg_proc')}
    union all
    select format('drop type if exists %s cascade', oid::regtype) from pg_type
    where typnamespace = ${THIS_SCHEMA} and ${standsAlone('pg_type')}`)
  return rows.map(({ statement }) => statement).join(';')
}

/**
 * Statements that remove foreign keys and triggers before a load, and that restore them afterwards, checking every key.
 * Tables have circular references, and only a superuser may just disable the checks.
 */
export async function guardStatements(client: pg.Client): Promise<{ lift: string; restore: string }> {
  const { rows } = await client.query<{ lift: string; restore: string }>(`
    select format('alter table %s drop constraint %I', conrelid::regclass, conname) as lift,
      format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as restore
    from pg_constraint where connamespace = ${THIS_SCHEMA} and contype = 'f'
    union all
    select format('alter table %s disable trigger %I', tgrelid::regclass, tgname),
      format('alter table %s enable trigger %I', tgrelid::regclass, tgname)
    from pg_trigger join pg_class on pg_class.oid = tgrelid where relnamespace = ${THIS_SCHEMA} and not tgisinternal`)
  return { lift: rows.map(({ lift }) => lift).join(';'), restore: rows.map(({ restore }) => restore).join(';') }
}
