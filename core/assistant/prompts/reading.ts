import { z } from 'zod'
import type { NoteContent } from '../../decks/note-content.ts'
import { languageNames, type Prompt } from '../prompt.ts'

export const WORDS_PER_CALL = 40
const MOST_CARDS_PER_PAGE = 100
const TOKENS = { examples: 600, perMeaning: 50, perPageCard: 50, besides: 300 }
/** Enough to tell which sense is meant. */
const SENTENCE_CHARACTERS = 300

const sides = z.object({ front: z.string(), back: z.string() })
const examples = z.object({ cards: z.array(sides) })
const page = z.object({ cards: z.array(sides.extend({ example: z.string(), isSure: z.boolean() })) })
const meanings = z.object({ cards: z.array(z.object({ number: z.number(), back: z.string() })) })

export type PageCard = z.infer<typeof page>['cards'][number]
export type Meaning = z.infer<typeof meanings>['cards'][number]

export function examplesPrompt(text: string): Prompt<z.infer<typeof examples>> {
  return {
    name: 'examples',
    task:
      'The text is part of a list to study, such as words with their meanings or questions with their answers. Give ' +
      'two of its entries, far apart and unlike each other, as cards. Copy each front and back letter for letter, ' +
      'without the numbers, marks and labels around it. For a long side, give its first and last words with … between ' +
      'them. If the text has no such entries, give no cards.',
    data: { text },
    schema: examples,
    maxTokens: TOKENS.examples,
  }
}

export function pagePrompt(jpeg: Uint8Array): Prompt<z.infer<typeof page>> {
  return {
    name: 'page',
    task:
      'The photo is a page of a list to study, such as words with their meanings or questions with their answers. ' +
      `Copy each entry as a card, in order and up to ${MOST_CARDS_PER_PAGE}, with its example if the page gives one. ` +
      'Translate nothing and add nothing. Leave out headings and numbers. Say whether you are sure of every letter.',
    data: {},
    jpeg,
    isDetailed: true,
    schema: page,
    maxTokens: TOKENS.besides + MOST_CARDS_PER_PAGE * TOKENS.perPageCard,
  }
}

export function meaningsPrompt(words: readonly NoteContent[], ownLanguage: string): Prompt<z.infer<typeof meanings>> {
  const cards = words.map(({ front, example }, at) => ({
    number: at + 1,
    word: front,
    sentence: example && [...example].slice(0, SENTENCE_CHARACTERS).join(''),
  }))
  return {
    name: 'meanings',
    task:
      'For each word, repeat its number and give its meaning as the back, in a few words of the learner’s language. ' +
      'Where it has a sentence, give the sense that it has there. For a word of the learner’s own language, give a ' +
      'short definition that does not use the word.',
    data: { ...languageNames({ back: ownLanguage }), cards },
    schema: meanings,
    maxTokens: TOKENS.besides + words.length * TOKENS.perMeaning,
  }
}
