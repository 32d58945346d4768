import { sql } from 'kysely'
import { expect, test, vi } from 'vitest'
import { unlink } from '../../bots/dialog/features/link/actions.ts'
import { enroll, listDecks, setStudyOptions } from '../../core/decks/decks.ts'
import { type Marks, setMarks } from '../../core/decks/marks.ts'
import { followStarterDeck } from '../../core/decks/starter.ts'
import { setPreference } from '../../core/learners/preferences.ts'
import { NEW_PER_DAY, REVIEWS_PER_DAY } from '../../core/scheduling/preferences.ts'
import { startSlackRig } from '../platforms/slack/rig.ts'
import { setDailyQuiz } from '../platforms/stories/scenes.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld } from '../world.ts'
import { codeFor, link, tablesHolding } from './linking.ts'

const deckNames = async (person: Learner) => (await person.acts(listDecks)).map((deck) => deck.name)

test('four accounts become one learner, who carries a round along, picks where reminders go, and unlinks', async () => {
  const world = await startWorld({ on: ['telegram', 'discord', 'slack', 'web'] })
  const telegram = world.person('Ana')
  const discord = world.person('ana_d', { on: 'discord' })
  const slack = world.person('Ana S', { on: 'slack' })
  const web = world.person('Ana W', { on: 'web' })
  await discord.hasDeck(ANIMALS)
  await discord.says('/review')

  await discord.says(`/link ${(await codeFor(telegram)).toLowerCase().replaceAll('-', ' ')}`)
  expect(discord.sees()).toContain('Go back to Telegram')
  expect(telegram.sees()).toContain('entered by ana_d on Discord')
  expect(await deckNames(telegram)).toEqual([])
  await telegram.taps('Yes, link them')
  for (const account of [telegram, discord]) expect(account.sees()).toContain('Linked!')

  await slack.says(await codeFor(discord))
  await discord.taps('Yes, link them')
  const code = await codeFor(slack)
  await web.says('/link')
  await web.taps('Enter a code')
  await web.fills({ 'The code from your other chat': code })
  await slack.taps('Yes, link them')
  expect(await world.db.selectFrom('learners').select('name').execute()).toEqual([{ name: 'Ana' }])

  await discord.taps('Show answer', discord.messages()[0])
  await discord.taps('Easy')
  for (const [account, front] of [
    [telegram, 'die Katze'],
    [slack, 'das Pferd'],
    [web, 'der Vogel'],
  ] as const) {
    await account.says('/review')
    expect(account.sees()).toContain(front)
    await account.grades('Good')
  }
  expect(await world.db.selectFrom('rounds').select('id').execute()).toHaveLength(1)

  await telegram.says('/link')
  expect(telegram.sees()).toContain('Ana on Telegram · here · ⏰ gets reminders')
  await telegram.taps('Ana S on Slack')
  await telegram.taps('Send reminders there')
  await setDailyQuiz(telegram)
  const counts = () => [telegram, discord, slack].map((account) => account.messages().length)
  const [a, b, c = 0] = counts()
  await world.passes('2026-03-02T18:00:00Z')
  expect(counts()).toEqual([a, b, c + 1])

  await telegram.taps('Ana S on Slack')
  await telegram.taps('Unlink')
  await telegram.taps('Yes, unlink')
  expect(telegram.sees()).toContain('ana_d on Discord · ⏰ gets reminders')
  expect([await deckNames(slack), await deckNames(telegram)]).toEqual([[], ['German']])
  await slack.taps(slack.buttons()[0] ?? '')
  expect(slack.lastToast()).toContain('isn’t yours')
})

