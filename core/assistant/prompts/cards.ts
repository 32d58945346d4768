import { z } from 'zod'
import type { NoteContent } from '../../decks/note-content.ts'
import type { DeckRequest } from '../deck-request.ts'
import type { Languages } from '../preferences.ts'
import { languageNames, type Prompt } from '../prompt.ts'

const TOKENS = { perCard: 130, besides: 300 }
export const MOST_CARDS = { perPart: 20, perScene: 10 }
export const SCENE_TOPICS = 3

const details = z.object({ transcription: z.string(), example: z.string(), article: z.string() })
const card = details.extend({ front: z.string(), back: z.string(), plural: z.string() })
const cards = z.object({ cards: z.array(card) })
const additions = z.object({ cards: z.array(details.extend({ number: z.number() })) })
const findings = z.object({ cards: z.array(card.extend({ quote: z.string() })) })
const scene = z.object({
  shows: z.enum(['scene', 'word-list', 'code', 'unclear']),
  cards: z.array(card.extend({ isSure: z.boolean() })),
  topics: z.array(z.string()),
})

export type WrittenCard = z.infer<typeof card>
export type Addition = z.infer<typeof additions>['cards'][number]
export type QuotedCard = z.infer<typeof findings>['cards'][number]
export type PhotoAnalysis = z.infer<typeof scene>

export const PICKS = ['vocabulary', 'questions'] as const
export type Picking = (typeof PICKS)[number]

const DETAILS =
  'The transcription is IPA, or the usual reading aid such as pinyin or kana. The example is one short sentence in ' +
  'the studied language. The article is a noun’s definite article, only in a language where it shows gender.'
const CARD = `A card’s front is a dictionary form in the studied language, and its back the meaning in the learner’s. ${DETAILS}`
const RULE =
  'A card’s front names a grammar rule and its back explains it, both in the learner’s language. Its example is a ' +
  'sentence in the studied language, with the words that show the rule marked as a gap: Ich {{c1::bin}} hier.'

const tokensFor = (count: number): number => TOKENS.besides + count * TOKENS.perCard

export function deckPrompt(
  request: DeckRequest,
  languages: Languages,
  known: readonly string[],
): Prompt<z.infer<typeof cards>> {
  const { topic, level, count, kind, examples } = request
  return {
    name: 'deck',
    task:
      'Write as many different cards as the count says, on the topic, of the kind and at the CEFR level given, the ' +
      `most useful first. Leave out what is already known. Write examples in the style given. ${kind === 'rules' ? RULE : CARD}`,
    data: { ...languageNames(languages), topic, level, count, kind, styleOfExamples: examples, alreadyKnown: known },
    topic,
    schema: cards,
    maxTokens: tokensFor(count),
  }
}

export function wordPrompt(word: string, languages: Languages): Prompt<WrittenCard> {
  return {
    name: 'word',
    task: `Write the card for this word or phrase. If it is in another language than the studied one, keep it as the front. ${CARD}`,
    data: { ...languageNames(languages), word },
    schema: card,
    maxTokens: tokensFor(1),
  }
}

export function enrichPrompt(notes: readonly NoteContent[], languages: Languages): Prompt<z.infer<typeof additions>> {
  return {
    name: 'enrich',
    task: `For each card, repeat its number and give its details. ${DETAILS}`,
    data: { ...languageNames(languages), cards: notes.map(({ front, back }, at) => ({ number: at + 1, front, back })) },
    schema: additions,
    maxTokens: tokensFor(notes.length),
  }
}

export function pickPrompt(
  picking: Picking,
  text: string,
  ownLanguage: string,
  mostCards = MOST_CARDS.perPart,
): Prompt<z.infer<typeof findings>> {
  const tasks = {
    vocabulary: `Pick the words and phrases in the text that are most worth learning. Quote each as it stands there. ${CARD}`,
    questions:
      'Write questions on the main facts of the text, in its language: the question as the front, a short answer in ' +
      'the text’s own words as the back. Quote the few words that hold the answer, and leave the other fields empty.',
  }
  return {
    name: `pick-${picking}`,
    task: `${tasks[picking]} Give at most ${mostCards} cards.`,
    data: { ...languageNames({ back: ownLanguage }), text },
    schema: findings,
    maxTokens: tokensFor(mostCards),
  }
}

export function scenePrompt(
  jpeg: Uint8Array,
  languages: Languages,
  usedTopics: readonly string[],
): Prompt<PhotoAnalysis> {
  return {
    name: 'scene',
    task:
      'Say what the photo mainly shows: a scene or things, a written word list, a QR code or barcode, or that this is ' +
      `unclear. Write a card for each of up to ${MOST_CARDS.perScene} things in it, and say whether you are sure of ` +
      `each. Never identify a person. ${CARD} Suggest ${SCENE_TOPICS} topics of a word or two in the learner’s ` +
      'language, preferring those already used where they fit.',
    data: { ...languageNames(languages), usedTopics },
    jpeg,
    schema: scene,
    maxTokens: tokensFor(MOST_CARDS.perScene),
  }
}
