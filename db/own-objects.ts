import { readFile } from 'node:fs/promises'

export const MIGRATIONS_FOLDER = new URL('../migrations/', import.meta.url)

/**
 * The comment on what a migration has made. By it, an older release that restores a backup knows a newer one's tables
 * from another program's.
 */
export const OWN_MARK = 'Made by Deckhand'

const CREATED =
  /^(?:create (?:or replace |unlogged |materialized )?(?:table|view|sequence|function|type)(?: if not exists)?|alter table \w+ rename to) (\w+)/gim

export function readMigration(name: string): Promise<string> {
  return readFile(new URL(`${name}.sql`, MIGRATIONS_FOLDER), 'utf8')
}

/** The names of the tables, views, sequences, functions and types that a migration makes. */
export function namesCreatedBy(migration: string): string[] {
  return [...migration.matchAll(CREATED)].map(([, name = '']) => name)
}

/**
 * A query for those in the current schema that have one of the names in `$1`, or else the mark: their `kind` and
 * `identity` for a statement, their `name` and their `oid`.
 */
export const OWN_OBJECTS = `
  select kind, identity, name, oid from (
    select kind, oid::regclass::text as identity, relname::text as name, oid, relnamespace as schema,
      pg_class.tableoid as catalog
    from pg_class join (values ('r', 'table'), ('v', 'view'), ('m', 'materialized view'), ('S', 'sequence'))
      as kinds (letter, kind) on letter = relkind::text
    union all
    select 'routine', oid::regprocedure::text, proname::text, oid, pronamespace, tableoid from pg_proc
    union all
    select 'type', oid::regtype::text, typname::text, oid, typnamespace, tableoid from pg_type where typtype = 'e'
  ) as objects
  where schema = (select oid from pg_namespace where nspname = current_schema()) and (name = any($1) or (oid, catalog) in (
    select objoid, classoid from pg_description where description = '${OWN_MARK}'))`
