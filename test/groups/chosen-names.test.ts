import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { ownData } from '../../core/learners/own-data.ts'
import { followPlatformName, setProfile } from '../../core/learners/own-profile.ts'
import { readMigration } from '../../db/own-objects.ts'
import { startWorld } from '../world.ts'

test('a chosen name outlasts a merge and a later renaming on the platform', async () => {
  const world = await startWorld({ sweeps: [] })
  const cases = [
    { own: '', theirs: 'Captain', merged: 'Captain', renamed: 'Captain' },
    { own: 'Skipper', theirs: 'Captain', merged: 'Skipper', renamed: 'Skipper' },
    { own: 'Skipper', theirs: '', merged: 'Skipper', renamed: 'Skipper' },
    { own: '', theirs: '', merged: 'Ana', renamed: 'Anna' },
  ]
  for (const { own, theirs, merged, renamed } of cases) {
    const [ana, other] = [world.person('Ana'), world.person('ana_92')]
    // A name that was chosen and then cleared is stored as empty.
    for (const name of ['Mate', own]) await ana.acts((actor) => setProfile(actor, { name, about: '' }))
    await other.acts((actor) => setProfile(actor, { name: theirs, about: '' }))
    const from = await other.id()
    const name = () => ana.acts(async ({ learner }) => learner.name)
    await ana.acts((actor) => ownData.merge(actor, from))
    expect(await name()).toBe(merged)
    await ana.acts((actor) => followPlatformName(actor, merged, 'Anna'))
    expect(await name()).toBe(renamed)
  }
})

test('the upgrade renames a learner only if none of their accounts still has the stored name', async () => {
  const { db, person } = await startWorld({ sweeps: [] })
  const cases = [
    { stored: 'Old', accounts: ['New'], after: 'New' },
    { stored: 'Old', accounts: ['First', 'Second'], after: 'First' },
    { stored: 'Kept', accounts: ['Other', 'Kept'], after: 'Kept' },
    { stored: 'Kept', accounts: [''], after: 'Kept' },
    { stored: '', accounts: ['New'], after: '' },
  ]
  const ids = []
  for (const { stored, accounts } of cases) {
    const linked = []
    for (const name of accounts) linked.push(await person(name).id())
    await sql`update accounts set learner_id = ${linked[0]} where learner_id = any(${linked})`.execute(db)
    await sql`update learners set name = ${stored} where id = ${linked[0]}`.execute(db)
    ids.push(...linked.slice(0, 1))
  }
  const migration = await readMigration('0023-group-arrival')
  await sql.raw(migration.slice(migration.indexOf('update learners'))).execute(db)
  const rows = await db.selectFrom('learners').select('name').where('id', 'in', ids).orderBy('id').execute()
  expect(rows.map(({ name }) => name)).toEqual(cases.map(({ after }) => after))
})
