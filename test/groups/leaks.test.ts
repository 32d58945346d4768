import fc from 'fast-check'
import { expect, test } from 'vitest'
import { CHAT_NOTICES } from '../../bots/dialog/engine/registry.ts'
import { contextOf } from '../../bots/dialog/engine/respond.ts'
import { route } from '../../bots/dialog/engine/router.ts'
import * as drills from '../../bots/dialog/features/drills/actions.ts'
import { summaryPicture, summaryScreen } from '../../bots/dialog/features/leagues/summary.ts'
import * as quizzes from '../../bots/dialog/features/quiz/actions.ts'
import * as teaching from '../../bots/dialog/features/teaching/actions.ts'
import { PRIVATE_ABILITIES } from '../../bots/discord/responder.ts'
import { changeRules } from '../../core/groups/change-rules.ts'
import { chatsOf } from '../../core/groups/chats.ts'
import { findGroup } from '../../core/groups/group.ts'
import { rulesOfPreset } from '../../core/groups/presets.ts'
import { contributions, currentWeek } from '../../core/groups/week.ts'
import { summaryOf } from '../../core/leagues/summary.ts'
import type { AccountScope } from '../../core/learners/begin-action.ts'
import { forgottenCards } from '../../core/quizzes/drills/choose-cards.ts'
import { resultsOf } from '../../core/quizzes/drills/results.ts'
import { scheduleTyped } from '../../core/quizzes/drills/schedules.ts'
import { podiumPost, questionPost } from '../../core/quizzes/live/job-kinds.ts'
import { drawForQuiz } from '../../core/quizzes/live/questions.ts'
import { EASY } from '../../core/scheduling/schedule.ts'
import { reportOf } from '../../core/teaching/report.ts'
import { setWork } from '../../core/teaching/set-work.ts'
import type { GroupId } from '../../db/ids.ts'
import { ANIMALS, numberedWords } from '../words.ts'
import { startWorld } from '../world.ts'
import { openQuestion, picks, studies } from './quiz-scene.ts'
import { earns, foundGroup, granted, privateGroup } from './scene.ts'

const student = fc.record({
  consent: fc.constantFrom('agreed', 'agreed', 'never', 'never', 'never', 'drills-only', 'blocks'),
  isRight: fc.boolean(),
  playsQuiz: fc.boolean(),
})

const MONDAY = '2026-03-02'

