import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { LEARNER_DATA } from '../../core/flows/learner-data.ts'
import type { Database } from '../../db/connect.ts'
import { testDatabase } from '../setup/database.ts'

const NAMES_SOMEONE =
  /(^|_)(learner|account|owner|author|user|member|friend|follower|reporter|claimant)_ids?$|_(by|for)$/
/** These hold a platform's name for someone, which is no row's key. */
const PLATFORM_IDS = ['accounts.user_id', 'web_messages.only_for']

const claimed = LEARNER_DATA.flatMap(({ tables }) => tables).map((name) =>
  name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`),
)

async function faultsIn(db: Database) {
  const { rows } = await sql<{ table: string; column: string; onDelete: string | null }>`
    select relname as "table", attname as "column", confdeltype::text as on_delete
    from pg_class
    join pg_attribute on attrelid = pg_class.oid and attnum > 0 and not attisdropped
    left join pg_constraint on conrelid = pg_class.oid and attnum = any(conkey)
      and confrelid in ('learners'::regclass, 'accounts'::regclass)
    where relnamespace = 'public'::regnamespace and relkind in ('r', 'p')
    order by 1, 2`.execute(db)
  return rows.flatMap(({ table, column, onDelete }) => {
    const name = `${table}.${column}`
    if (onDelete === null && !NAMES_SOMEONE.test(column)) return []
    if (onDelete === null && !PLATFORM_IDS.includes(name)) return `${name} references nothing`
    if (onDelete === 'a' || onDelete === 'r') return `${name} would stop an erasure`
    return claimed.includes(table) ? [] : `${name} is in no subject's learner-data.ts`
  })
}

test('every table that names a learner is merged, exported and erased by one subject', async () => {
  const { db } = await testDatabase()
  expect(await faultsIn(db)).toEqual([])
  expect(claimed).toEqual([...new Set(claimed)])

  await sql`create table likes (
    fan bigint references learners on delete cascade, author_id bigint, seen_on bigint references accounts)`.execute(db)
  expect(await faultsIn(db)).toEqual([
    'likes.author_id references nothing',
    "likes.fan is in no subject's learner-data.ts",
    'likes.seen_on would stop an erasure',
  ])
})
