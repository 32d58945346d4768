import { z } from 'zod'
import { FORWARD } from '../../decks/cards.ts'
import type { Question } from '../../study/question.ts'
import { languagesOf, type StudyCard } from '../../study/study-card.ts'
import { givesAway } from '../gives-away.ts'
import { languageNames, type Prompt } from '../prompt.ts'

const NUDGE = { characters: 300, tokens: 300 }

/** No rule derives `went` from `go`, so the model lists the irregular forms, and its nudge is checked against them. */
const nudge = z.object({ formsOfAnswer: z.array(z.string()), nudge: z.string() })

export function nudgePrompt(card: StudyCard, question: Question, ownLanguage: string): Prompt<z.infer<typeof nudge>> {
  const { note, deck, slot } = card
  const answers = [
    question.answer.text,
    ...(question.mode === 'type' ? question.accepted : []),
    ...(slot !== FORWARD && note.plural ? [note.plural] : []),
  ]
  return {
    name: 'nudge',
    task:
      'A learner is stuck on a card. First list the irregular forms of the answer. Then write one short sentence in ' +
      'the learner’s language that helps them recall it: a situation, an association or a contrast. Never use the ' +
      'answer, any form or part of it, or its spelling.',
    data: {
      ...languageNames({ front: deck.frontLanguage ?? undefined, back: deck.backLanguage ?? ownLanguage }),
      question: question.prompt.text,
      answer: question.answer.text,
    },
    schema: nudge,
    maxTokens: NUDGE.tokens,
    accepts: ({ nudge: text, formsOfAnswer }) =>
      text !== '' &&
      text.length <= NUDGE.characters &&
      !givesAway(text, [...answers, ...formsOfAnswer], languagesOf(card).answer),
  }
}
