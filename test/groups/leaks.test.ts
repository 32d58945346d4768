import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findGroup } from '../../core/groups/group.ts'
import { rulesOfPreset } from '../../core/groups/presets.ts'
import { contributions, currentWeek } from '../../core/groups/week.ts'
import { hardestWords } from '../../core/leagues/hardest.ts'
import { runningWeek } from '../../core/leagues/weeks.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import { resultsOf } from '../../core/quizzes/drills/results.ts'
import { scheduleTyped } from '../../core/quizzes/drills/schedules.ts'
import { reportOf } from '../../core/teaching/report.ts'
import { setWork } from '../../core/teaching/set-work.ts'
import type { GroupId } from '../../db/ids.ts'
import { numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'
import { granted, privateGroup } from './scene.ts'

const student = fc.record({
  consent: fc.constantFrom('agreed', 'agreed', 'never', 'never', 'never', 'drills-only', 'blocks'),
  isRight: fc.boolean(),
})

test('the teacher’s reports and the chat’s hardest words do not change with one private answer', async () => {
  const world = await startWorld()
  const ana = world.person('Ana')
  const members = ['Ben', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus', 'Hal'].map((name) => world.person(name))
  const { group, deck } = await privateGroup(ana, { members, rules: rulesOfPreset('class'), notes: ['der Hund - dog'] })
  const ids = await Promise.all(members.map((member) => member.id()))
  const { work } = await granted(ana.acts((actor) => setWork(actor, group.id, { deckId: deck.id, day: '2026-03-09' })))
  await granted(ana.acts((actor) => scheduleTyped(actor, group.id, 'mon 10:00')))
  await world.passes({ hours: 1 })
  await world.passes({ days: 1 })
  const { id: drillId } = await world.db.selectFrom('drills').select('id').executeTakeFirstOrThrow()
  const [noteId] = deck.noteIds

  async function views(actor: LearnerScope) {
    const stored = await findGroup(actor, group.id)
    const { terms, people } = await granted(resultsOf(actor, group.id, 30))
    const { students, cards } = await granted(reportOf(actor, work.id))
    const hardest = await hardestWords(actor, stored, await runningWeek(actor, stored), ids)
    return { terms, people, students, cards, hardest }
  }

  let shown = 0
  const classes = fc.array(student, { minLength: ids.length, maxLength: ids.length })
  const property = fc.asyncProperty(classes, fc.nat(), (drawn, pick) =>
    ana.acts(async (actor) => {
      const { tx, now, learner } = actor
      const students = drawn.map((each, at) => ({ ...each, learnerId: ids[at] }))
      for (const table of ['blocks', 'drillAnswers', 'memoryLog'] as const) await tx.deleteFrom(table).execute()
      for (const { learnerId, consent, isRight } of students) {
        const sharing = { sharesResults: consent !== 'never', sharesDrillsOnly: consent === 'drills-only' }
        await tx.updateTable('groupMembers').set(sharing).where('learnerId', '=', learnerId).execute()
        if (consent === 'blocks')
          await tx.insertInto('blocks').values({ learnerId, blockedId: learner.id, shownAs: 'Ana' }).execute()
        // The worst case: all who answered the drill in private missed.
        const answer = { isShared: sharing.sharesResults, isRight: sharing.sharesResults && isRight }
        await tx
          .insertInto('drillAnswers')
          .values({ drillId, learnerId, noteId, ...answer })
          .execute()
        const review = {
          slot: 0,
          change: 'review',
          source: 'exam',
          rating: isRight ? 3 : 1,
          day: '2026-03-03',
          at: now,
        }
        await tx
          .insertInto('memoryLog')
          .values({ learnerId, noteId, ...review })
          .execute()
      }
      const before = await views(actor)
      shown += before.hardest.length

      const hidden = students.filter(({ consent }) => consent === 'never' || consent === 'drills-only')
      const secret = students.filter(({ consent }) => consent === 'never')
      const one = secret[pick % secret.length]
      if (one)
        await tx.updateTable('drillAnswers').set({ isRight: true }).where('learnerId', '=', one.learnerId).execute()
      for (const { learnerId, isRight } of hidden)
        await tx
          .updateTable('memoryLog')
          .set({ rating: isRight ? 1 : 3 })
          .where('learnerId', '=', learnerId)
          .execute()
      expect(await views(actor)).toEqual(before)

      const agreed = students.filter(({ consent }) => consent === 'agreed')
      expect(before.students.filter(({ status, standing }) => status !== 'private' || standing)).toHaveLength(
        agreed.length,
      )
      expect(before.cards[0]?.misses ?? 0).toBe(agreed.filter(({ isRight }) => !isRight).length)
      expect(before.people).toHaveLength(1 + agreed.length + hidden.length - secret.length)
    }),
  )
  await fc.assert(property, { seed: 16, numRuns: 12 })
  expect(shown, 'the chat was told of a hard word in some runs').toBeGreaterThan(0)
})

test('a lone taker’s misses show neither in their XP nor in the next drill’s cards', async () => {
  const world = await startWorld()
  const pairs = numberedWords(4)
  const teams = []
  for (const isRight of [true, false]) {
    const [lead, taker] = [world.person('Lea'), world.person('Tom')]
    const { group, deck } = await privateGroup(lead, {
      members: [taker],
      rules: rulesOfPreset('workplace'),
      notes: pairs,
    })
    await taker.says(`/start gstudy_${group.id}`)
    await taker.grades('Easy', 'Easy', 'Easy', 'Easy')
    await granted(lead.acts((actor) => scheduleTyped(actor, group.id, 'daily 10:00, 2 cards')))
    teams.push({ isRight, taker, group, deck })
  }
  const drillsOf = (groupId: GroupId) =>
    world.db.selectFrom('drills').select(['id', 'cards']).where('groupId', '=', groupId).orderBy('id').execute()
  await world.passes({ hours: 1 })
  for (const { isRight, taker, group } of teams) {
    await taker.says(`/start drill_${(await drillsOf(group.id))[0]?.id}`)
    for (const number of [1, 2]) await taker.taps(`word ${isRight ? number : 4}`)
  }
  await world.passes({ days: 1 })

  const stored = await world.db.selectFrom('drillAnswers').select('isRight').orderBy('learnerId').execute()
  expect(stored.map(({ isRight }) => isRight)).toEqual([true, true, false, false])
  const seen = []
  for (const { taker, group, deck } of teams) {
    const rows = await taker.acts(async (actor) => contributions(actor, group, await currentWeek(actor, group)))
    const asked = (await drillsOf(group.id)).map(({ cards }) => cards.map(({ noteId }) => deck.noteIds.indexOf(noteId)))
    seen.push({ xp: rows.map(({ xp }) => xp), asked })
  }
  expect(seen[0]?.asked).toHaveLength(2)
  expect(seen[1]).toEqual(seen[0])
})
