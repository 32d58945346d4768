import type { z } from 'zod'
import { languageName } from '../decks/languages.ts'
import type { Languages } from './preferences.ts'

/** One request to the model. It is all that is sent, and it has no field for the learner's identity. */
export interface Prompt<Answer> {
  readonly name: string
  /** Our own words only. Whatever a person or a file wrote goes in `data`. */
  readonly task: string
  readonly data: Readonly<Record<string, unknown>>
  readonly jpeg?: Uint8Array
  /** Whether the picture has small print to read. */
  readonly isDetailed?: boolean
  /** Every field is required, and `''` where there is nothing to say: strict mode allows no optional ones. */
  readonly schema: z.ZodType<Answer>
  readonly maxTokens: number
  /** A person's free choice of subject, to be moderated before the model sees it. */
  readonly topic?: string
  /** An answer that fits the schema and fails this counts as a failed call. */
  accepts?(answer: Answer): boolean
}

export function languageNames({ front, back }: Languages): { studiedLanguage: string; learnersLanguage: string } {
  return {
    studiedLanguage: front ? languageName(front, 'en') : 'the language of the material',
    learnersLanguage: languageName(back, 'en'),
  }
}
