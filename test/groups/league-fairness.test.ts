import { expect, test } from 'vitest'
import { showWeek } from '../../bots/dialog/features/groups/actions.ts'
import * as actions from '../../bots/dialog/features/leagues/actions.ts'
import { rulesOfPreset } from '../../core/groups/presets.ts'
import { summaryOf } from '../../core/leagues/summary.ts'
import { scheduleTyped } from '../../core/quizzes/drills/schedules.ts'
import { type Learner, startWorld } from '../world.ts'
import { picks } from './quiz-scene.ts'
import { earns, granted, privateGroup } from './scene.ts'

const MONDAY = '2026-03-02'

test('equals share a place, two who miss a term are not given away, and a workplace neither ranks nor pays', async () => {
  const world = await startWorld()
  const four = ['Ana', 'Ben', 'Cy', 'Dee'].map((name) => world.person(name))
  const [ana, ...others] = four as [Learner, Learner, Learner, Learner]
  const [eli, fay] = [world.person('Eli'), world.person('Fay')]
  const { group: club } = await privateGroup(ana, { members: others })
  const { group: unpaid } = await privateGroup(ana, { members: others, rules: { coins: false } })
  const { group: office } = await privateGroup(ana, { members: others, rules: rulesOfPreset('workplace') })
  const { group: pair } = await privateGroup(eli, { members: [fay] })
  await granted(eli.acts((actor) => scheduleTyped(actor, pair.id, 'mon 10:00, 1 card')))
  await world.passes({ hours: 1 })
  const drill = await world.db.selectFrom('drills').select('id').executeTakeFirstOrThrow()
  for (const player of [eli, fay]) {
    await player.says(`/start drill_${drill.id}`)
    await picks(player, 'wrong')
  }
  const officeDeck = await world.db.selectFrom('groupDecks').select('deckId').where('groupId', '=', office.id).execute()
  for (const player of [...four, eli, fay]) await earns(player, 40, officeDeck[0]?.deckId)

  await ana.says('/league')
  for (const view of [actions.showLeague(office.id), actions.showMonth(office.id, 0), showWeek(office.id, 0)]) {
    await ana.forges(view)
    expect(ana.sees()).toContain('Ana · 40 XP')
    expect(ana.sees()).not.toMatch(/Ben|1\. |coin|milestone/)
  }

  await world.passes('2026-03-09T04:01:00Z')
  await ana.forges(actions.showResults(club.id, 0))
  expect(ana.sees().match(/1\. \w+ · 40 XP 🔼/g)).toHaveLength(4)
  const rewards = await world.db.selectFrom('rewards').select(['cause', 'coins']).execute()
  const paidIn = ({ id }: { id: number }) =>
    rewards.filter(({ cause }) => cause === `league:${id}:${MONDAY}`).map(({ coins }) => coins)
  expect([club, unpaid, office].map(paidIn)).toEqual([[35, 35, 35, 35], [], []])
  expect(await ana.acts((actor) => summaryOf(actor, office, MONDAY))).toBeUndefined()
  expect(await ana.acts((actor) => summaryOf(actor, pair, MONDAY))).toMatchObject({ players: 2, hardest: [] })
})
