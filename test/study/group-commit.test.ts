import { sql } from 'kysely'
import { expect, test } from 'vitest'
import { actionIdOf } from '../../bots/dialog/engine/payload.ts'
import { ACTIONS } from '../../bots/dialog/engine/registry.ts'
import { usesGroupCommit } from '../../bots/dialog/engine/router.ts'
import { ROUND_KINDS } from '../../core/flows/round-kinds.ts'
import type { Database } from '../../db/connect.ts'
import { messageWith } from '../groups/quiz-scene.ts'
import { foundGroup } from '../groups/scene.ts'
import { ANIMALS } from '../words.ts'
import { startWorld } from '../world.ts'

const isGrouped = (payload: string) => usesGroupCommit({ kind: 'press', payload })

/** From now on, every row that is inserted, changed or deleted in any table is copied to `audit.writes`. */
async function auditWrites(db: Database) {
  await sql`
    create schema audit;
    create table audit.writes (name text, content jsonb);
    create function audit.record() returns trigger language plpgsql as $$ begin
      insert into audit.writes (name, content)
      select tg_table_name, content from unnest(array[to_jsonb(old), to_jsonb(new)]) content where content is not null;
      return null;
    end $$;
    do $$ declare name text; begin
      for name in select tablename from pg_tables where schemaname = 'public' loop
        execute format(
          'create trigger audit after insert or update or delete on %I for each row execute function audit.record()', name);
      end loop;
    end $$`.execute(db)
}

/** The tables in which `act` wrote a row that is not the learner's. A row of `seen_updates` is the update's own. */
async function foreignWrites(db: Database, learnerId: number, act: () => Promise<unknown>) {
  await sql`delete from audit.writes`.execute(db)
  await act()
  const { rows } = await sql<{ name: string }>`
    select distinct name from audit.writes
    where name <> 'seen_updates' and ${learnerId}::text is distinct from case name
      when 'learners' then content ->> 'id'
      when 'answer_receipts' then (select learner_id::text from rounds where id::text = content ->> 'round_id')
      else content ->> 'learner_id' end
    order by name`.execute(db)
  return rows.map(({ name }) => name)
}

test('in every kind of round, the routes that share a transaction write only their own learner’s rows', async () => {
  const world = await startWorld()
  const { db } = world
  const [ana, ben] = [world.person('Ana'), world.person('Ben')]
  const { room } = await foundGroup(world, ben, { members: [ana] })
  await ana.hasDeck(ANIMALS)
  const id = await ana.id()
  await auditWrites(db)
  const pressed = new Set<string>()

  /** Presses such buttons in turn, right or wrong, until the round ends or has had its share. */
  async function plays() {
    for (let turn = 0; turn < 16; turn++) {
      const message = ana.latest()
      const payloads = message.buttons.flatMap(({ payload }) => (payload && isGrouped(payload) ? payload : []))
      const payload = payloads[turn % payloads.length]
      if (!payload) return
      pressed.add(actionIdOf(payload))
      world.clock.advance({ seconds: 3 })
      const press = () => world.handled(() => ana.user.press(message, payload))
      expect(await foreignWrites(db, id, press), payload).toEqual([])
    }
  }

  for (const [command, ...taps] of [
    ['/learn', 'Start the lesson'],
    ['/review'],
    ['/review all'],
    ['/review weak'],
    ['/review test'],
    ['/play', 'Match'],
    ['/play', 'Typing'],
    ['/play', 'Speed'],
  ]) {
    await ana.says(command)
    for (const label of taps) await ana.taps(label)
    await plays()
  }
  await world.passes({ minutes: 1 })
  await ana.says('/alarm in 10m')
  await world.passes({ minutes: 10 })
  await ana.taps('Start the quiz')
  await plays()
  await ben.in(room).says('/drills weekdays at 12:00, 2 cards from german')
  await world.passes('2026-03-02T12:00:00Z')
  await ana.in(room).taps('Take the drill', messageWith(ana.in(room), 'Today there are'))
  await plays()

  await ana.hasDeck(ANIMALS, { name: 'Biology' })
  await ana.says('/exam Biology in 2 days')
  await ana.taps('5 min')
  await ana.taps('Study Biology')
  await plays()

  const played = await db.selectFrom('rounds').select('kind').where('step', '>', 1).execute()
  expect(new Set(played.map(({ kind }) => kind))).toEqual(new Set(ROUND_KINDS.map(({ kind }) => kind)))
  expect(pressed).toEqual(new Set([...ACTIONS.keys()].filter(isGrouped)))
  const rename = () => sql`with renamed as (update groups set name = 'x') update learners set name = 'x'`.execute(db)
  expect(await foreignWrites(db, id, rename), 'the audit sees what it should').toEqual(['groups', 'learners'])
})

test('a rollback is counted in the metrics, and the answer is stored once the lock is free', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  await ana.hasDeck(ANIMALS)
  await ana.says('/review')
  await ana.taps('Show answer')
  const rollbacks = async () =>
    /^deckhand_group_commit_rollbacks_total (\d+)$/m.exec(
      await (await fetch(`${world.service().url}/metrics`)).text(),
    )[1]
  expect(await rollbacks()).toBe('0')

  const { graded } = await ana.acts(async () => {
    const graded = ana.taps('Good')
    await expect.poll(rollbacks, { timeout: 60_000 }).toBe('1')
    return { graded }
  })
  await graded
  expect(await world.db.selectFrom('reviews').select('rating').execute()).toEqual([{ rating: 3 }])
})
