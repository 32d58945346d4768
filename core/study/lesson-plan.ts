import { z } from 'zod'
import { deckId, noteId } from '../../db/ids.ts'
import type { CardKey } from '../decks/cards.ts'
import { listDecks } from '../decks/decks.ts'
import { type LearnerScope, todayOf } from '../learners/learner.ts'
import { type Preference, preferenceOf, setPreference } from '../learners/preferences.ts'
import { sharedNewCards } from '../scheduling/new-cards.ts'
import { newCards, type Selection } from '../scheduling/queues.ts'
import { planToday } from '../scheduling/today.ts'

export const LESSON_SIZE = { min: 5, max: 100 }

const schema = z.object({
  day: z.string(),
  size: z.int().min(LESSON_SIZE.min).max(LESSON_SIZE.max).optional(),
  deckIds: z.array(deckId).optional(),
  tag: z.string().optional(),
  picked: z.array(noteId).max(LESSON_SIZE.max).optional(),
})

/** What the learner has chosen for the lesson that they are setting up. It lapses with the day. */
export type LessonChoice = Omit<z.infer<typeof schema>, 'day'>

const LESSON_CHOICE: Preference<z.infer<typeof schema>> = { name: 'lessonChoice', schema, initial: { day: '' } }

export function lessonChoiceOf(actor: LearnerScope): LessonChoice {
  const { day, ...choice } = preferenceOf(actor, LESSON_CHOICE)
  return day === todayOf(actor) ? choice : {}
}

export function chooseLesson(actor: LearnerScope, choice: LessonChoice): Promise<boolean> {
  return setPreference(actor, LESSON_CHOICE, { ...choice, day: todayOf(actor) })
}

/** Decks that have since been removed are left out, and with none left, all are meant. */
export async function lessonSource(actor: LearnerScope): Promise<Selection> {
  const { deckIds = [], tag } = lessonChoiceOf(actor)
  const kept = (await listDecks(actor)).flatMap(({ id }) => (deckIds.includes(id) ? [id] : []))
  return { deckIds: kept.length > 0 ? kept : undefined, tag }
}

/** The picked words, else as many as were asked for, else what is left of the day's allowance. */
export async function lessonCards(actor: LearnerScope): Promise<CardKey[]> {
  const { size, picked } = lessonChoiceOf(actor)
  if (picked?.length) return newCards(actor, { noteIds: picked }, LESSON_SIZE.max)
  const source = await lessonSource(actor)
  const cards = size
    ? await sharedNewCards(actor, source, size)
    : (await planToday(actor, { ...source, outsideExams: false })).fresh
  // Words that were written together are met together.
  return cards.slice(0, LESSON_SIZE.max).sort((a, b) => a.noteId - b.noteId)
}