test('two who studied the same deck lose nothing, and a suspension survives', async () => {
  const world = await startWorld()
  const [ana, twin] = [world.person('Ana'), world.person('Twin', { timeZone: 'Asia/Tokyo' })]
  const deck = await ana.hasDeck(ANIMALS)
  await twin.acts((actor) => enroll(actor, deck.id))
  await twin.hasDeck(['chien - dog'], { name: 'French' })
  await twin.acts(followStarterDeck)
  const mark = (person: Learner, marks: Marks) => person.acts((actor) => setMarks(actor, deck.noteIds.slice(-1), marks))
  await mark(ana, { tags: ['pets'], mnemonic: 'fins', back: 'a fish' })
  await mark(twin, { tags: ['pets', 'food'], mnemonic: 'sounds alike', back: 'the fish', starred: true })
  await ana.acts((actor) => setPreference(actor, NEW_PER_DAY, 7))
  await twin.acts((actor) => setPreference(actor, NEW_PER_DAY, 9))
  await twin.acts((actor) => setPreference(actor, REVIEWS_PER_DAY, 50))
  const [anaId, twinId] = [await ana.id(), await twin.id()]
  const best = (learnerId: typeof anaId, game: string, score: number) => ({ learnerId, game, score, setAt: new Date() })
  await world.db
    .insertInto('personalBests')
    .values([best(anaId, 'match', 5), best(twinId, 'match', 9), best(anaId, 'speed', 8), best(twinId, 'speed', 2)])
    .execute()

  await ana.says('/review German')
  await ana.grades('Again')
  await twin.says('/review German')
  await twin.grades('Easy', 'Easy', 'Easy')
  await ana.grades('Again')
  await twin.acts((actor) => setStudyOptions(actor, deck.id, { directions: 'reverse', style: 'typed' }))

  await twin.says(`/link ${await codeFor(ana)}`)
  const suspendedUntil = new Date('2026-04-01T00:00:00Z')
  await world.db.updateTable('learners').set({ suspendedUntil }).where('id', '=', twinId).execute()
  await ana.taps('Yes, link them')

  const rows = <Table extends 'learners' | 'marks' | 'memories' | 'rounds' | 'personalBests'>(table: Table) =>
    sql<Record<string, unknown>>`select * from ${sql.table(table)} order by 1, 2`.execute(world.db).then((r) => r.rows)
  expect(await rows('learners')).toMatchObject([
    { id: anaId, suspendedUntil, timeZone: 'Asia/Tokyo', preferences: { newPerDay: 7, reviewsPerDay: 50 } },
  ])
  expect(await ana.acts(listDecks)).toMatchObject([
    { name: 'German', directions: 'both', style: 'typed' },
    { name: 'French', ownerId: anaId },
    { ownerId: null },
  ])
  expect(await rows('marks')).toMatchObject([
    { starred: true, tags: ['pets', 'food'], back: 'a fish', mnemonic: 'fins\nsounds alike\nthe fish' },
  ])
  expect((await rows('memories')).map((memory) => memory.phase)).toEqual(['review', 'learning', 'review'])
  const log = await world.db.selectFrom('memoryLog').select(['change', 'rating']).orderBy('id').execute()
  expect(log.map((entry) => entry.rating ?? entry.change)).toEqual([1, 4, 4, 4, 1, 'merge', 'merge'])
  expect((await rows('rounds')).map((round) => round.endedAt === null)).toEqual([true, false])
  expect((await rows('personalBests')).map(({ score }) => score)).toEqual([9, 8])
  await ana.says('/review')
  expect(ana.sees()).toContain('suspended')
})

test('a code is private, stored as a hash, good once and briefly, and no use without its owner', async () => {
  const world = await startWorld({ on: ['discord'] })
  const [ana, ben, eve] = [world.person('Ana'), world.person('Ben'), world.person('Eve')]
  const inClub = ana.in(world.rig().group('Club', [ana.user]))
  await inClub.says('/link')
  expect(inClub.sees()).toContain('in our private chat')
  expect(await world.db.selectFrom('linkCodes').select('id').execute()).toEqual([])

  const refusalOf = (person: Learner, code: string) => person.says(`/link ${code}`).then(person.sees)
  const replaced = await codeFor(ana)
  const expired = await codeFor(ana)
  expect(await tablesHolding(world, expired.slice(5))).toEqual([])
  expect(await refusalOf(ana, expired)).toContain('your own')
  expect(await refusalOf(eve, replaced)).toContain('wrong, used or out of date')
  await world.passes({ minutes: 10 })
  expect(await refusalOf(eve, expired)).toContain('wrong, used or out of date')

  const code = await codeFor(ana)
  await eve.says(`/link ${code}`)
  expect(await refusalOf(ben, code)).toContain('wrong, used or out of date')
  const yes = ana.latest().buttons[0]?.payload ?? ''
  await eve.forges(yes)
  await eve.forges(unlink(await ana.acts(async ({ account }) => account.id)))
  expect(eve.user.toasts()).toEqual([expect.stringContaining('run out'), expect.stringContaining('isn’t yours')])
  await ana.taps('That’s not me')
  expect(eve.sees()).toContain('wasn’t confirmed')
  await ana.forges(yes)
  expect(await world.db.selectFrom('learners').select('id').execute()).toHaveLength(3)

  for (const guess of ['1', '2', '3']) await eve.says(`/link ${guess}`)
  expect(await refusalOf(eve, await codeFor(ana))).toContain('too many wrong codes')
  await world.passes({ hours: 1 })
  expect(await refusalOf(eve, await codeFor(ana))).toContain('One more step')
})

