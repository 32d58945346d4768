import { type Random, shuffled } from '../../lib/random.ts'
import { FORWARD, REVERSE } from '../decks/cards.ts'
import { neighboursOf } from '../decks/neighbours.ts'
import type { NoteContent } from '../decks/note-content.ts'
import type { Scope } from '../scope.ts'
import { inDirection } from './in-direction.ts'
import type { Material, Question, QuestionType } from './question.ts'
import { article } from './questions/article.ts'
import { choiceOf } from './questions/choice.ts'
import { cloze } from './questions/cloze.ts'
import { flip, intro } from './questions/flip.ts'
import { listening } from './questions/listening.ts'
import { match } from './questions/match.ts'
import { typed } from './questions/typed.ts'
import type { StudyCard } from './study-card.ts'

/** The mixed style: a card is asked in one of the ways of the last stage that its stability has reached. */
const MATURITY_LEVELS: readonly { fromStabilityDays: number; types: readonly QuestionType[] }[] = [
  { fromStabilityDays: 0, types: [choiceOf(4), choiceOf(4), match] },
  { fromStabilityDays: 3, types: [choiceOf(5), listening(choiceOf(4)), article] },
  { fromStabilityDays: 10, types: [cloze, listening(typed), typed] },
]

/** A lesson's quiz meets every card while it is new, and would otherwise never leave the first stage. */
const VARIED = [choiceOf(4), choiceOf(4), listening(choiceOf(4)), typed, cloze, article]

/** Each way of asking lists question types, and the first that suits the card is used. */
const WAYS = {
  intro: () => [intro],
  flip: () => [flip],
  choice: () => [choiceOf(4), flip],
  typed: ({ card }) => [card.slot > 0 ? cloze : typed, flip],
  mixed: ({ card, random }) => {
    const level = MATURITY_LEVELS.findLast(
      ({ fromStabilityDays }) => (card.memory?.stability ?? 0) >= fromStabilityDays,
    )
    return [...shuffled(level?.types ?? [], random), choiceOf(4), flip]
  },
  varied: ({ random }) => [...shuffled(VARIED, random), flip],
  heard: () => [
    inDirection(FORWARD, listening(choiceOf(4))),
    inDirection(FORWARD, listening(typed)),
    choiceOf(4),
    flip,
  ],
  written: ({ card }) => [inDirection(REVERSE, typed), card.slot > 0 ? cloze : typed, flip],
  // These never fall back on a card that the learner grades, so they suit tests and games.
  checked: () => [choiceOf(4), typed],
  'only-choice': () => [choiceOf(4)],
  'only-typed': () => [typed],
  'only-match': () => [match],
} satisfies Record<string, (material: Material) => QuestionType[]>

export type Way = keyof typeof WAYS

/** Without a way, the learner's style for the card's deck decides. A question that is not ready gives way to the next. */
export async function ask(
  scope: Scope,
  card: StudyCard,
  way: Way | undefined,
  random: Random,
  isReady?: (question: Question) => Promise<boolean>,
): Promise<Question | undefined> {
  let loading: Promise<NoteContent[]> | undefined
  const neighbours = (): Promise<NoteContent[]> => {
    loading ??= neighboursOf(scope, card.note)
    return loading
  }
  const material = { card, neighbours, random }
  for (const type of WAYS[way ?? card.deck.style](material)) {
    const question = await type(material)
    if (question && (!isReady || (await isReady(question)))) return question
  }
  return undefined
}
