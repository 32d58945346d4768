import { expect, test } from 'vitest'
import { productFigures } from '../../core/moderation/figures.ts'
import { cliOperatorScope } from '../../core/moderation/operator-scope.ts'
import { inScope } from '../../core/scope.ts'
import { link, tablesHolding } from '../learners/linking.ts'
import { type Learner, startWorld } from '../world.ts'
import { operator, posts } from './posting.ts'

async function playsRound(person: Learner) {
  await person.says('/review')
  await person.grades('Easy', 'Easy')
}

test('figures count what happened, outlive the rounds they came from, and leave out those who opt out', async () => {
  const world = await startWorld()
  const figures = () => inScope(world.service().core, (scope) => productFigures(cliOperatorScope(scope)))
  const [olga, ana, ben] = [await operator(world), world.person('Ana'), world.person('Ben')]
  await ana.sends({ name: 'words.txt', bytes: Buffer.from('der Hund - dog\ndie Katze - cat') })
  await ana.taps('Save')
  await ben.hasDeck(['die Maus - mouse', 'der Igel - hedgehog'])
  for (const person of [ana, ben]) await playsRound(person)
  await posts(ben, 'eins - one', 'friends')
  const learnerId = await ben.id()
  const charge = { learnerId, learnerDay: '2026-03-02', allowance: 'requests', tokens: 1, isSettled: true } as const
  await world.db
    .insertInto('modelCharges')
    .values({ ...charge, createdAt: world.clock.now() })
    .execute()

  await world.passes({ days: 1 })
  await ben.hasDeck(['eins - one', 'zwei - two'])
  await playsRound(ben)
  expect((await figures()).retention[0]).toEqual({ day: 1, cohort: 0, returned: 0 })
  await world.db.updateTable('habits').set({ bestStreak: 7 }).where('learnerId', '=', learnerId).execute()
  await world.passes({ days: 7 })
  expect(await figures()).toEqual({
    active: { day: 0, week: 0, month: 2 },
    retention: [
      { day: 1, cohort: 3, returned: 1 },
      { day: 7, cohort: 3, returned: 0 },
      { day: 30, cohort: 0, returned: 0 },
    ],
    funnel: { joined: 3, answered: 2, finishedRound: 2, keptStreak: 1 },
    rounds: { count: 3, cards: 2, seconds: 12 },
    uses: { import: 1, assistant: 1, publishing: 1 },
  })
  await olga.says('/admin')
  await olga.taps('Figures')
  expect(olga.sees()).toMatch(/Finished a round: 2 of 3 \(67%\).*Back on day 30: too early to say/s)

  const twin = world.person('Twin')
  await twin.says('/privacy')
  await twin.taps('Where it goes')
  expect(twin.sees()).toContain('up to 90 days in a speech cache')
  await twin.taps('Back')
  await twin.taps('Don’t count me')
  await link(ben, twin)
  expect(await figures()).toMatchObject({
    active: { month: 1 },
    retention: [{ cohort: 2, returned: 0 }, {}, {}],
    funnel: { joined: 2, answered: 1, finishedRound: 1, keptStreak: 0 },
    rounds: { count: 1 },
    uses: { import: 1, assistant: 0, publishing: 0 },
  })
  expect(await world.db.selectFrom('featureUses').selectAll().where('learnerId', '=', learnerId).execute()).toEqual([])

  expect(await tablesHolding(world, 'hedgehog')).toContain('rounds')
  await world.passes({ days: 24 })
  expect(await world.db.selectFrom('rounds').select('id').execute()).toEqual([])
  await playsRound(ana)
  expect(await figures()).toMatchObject({ active: { day: 1, week: 1, month: 1 }, funnel: { finishedRound: 1 } })
})