test('an answer that waits behind the merge counts for the joined learner', async () => {
  const world = await startWorld({ on: ['discord'] })
  const [twin, ana] = [world.person('Twin'), world.person('Ana')]
  await twin.hasDeck(ANIMALS)
  await twin.says('/review')
  await twin.taps('Show answer')
  const card = twin.latest()
  await twin.says(`/link ${await codeFor(ana)}`)

  const waitingForLocks = (count: number) =>
    vi.waitFor(
      async () => {
        const { rows } = await sql`
          select 1 from pg_stat_activity where datname = current_database() and wait_event_type = 'Lock'
          and query like '%"learners"%'`.execute(world.db)
        expect(rows).toHaveLength(count)
      },
      { timeout: 20_000 },
    )
  // Holding the twin's lock queues the merge behind it, and the twin's answer behind the merge.
  const queued = await twin.acts(async () => {
    const merge = ana.taps('Yes, link them')
    await waitingForLocks(1)
    const answer = twin.taps('Good', card)
    await waitingForLocks(2)
    return [merge, answer]
  })
  await Promise.all(queued)
  await world.untilIdle()

  const learners = await world.db.selectFrom('learners').select(['id as learnerId']).execute()
  expect(learners).toEqual([{ learnerId: await ana.id() }])
  expect(await world.db.selectFrom('reviews').select('learnerId').execute()).toEqual(learners)
})

test.each(['files', 'model'] as const)(
  'a merge waits for the other’s %s task, and what was on its way to them still arrives',
  async (lane) => {
    const world = await startWorld()
    const [ana, twin] = [world.person('Ana'), world.person('Twin')]
    await twin.hasDeck(ANIMALS)
    await twin.says('/play')
    await twin.taps('Speed')
    const now = world.clock.now()
    const task = {
      lane,
      kind: 'slow',
      data: '{}',
      learnerId: await twin.id(),
      nextAt: now,
      createdAt: now,
    } as const
    await world.db
      .insertInto('outbox')
      .values({ ...task, state: 'begun' })
      .execute()

    await twin.says(`/link ${await codeFor(ana)}`)
    await world.handled(() => ana.user.press(ana.latest(), ana.latest().buttons[0]?.payload ?? ''))
    await world.service().jobs.runUntilIdle()
    expect(ana.sees()).toContain('Joining your accounts')
    await world.db.updateTable('outbox').set({ state: 'done' }).where('kind', '=', task.kind).execute()
    await world.passes({ seconds: 2 })
    expect(ana.sees()).toContain('Linked!')
    await world.passes({ minutes: 1 })
    expect(twin.sees()).toContain('Time’s up!')
  },
)

test('a workspace’s decks are out of reach from another, until their owner links the two', async () => {
  const world = await startWorld({ on: [await startSlackRig({ mode: 'oauth' })] })
  const [atWork, atHome] = [world.person('Ana'), world.person('Ana', { workspace: 'TOTHER' })]
  await atWork.hasDeck(ANIMALS, { name: 'Roadmap' })
  await atWork.says('/decks')
  await atHome.says('/review Roadmap')
  expect(atHome.sees()).not.toContain('der Hund')
  await atHome.forges(atWork.latest().buttons.find(({ label }) => label.includes('Roadmap'))?.payload ?? '')
  expect(atHome.lastToast()).toContain('isn’t yours')

  await link(atHome, atWork)
  await atHome.says('/review Roadmap')
  expect(atHome.sees()).toContain('der Hund')
})
