import { recordReview } from '../../core/scheduling/record-review.ts'
import { GOOD, type Rating } from '../../core/scheduling/schedule.ts'
import { loadStudyCard } from '../../core/study/study-card.ts'
import type { NoteId } from '../../db/ids.ts'
import type { Person } from '../person.ts'
import { ANIMALS, answerTo } from '../words.ts'
import type { Learner, World } from '../world.ts'

/** The message that changed last, of those that hold this text. */
export function messageWith(person: Person, text: string) {
  const [message] = person
    .messages()
    .filter((each) => each.text.includes(text))
    .toSorted((a, b) => b.revision - a.revision)
  if (!message) throw new Error(`No message holds ${text}. The last is:\n${person.sees()}`)
  return message
}

/** Taps the right option of the question on screen, or a wrong one. */
export function picks(person: Person, which: 'right' | 'wrong', message = person.latest(), words = ANIMALS) {
  const right = answerTo(message.text, words)
  const wrong = message.buttons.find(({ label }) => label !== right)?.label ?? ''
  return person.taps(which === 'right' ? right : wrong, message)
}

export function openQuestion(person: Person) {
  return messageWith(person, '⏱')
}

/** Moves the clock to the running quiz's next step: a reveal, or whatever follows one. */
export async function quizMovesOn(world: World, steps = 1) {
  for (let step = 0; step < steps; step++) {
    const { nextAt } = await world.db
      .selectFrom('quizzes')
      .select('nextAt')
      .where('ending', 'is', null)
      .executeTakeFirstOrThrow()
    await world.passes({ milliseconds: Math.max(0, Number(nextAt) - Number(world.clock.now())) })
  }
}

export function studies(learner: Learner, noteIds: readonly NoteId[], rating: Rating = GOOD) {
  return learner.acts(async (actor) => {
    for (const noteId of noteIds) {
      const card = await loadStudyCard(actor, { noteId, slot: 0 })
      if (card) await recordReview(actor, card, { rating, source: 'review' })
    }
  })
}
