import type { LearnerId } from '../../../db/ids.ts'
import { findGroup } from '../../groups/group.ts'
import type { LearnerScope } from '../../learners/learner.ts'
import { recordReview } from '../../scheduling/record-review.ts'
import { isDue } from '../../scheduling/schedule.ts'
import type { Scope } from '../../scope.ts'
import type { Answered } from '../../study/answer.ts'
import type { Attempt } from '../../study/moves.ts'
import type { CreditTerms } from '../../study/round.ts'
import { loadStudyCard } from '../../study/study-card.ts'
import type { Quiz } from './quiz.ts'
import { isRankedIn } from './scores.ts'

const SOURCE = 'quiz'

export async function playersToCredit({ tx }: Scope, { id, revealed }: Quiz): Promise<LearnerId[]> {
  const rows = await tx
    .selectFrom('quizAnswers')
    .select('learnerId')
    .distinct()
    .where((answer) => answer.and({ quizId: id, isCredited: false }))
    .where('position', '<', revealed)
    .execute()
  return rows.map(({ learnerId }) => learnerId)
}

export async function creditTermsOf(scope: Scope, quiz: Quiz): Promise<CreditTerms> {
  const group = quiz.groupId ? await findGroup(scope, quiz.groupId) : undefined
  return { isPrivate: !isRankedIn(group, quiz), isUnpaid: group?.rules.coins === false }
}

/** Gives each revealed answer to a card that the player studies, once. One that was due is their review. */
export async function takeAnswers(actor: LearnerScope, { id, revealed, questions }: Quiz): Promise<Answered[]> {
  const rows = await actor.tx
    .updateTable('quizAnswers')
    .set({ isCredited: true })
    .where((answer) => answer.and({ quizId: id, learnerId: actor.learner.id, isCredited: false }))
    .where('position', '<', revealed)
    .returning(['position', 'attempt', 'elapsedMs', 'answeredAt'])
    .$narrowType<{ attempt: Attempt }>()
    .execute()

  const answers: Answered[] = []
  for (const { position, attempt, elapsedMs, answeredAt } of rows) {
    const question = questions[position]
    const card = question && (await loadStudyCard(actor, question))
    if (!card) continue
    const { noteId, slot, note, memory } = card
    const grade = { rating: attempt.rating, source: SOURCE, durationMs: elapsedMs }
    const review = isDue(memory, answeredAt) ? await recordReview(actor, card, grade) : undefined
    const timing = { elapsedMs, activeMs: elapsedMs }
    answers.push({ roundKind: SOURCE, noteId, slot, deckId: note.deckId, attempt, firstTry: true, review, ...timing })
  }
  return answers
}
