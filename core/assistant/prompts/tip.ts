import { z } from 'zod'
import type { TipKind } from '../../../db/tables/assistant.ts'
import type { NoteContent } from '../../decks/note-content.ts'
import type { Languages } from '../preferences.ts'
import { languageNames, type Prompt } from '../prompt.ts'
import { TIP_CHARACTERS, type Tip } from '../tips.ts'

const TIP_TOKENS = 500

const ASKS: Record<TipKind, Pick<Prompt<Tip['fields']>, 'task' | 'schema'>> = {
  mistake: {
    task: 'In two or three kind sentences in the learner’s language, explain how the answer they gave differs from the right one.',
    schema: z.object({ remark: z.string() }),
  },
  example: {
    task: 'Write one new, natural sentence in the studied language that uses the card’s front and suits the level.',
    schema: z.object({ example: z.string() }),
  },
  mnemonic: {
    task: 'Write a vivid mnemonic of one or two sentences in the learner’s language that ties the front to the back.',
    schema: z.object({ mnemonic: z.string() }),
  },
  grammar: {
    task:
      'Give the definite article and the plural of the card’s front. Where no article shows its gender, or it is not ' +
      'a noun, say so in a few words in the learner’s language as the remark.',
    schema: z.object({ article: z.string(), plural: z.string(), remark: z.string() }),
  },
}

export interface TipSubject {
  readonly note: NoteContent
  readonly languages: Languages
  readonly level: string
  readonly mistake?: { readonly asked: string; readonly expected: string; readonly given: string }
}

export function tipPrompt(kind: TipKind, { note, languages, level, mistake }: TipSubject): Prompt<Tip['fields']> {
  const { front, back, example } = note
  return {
    ...ASKS[kind],
    name: `tip-${kind}`,
    data: {
      ...languageNames(languages),
      front,
      back,
      ...(kind === 'example' && { level, knownExample: example }),
      ...(kind === 'mistake' && mistake),
    },
    maxTokens: TIP_TOKENS,
    accepts: (fields) =>
      Object.values(fields).some(Boolean) && Object.values(fields).every((text) => text.length <= TIP_CHARACTERS),
  }
}