test('no screen, post, picture or file of the teacher’s or the chat’s changes with one private answer', async () => {
  const world = await startWorld({ sweeps: ['drills', 'group-weeks', 'close-league-weeks'] })
  const ana = world.person('Ana')
  const members = ['Ben', 'Cy', 'Dee', 'Eli', 'Fay', 'Gus', 'Hal'].map((name) => world.person(name))
  const rules = { ...rulesOfPreset('class'), ranking: false }
  const { group, deck, room } = await foundGroup(world, ana, { members, rules })
  const ids = await Promise.all(members.map((member) => member.id()))
  const { work } = await granted(ana.acts((actor) => setWork(actor, group.id, { deckId: deck.id, day: '2026-03-09' })))
  await granted(ana.acts((actor) => scheduleTyped(actor, group.id, 'mon 10:00, 1 card')))
  // A quiz that began with no ranking stays private. The ranking is then needed for the summary and its picture.
  await ana.in(room).says('/quiz')
  await ana.in(room).forges(quizzes.start(deck.id, 'buttons', 1))
  await ana.in(room).taps('Stop the quiz', openQuestion(ana.in(room)))
  await granted(ana.acts((actor) => changeRules(actor, group.id, { ranking: true })))
  for (const [at, member] of members.entries()) await earns(member, 10 + at, deck.id)
  await world.passes({ hours: 1 })
  await world.passes('2026-03-09T05:00:00Z')
  const { id: quizId } = await world.db.selectFrom('quizzes').select('id').executeTakeFirstOrThrow()
  const schedule = await world.db.selectFrom('drillSchedules').selectAll().executeTakeFirstOrThrow()
  const { id: drillId } = await world.db.selectFrom('drills').select('id').executeTakeFirstOrThrow()
  const [noteId] = deck.noteIds

  const payloads = [
    ...[drills.showResults(group.id, 0), drills.sendResults(group.id)],
    ...[teaching.openWork(work.id), teaching.showMembers(work.id, 0), teaching.sendReport(work.id)],
    ...[quizzes.showResults(quizId, 0), quizzes.sendResults(quizId)],
  ]

  async function views(actor: AccountScope) {
    const stored = await findGroup(actor, group.id)
    const [summary, [chat]] = [await summaryOf(actor, stored, MONDAY), await chatsOf(actor, group.id)]
    if (!summary || !chat) throw new Error('The week has no summary')
    const inChat = { ...actor, chat, abilities: PRIVATE_ABILITIES }
    const screens: unknown[] = [await summaryScreen(inChat, stored, { groupId: group.id, monday: MONDAY })]
    for (const { name } of [questionPost, podiumPost])
      screens.push(await CHAT_NOTICES.get(name)?.render(inChat, { quizId, position: 0 }))
    for (const payload of payloads) {
      const reply = await route(contextOf(actor, PRIVATE_ABILITIES), { kind: 'press', payload })
      screens.push('screen' in reply ? reply.screen : reply)
    }
    for (const screen of screens) expect(screen).toHaveProperty('lines')
    const { terms, people } = await granted(resultsOf(actor, group.id, 30))
    const { students, cards } = await granted(reportOf(actor, work.id))
    const [picture, nextDrill] = [summaryPicture(stored, summary), await forgottenCards(actor, stored, schedule)]
    return { screens, picture, nextDrill, terms, people, students, cards, hardest: summary.hardest }
  }

  const shown = { hardWords: 0, quizMisses: 0 }
  const classes = fc.array(student, { minLength: ids.length, maxLength: ids.length })
  const property = fc.asyncProperty(classes, fc.nat(), (drawn, pick) =>
    ana.acts(async (actor) => {
      const { tx, now, learner } = actor
      const students = drawn.map((each, at) => ({ ...each, learnerId: ids[at] }))
      for (const table of ['blocks', 'drillAnswers', 'quizAnswers', 'memoryLog'] as const)
        await tx.deleteFrom(table).execute()
      for (const { learnerId, consent, isRight, playsQuiz } of students) {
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
        const miss = { attempt: JSON.stringify({ given: 'cat' }), points: 0, elapsedMs: 9000, answeredAt: now }
        if (playsQuiz)
          await tx
            .insertInto('quizAnswers')
            .values({ quizId, position: 0, learnerId, ...miss })
            .execute()
        const review = {
          slot: 0,
          change: 'review',
          source: 'exam',
          rating: isRight ? 3 : 1,
          day: '2026-03-03',
          at: new Date('2026-03-03T12:00:00Z'),
        }
        await tx
          .insertInto('memoryLog')
          .values({ learnerId, noteId, ...review })
          .execute()
      }
      const before = await views(actor)
      shown.hardWords += before.hardest.length
      shown.quizMisses += Number(JSON.stringify(before.screens).includes('missed it'))

      const hidden = students.filter(({ consent }) => consent === 'never' || consent === 'drills-only')
      const secret = students.filter(({ consent }) => consent === 'never')
      const one = secret[pick % secret.length]
      if (one)
        await tx.updateTable('drillAnswers').set({ isRight: true }).where('learnerId', '=', one.learnerId).execute()
      const players = students.filter(({ playsQuiz }) => playsQuiz)
      const player = players[pick % players.length]
      const hit = { attempt: JSON.stringify({ given: 'dog' }), points: 900, elapsedMs: 3000 }
      if (player) await tx.updateTable('quizAnswers').set(hit).where('learnerId', '=', player.learnerId).execute()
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
  expect(Math.min(shown.hardWords, shown.quizMisses), 'the chat was told of misses in some runs').toBeGreaterThan(0)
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

test('a lone player’s miss in a private quiz shows neither in their XP nor in the next quiz’s cards', async () => {
  const world = await startWorld({ sweeps: [] })
  const seen = []
  for (const which of ['right', 'wrong'] as const) {
    const lea = world.person('Lea')
    const { group, deck, room } = await foundGroup(world, lea, { rules: rulesOfPreset('workplace') })
    await studies(lea, deck.noteIds, EASY)
    await lea.in(room).says('/quiz')
    await lea.in(room).taps('Start the quiz')
    await picks(lea.in(room), which, openQuestion(lea.in(room)))
    await lea.in(room).taps('Stop the quiz', openQuestion(lea.in(room)))
    const rows = await lea.acts(async (actor) => contributions(actor, group, await currentWeek(actor, group)))
    seen.push(rows.map(({ xp }) => xp))

    const draw = () => lea.acts((actor) => drawForQuiz(actor, deck, group, ANIMALS.length))
    const before = await draw()
    const missed = before.slice(-1).map(({ noteId }) => noteId)
    await world.db.updateTable('memories').set({ dueAt: world.clock.now() }).where('noteId', 'in', missed).execute()
    expect(await draw()).toEqual(before)
  }
  expect(seen).toEqual([[2], [2]])
})
