import { sql } from 'kysely'
import { expect, test } from 'vitest'
import * as actions from '../../bots/dialog/features/drills/actions.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { acceptTerms } from '../../core/groups/joining.ts'
import { ban } from '../../core/groups/leaving.ts'
import { appoint } from '../../core/groups/roles.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import { resultsOf } from '../../core/quizzes/drills/results.ts'
import { takeDrill } from '../../core/quizzes/drills/round.ts'
import { scheduleDrill, scheduleTyped, unscheduleDrill } from '../../core/quizzes/drills/schedules.ts'
import { startQuiz, stopQuiz } from '../../core/quizzes/live/start.ts'
import { isRefusal } from '../../core/refusal.ts'
import { ANIMALS } from '../words.ts'
import { type Learner, startWorld, type World } from '../world.ts'
import { picks } from './quiz-scene.ts'
import { foundGroup, granted } from './scene.ts'

const lastDrill = (world: World) =>
  world.db.selectFrom('drills').select('id').orderBy('id', 'desc').executeTakeFirstOrThrow()

test('every quiz and drill action, as every role and as an outsider', async () => {
  const world = await startWorld()
  const cast = {
    owner: world.person('Ana'),
    moderator: world.person('Ben'),
    member: world.person('Cy'),
    banned: world.person('Dee'),
    outsider: world.person('Eve'),
  }
  const { owner, moderator, member, banned } = cast
  const { group, room, deckId } = await foundGroup(world, owner, { members: [moderator, member, banned] })
  const [moderatorId, bannedId] = [await moderator.id(), await banned.id()]
  await granted(owner.acts((actor) => appoint(actor, group.id, moderatorId, 'moderator')))
  await granted(owner.acts((actor) => ban(actor, group.id, bannedId)))
  await granted(owner.acts((actor) => scheduleTyped(actor, group.id, 'daily 10:00')))
  await world.passes({ hours: 1 })
  const drill = await lastDrill(world)
  const chat = { platform: 'telegram', workspace: '', id: room.id, kind: 'group' } as const
  const start = (actor: LearnerScope) => startQuiz(actor, chat, { deckId, style: 'buttons', size: 1 })

  /** Who is let through. Each try is rolled back. */
  async function allowed(act: (actor: LearnerScope) => Promise<unknown>) {
    const roles = []
    for (const [role, learner] of Object.entries(cast)) {
      const result = await learner.acts(async (actor) => {
        await sql`savepoint tried`.execute(actor.tx)
        return act(actor).finally(() => sql`rollback to tried`.execute(actor.tx))
      })
      if (!isRefusal(result)) roles.push(role)
    }
    return roles.join(' ')
  }

  const plan = { deckId, weekdays: [1], time: 720, size: 5 }
  expect(await allowed((actor) => takeDrill(actor, drill.id))).toBe('owner moderator member')
  expect(await allowed((actor) => scheduleDrill(actor, group.id, plan))).toBe('owner moderator')
  expect(await allowed((actor) => scheduleTyped(actor, group.id, 'daily 12:00'))).toBe('owner moderator')
  expect(await allowed((actor) => unscheduleDrill(actor, group.id, 1))).toBe('owner moderator')
  expect(await allowed((actor) => resultsOf(actor, group.id, 30))).toBe('owner')
  for (const [quizStarters, roles] of [
    ['anyone', 'owner moderator member outsider'],
    ['members', 'owner moderator member'],
    ['moderators', 'owner moderator'],
  ] as const) {
    await granted(owner.acts((actor) => changeRules(actor, group.id, { quizStarters })))
    expect(await allowed(start)).toBe(roles)
  }
  const quiz = await granted(owner.acts(start))
  expect(await allowed((actor) => stopQuiz(actor, { chat, isChatAdmin: false }, quiz.id))).toBe('owner moderator')

  const own = await foundGroup(world, cast.outsider)
  await granted(cast.outsider.acts((actor) => unscheduleDrill(actor, own.group.id, 1)))
  expect(await cast.outsider.acts((actor) => scheduleDrill(actor, own.group.id, plan))).toMatchObject({
    refused: 'not-found',
  })
  expect(await world.db.selectFrom('drillSchedules').select('id').execute()).toEqual([{ id: 1 }])
  await cast.outsider.says('/drills')
  for (const forged of [actions.groupDrills(group.id), actions.sendResults(group.id), actions.chooseDeck(group.id)]) {
    await cast.outsider.forges(forged)
    expect(cast.outsider.lastToast()).toContain('no longer there')
  }
})

test('the owner sees totals that give nobody away, and a person’s results only once they have accepted that', async () => {
  const world = await startWorld()
  const [ana, ben, cy, dee] = [world.person('Ana'), world.person('=Ben()'), world.person('Cy'), world.person('Dee')]
  const words = ['=1+1 - two; "2"', ...ANIMALS]
  const { group } = await foundGroup(world, ana, { members: [ben, cy, dee], notes: words })
  await granted(ana.acts((actor) => scheduleTyped(actor, group.id, 'daily 10:00, 1 card')))
  async function takes(learner: Learner, which: 'right' | 'wrong') {
    await learner.says(`/start drill_${(await lastDrill(world)).id}`)
    const notice = learner.sees()
    await picks(learner, which, learner.latest(), words)
    return notice
  }
  async function results() {
    await ana.says('/drills')
    await ana.taps('Results')
    return ana.sees()
  }

  await world.passes('2026-03-02T10:00:00Z')
  await takes(ben, 'wrong')
  await takes(cy, 'wrong')
  await takes(dee, 'right')
  expect(await results()).toMatch(/Mon, Mar 2 · 3 of 4.*No misses to show yet\.\n3 answers are left out/s)
  await world.passes('2026-03-03T10:00:00Z')
  expect(await results()).toContain('=1+1 — two; "2" · 2 of 3 missed')
  expect(ana.sees()).not.toMatch(/Ben|Cy|Dee/)

  const { terms } = await granted(ana.acts((actor) => changeRules(actor, group.id, { ownerSeesResults: true })))
  await granted(ben.acts((actor) => acceptTerms(actor, group.id, terms)))
  expect(await takes(ben, 'right')).toContain('owner can see your result')
  expect(await takes(cy, 'wrong')).toContain('only in the group’s totals')
  await takes(dee, 'wrong')
  await world.passes('2026-03-04T05:00:00Z')
  expect(await results(), 'less Ben’s, three answers would be a sample of two').toContain(
    '2 of 4 missed\n2 answers are left out',
  )
  expect(ana.sees()).toContain('=Ben() · 1 drill · 1 of 1 right')
  expect(ana.sees()).not.toMatch(/Cy|Dee/)

  await ana.taps('Get as CSV')
  const files = ana.messages().flatMap(({ attachments }) => attachments)
  expect(Object.fromEntries(files.map(({ name, bytes }) => [name, new TextDecoder().decode(bytes)]))).toEqual({
    'drill-participation.csv':
      'Day,Deck,Cards,Took part,Members\r\n2026-03-02,German,1,3,4\r\n2026-03-03,German,1,3,4\r\n',
    'drill-terms.csv': `Term,Meaning,Answers,Missed\r\n'=1+1,"two; ""2""",4,2\r\n`,
    'drill-people.csv': `Name,Drills,Answers,Right\r\n'=Ben(),1,1,1\r\nAna,0,0,0\r\n`,
  })

  await granted(ana.acts((actor) => changeRules(actor, group.id, { ownerSeesResults: false })))
  expect(await results()).toContain('2 of 3 missed\n3 answers are left out')
  expect(ana.sees()).not.toContain('Ben')
})
