import { expect } from 'vitest'
import { answerQuestion } from '../../core/flows/play-round.ts'
import { startStudy } from '../../core/habits/practice.ts'
import { habitSummaryOf } from '../../core/habits/summary.ts'
import { isRefusal } from '../../core/refusal.ts'
import { GOOD, type Rating } from '../../core/scheduling/schedule.ts'
import type { Position } from '../../core/study/round.ts'
import type { Learner, World } from '../world.ts'

interface Study {
  /** Without it, one round is played to its end. */
  cards?: number
  rating?: Rating
  thinkingMs?: number
}

/** Answers cards through core, which spares a long story the cost of a platform. */
export async function studies(world: World, learner: Learner, { cards, rating = GOOD, thinkingMs = 4000 }: Study = {}) {
  let position: Position | undefined
  for (let answered = 0; cards === undefined ? !position?.round.endedAt : answered < cards; answered++) {
    const asked = position?.card ? position : await learner.acts(startStudy)
    if (!asked) throw new Error('There is nothing to study')
    world.clock.advance({ milliseconds: thinkingMs })
    position = await learner.acts(async (actor) => {
      const { question } = asked.round.state
      const at = question?.mode === 'flip' ? await answerQuestion(actor, asked.round, { kind: 'reveal' }) : asked
      if (isRefusal(at)) throw new Error(at.refused)
      const move =
        question?.mode === 'pick'
          ? ({ kind: 'pick', option: question.right } as const)
          : ({ kind: 'grade', rating } as const)
      const next = await answerQuestion(actor, at.round, move)
      if (isRefusal(next)) throw new Error(next.refused)
      return next
    })
  }
}

export async function streakOf(learner: Learner) {
  return (await learner.acts(habitSummaryOf)).streak
}

export async function habitOf(world: World, learner: Learner) {
  return world.db
    .selectFrom('habits')
    .selectAll()
    .where('learnerId', '=', await learner.id())
    .executeTakeFirstOrThrow()
}

/** Everything that an answer can change. */
export async function storedHabits({ db }: World) {
  const habits = await db.selectFrom('habits').selectAll().execute()
  return {
    habits: habits.map(({ earnedAt: _, ...habit }) => habit),
    days: await db.selectFrom('habitDays').selectAll().orderBy('day').execute(),
    xp: await db.selectFrom('xpEntries').selectAll().orderBy('cause').execute(),
    rewards: await db.selectFrom('rewards').selectAll().orderBy('cause').execute(),
    mastery: await db.selectFrom('deckMastery').selectAll().execute(),
  }
}

export async function expectTotalsToMatchLedgers(world: World) {
  const { habits, xp, rewards } = await storedHabits(world)
  for (const habit of habits) {
    const sum = <Row extends { learnerId: number }>(rows: Row[], of: (row: Row) => number) =>
      rows.filter((row) => row.learnerId === habit.learnerId).reduce((total, row) => total + of(row), 0)
    expect(habit).toMatchObject({
      xp: sum(xp, (entry) => entry.amount),
      coins: sum(rewards, (reward) => reward.coins),
      gems: sum(rewards, (reward) => reward.gems),
    })
  }
}

/** The messages that came without the learner doing anything. */
export async function unasked(learner: Learner, passing: () => Promise<void>) {
  const before = learner.messages().length
  await passing()
  return learner
    .messages()
    .slice(before)
    .map(({ text }) => text)
}
