import { sql } from 'kysely'
import { LINK_CODE } from '../../core/learners/link-codes.ts'
import type { Learner, World } from '../world.ts'

export async function codeFor(person: Learner) {
  await person.says('/link')
  const code = LINK_CODE.exec(person.sees())?.[0]
  if (!code) throw new Error(`No code in:\n${person.sees()}`)
  return code
}

export async function link(first: Learner, second: Learner) {
  await second.says(`/link ${await codeFor(first)}`)
  await first.taps('Yes, link them')
}

/** The tables in which the text stands, in any column. */
export async function tablesHolding({ db }: World, text: string) {
  const found: string[] = []
  for (const { name, schema } of await db.introspection.getTables()) {
    if (schema !== 'public') continue
    const { rows } = await sql`
      select 1 from ${sql.table(name)} as entry where strpos(lower(entry::text), lower(${text})) > 0`.execute(db)
    if (rows.length > 0) found.push(name)
  }
  return found
}
