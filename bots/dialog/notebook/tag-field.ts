import { listTags, TAGS } from '../../../core/decks/tags.ts'
import type { Context } from '../feature.ts'
import { clipLine } from '../fit.ts'
import type { Field } from '../screen.ts'

const HINT = { tags: 8, characters: 100 }

/** Its hint lists `known`, or else the learner's most used tags. */
export async function tagField(context: Context, known?: readonly string[]): Promise<Field> {
  const hint = clipLine((known ?? (await listTags(context, HINT.tags))).join(', '), HINT.characters) || undefined
  return { name: 'tag', label: context.t('field-note-tag'), hint, maxLength: TAGS.maxCharacters }
}
