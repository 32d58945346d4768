import fc from 'fast-check'
import { expect, test } from 'vitest'
import { findGroup } from '../../core/groups/group.ts'
import { rulesOfPreset } from '../../core/groups/presets.ts'
import { hardestWords } from '../../core/leagues/hardest.ts'
import { runningWeek } from '../../core/leagues/weeks.ts'
import type { LearnerScope } from '../../core/learners/learner.ts'
import { resultsOf } from '../../core/quizzes/drills/results.ts'
import { scheduleTyped } from '../../core/quizzes/drills/schedules.ts'
import { reportOf } from '../../core/teaching/report.ts'
import { setWork } from '../../core/teaching/set-work.ts'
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
