import type { Languages } from '../../../core/assistant/preferences.ts'
import { languagesForm, readLanguages } from '../decks/deck-routes.ts'
import type { Context, FormSketch, Invalid, Values } from '../feature.ts'

/** A deck's language form, in a learner's terms and with both answers needed. */
export function pairForm(context: Context, { front, back }: Languages): FormSketch {
  const form = languagesForm(context, { frontLanguage: front ?? null, backLanguage: back })
  const fields = form.fields.map((field) => ({ ...field, label: context.t(`field-ai-${field.name}`), optional: false }))
  return { ...form, fields }
}

export function readPair(context: Context, values: Values): Languages | Invalid {
  const read = readLanguages(context, values)
  return 'invalid' in read
    ? read
    : { front: read.frontLanguage ?? undefined, back: read.backLanguage ?? context.t.locale }
}
