import pg from 'pg'
import { onTestFinished } from 'vitest'
import { connect, type Database } from '../../db/connect.ts'
import { cloneTemplate } from './database.ts'
import { keepConnections } from './warm-connections.ts'

/** Copies what the migrations put in, and declares the function that goes back to it. */
const PREPARE = `
  create temp table user_tables as
    select oid::regclass as name, relname, relnamespace::regnamespace::text as schema, pg_relation_size(oid) > 0 as is_seeded
    from pg_class where relkind = 'r' and relpersistence <> 't' and oid >= 16384;
  create temp table user_sequences as
    select format('%I.%I', schemaname, sequencename) as name, start_value, last_value from pg_sequences;
  do $$ declare each record; begin
    for each in select * from user_tables where is_seeded loop
      execute format('create temp table seed_%s as table %s', each.name::oid, each.name);
    end loop;
  end $$;
  create function pg_temp.empty_tables() returns setof user_tables language plpgsql as $$
  declare each user_tables; begin
    for each in select * from user_tables where pg_relation_size(name) > 0 loop
      execute format('delete from %s', each.name);
      if each.is_seeded then
        execute format('insert into %s overriding system value table seed_%s', each.name, each.name::oid);
      elsif each.schema = 'public' then return next each;
      end if;
    end loop;
    perform setval(name, coalesce(last_value, start_value), last_value is not null) from user_sequences;
  end $$;
  -- Turns off triggers and foreign keys for this session, so that tables can be emptied in any order.
  set session_replication_role = replica`

/** Changes with any DDL, `analyze` or change to the database's settings. */
const FINGERPRINT = `
  select concat_ws(' ',
    (select sum(hashtext(relname)) from pg_class where oid >= 16384),
    (select sum(xmin::text::bigint) from pg_attribute where attrelid >= 16384),
    (select sum(xmin::text::bigint) from pg_constraint where oid >= 16384),
    (select sum(xmin::text::bigint) from pg_proc where oid >= 16384),
    (select sum(xmin::text::bigint) from pg_trigger),
    (select count(*) from pg_namespace),
    (select count(*) from pg_statistic where starelid >= 16384),
    (select concat(base.xmin, setconfig) from pg_database base left join pg_db_role_setting on setdatabase = base.oid
      where datname = current_database())) as fingerprint`

const DISCONNECT_OTHERS = `
  select pg_terminate_backend(pid) from pg_stat_activity
  where datname = current_database() and pid <> pg_backend_pid() and pid <> all($1)`

interface Reusable {
  readonly url: string
  /** False if the test changed more than rows. */
  reset(): Promise<boolean>
  drop(): Promise<void>
}

let spare: Reusable | undefined

/**
 * As `testDatabase`, but this worker's last one is emptied and used again, with its connections. One that cannot be
 * put back as it was is dropped.
 */
export async function reusedDatabase(): Promise<{ db: Database; url: string }> {
  const taken = spare
  spare = undefined
  const database = taken ?? (await createReusable())
  const db = connect(database.url)
  onTestFinished(async () => {
    await db.destroy()
    if (!spare && (await database.reset().catch(() => false))) spare = database
    else await database.drop()
  })
  return { db, url: database.url }
}

async function createReusable(): Promise<Reusable> {
  const { url, drop } = await cloneTemplate()
  const connections = keepConnections(url)
  const client = new pg.Client({ connectionString: url }).on('error', () => {})
  await client.connect()
  await client.query(PREPARE)
  const fingerprint = async () => (await client.query({ name: 'fingerprint', text: FINGERPRINT })).rows[0].fingerprint
  const original = await fingerprint()
  return {
    url,
    async reset() {
      await client.query(DISCONNECT_OTHERS, [connections.idlePids()])
      if ((await fingerprint()) !== original) return false
      const { rows } = await client.query('select name::text, relname from pg_temp.empty_tables()')
      if (rows.length === 0) return true
      // As in a new database: rows are stored in the order of insertion, and the planner has no statistics.
      await client.query(`vacuum ${rows.map(({ name }) => name)}`)
      const names = rows.map(({ relname }) => relname)
      await client.query(`select pg_clear_relation_stats('public', name) from unnest($1::text[]) name`, [names])
      return true
    },
    async drop() {
      connections.forget()
      await drop()
    },
  }
}
