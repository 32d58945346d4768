import { sql } from 'kysely'
import { expect } from 'vitest'
import type { Rig } from '../platforms/rig.ts'
import type { Fault } from './faults.ts'
import { fire, reviewer } from './learners.ts'
import { until, within } from './polling.ts'

/** More than the 100 updates that Telegram shows from the oldest unconfirmed one. */
const CROWD = 150
/** Less than the time after which a hanging call is given up, which would let the crowd through too. */
const CROWD_ANSWERED_MS = 50_000

async function crowdIsAnswered(rig: Rig) {
  const crowd = Array.from({ length: CROWD }, () => rig.user('Eve'))
  for (const user of crowd) fire(user.command('help', ''))
  const answered = () => crowd.filter((user) => user.messages().length > 0).length
  await within(CROWD_ANSWERED_MS, () => answered() === CROWD)
  expect(answered(), 'people who were answered').toBe(CROWD)
}

export const PLATFORM_FAULTS: Record<string, Fault> = {
  async 'a send that hangs'({ site: { telegram } }) {
    const stuck = telegram.user('Finn')
    let release = () => {}
    const hanging = new Promise<void>((resolve) => {
      release = resolve
    })
    telegram.emulator.fail(/^send/, hanging, 1, Number(stuck.account.userId))
    fire(stuck.command('help', ''))
    await until('the send has begun', () => stuck.sendAttempts() > 0)
    await crowdIsAnswered(telegram)
    expect(stuck.messages()).toEqual([])
    release()
    await until('the hanging send arrives', () => stuck.messages().length === 1)
  },

  async 'a refused attachment'({ site: { db, rigs }, random }) {
    for (const rig of rigs) rig.refuseFiles()
    await Promise.all(
      rigs.map(async (rig) => {
        const { user, learnerId } = await reviewer(db, rig, 5, random)
        const degraded = () => user.messages().find(({ text }) => text.includes('couldn’t send this file'))
        await until(`the stats come without their picture on ${rig.platform}`, () => {
          fire(user.command('stats', ''))
          return within(20_000, degraded)
        })
        expect([degraded().attachments, degraded().buttons.length > 0]).toEqual([[], true])
        const account = db.selectFrom('accounts').select('pausedAt').where('learnerId', '=', learnerId)
        expect(await account.execute()).toEqual([{ pausedAt: null }])
      }),
    )
    for (const rig of rigs) rig.refuseFiles(false)
  },

  async 'an update that always fails'({ site }) {
    const { db, telegram } = site
    const setAside = () => site.logged().filter((line) => line.includes('was set aside')).length
    const [before, doomed] = [setAside(), telegram.user('Gus')]
    // This SQLSTATE passes for a lost connection, so the update is tried again and not answered with an apology.
    await sql`
      create function doom() returns trigger language plpgsql as $$ begin raise exception using errcode = '08006'; end $$;
      create trigger doom before insert on accounts for each row
        when (new.user_id = ${sql.lit(doomed.account.userId)}) execute function doom()`.execute(db)
    fire(doomed.command('help', ''))
    await crowdIsAnswered(telegram)
    await until('the update is set aside', () => setAside() === before + 1)
    await sql`drop function doom cascade`.execute(db)
    const counted = await Promise.all(site.bots.map((bot) => bot.metrics()))
    expect(counted.join()).toMatch(/deckhand_updates_set_aside_total\{platform="telegram"\} [1-9]/)
    fire(doomed.command('help', ''))
    await until('its sender is served again', () => doomed.messages().some(({ buttons }) => buttons.length > 0))
  },
}
