import { answerQuestion, resumeRound } from '../../core/flows/play-round.ts'
import { isRefusal } from '../../core/refusal.ts'
import { AGAIN, GOOD } from '../../core/scheduling/schedule.ts'
import type { Move } from '../../core/study/moves.ts'
import type { Question } from '../../core/study/question.ts'
import { unfinishedRound } from '../../core/study/round-store.ts'
import type { Learner, World } from '../world.ts'

const THINKING_TIME = { seconds: 6 }

function moveFor(question: Question, knows: boolean): Exclude<Move, { kind: 'overrule' }> {
  switch (question.mode) {
    case 'read':
      return { kind: 'grade', rating: GOOD }
    case 'flip':
      return question.revealed ? { kind: 'grade', rating: knows ? GOOD : AGAIN } : { kind: 'reveal' }
    case 'pick':
      return { kind: 'pick', option: (question.right + Number(!knows)) % question.options.length }
    case 'type':
      return knows ? { kind: 'type', text: question.answer.text } : { kind: 'pass' }
    case 'match': {
      const pair = question.selected?.pair ?? question.pairs.findIndex((_, at) => !question.matched.includes(at))
      return question.selected
        ? { kind: 'tap', side: 'right', position: question.rightOrder.indexOf(pair) }
        : { kind: 'tap', side: 'left', position: pair }
    }
  }
}

/**
 * Answers the open round through core, in one transaction, which spares three weeks the cost of a thousand taps. The
 * learner misses each card that `isHard` names, the first time that it comes up in the round.
 */
export function answersRound(world: World, learner: Learner, isHard: (prompt: string) => boolean) {
  return learner.acts(async (actor) => {
    const round = await unfinishedRound(actor)
    let position = round && (await resumeRound(actor, round))
    while (position?.round.state.question) {
      const { question, queue } = position.round.state
      world.clock.advance(THINKING_TIME)
      const move = moveFor(question, queue[0]?.repair === true || !isHard(question.prompt.text))
      const next = await answerQuestion({ ...actor, now: world.clock.now() }, position.round, move)
      if (isRefusal(next)) throw new Error(next.refused)
      position = next
    }
    return position?.round
  })
}
