import { listTags, TAGS } from '../../../../core/decks/tags.ts'
import { clipLine } from '../../contract/fit.ts'
import type { Field } from '../../contract/screen.ts'
import type { DialogScope } from '../../engine/feature.ts'

const HINT = { tags: 8, characters: 100 }

/** Its hint lists `known`, or else the learner's most used tags. */
export async function tagField(context: DialogScope, known?: readonly string[]): Promise<Field> {
  const hint = clipLine((known ?? (await listTags(context, HINT.tags))).join(', '), HINT.characters) || undefined
  return { name: 'tag', label: context.t('field-note-tag'), hint, maxLength: TAGS.maxCharacters }
}
