import type { Languages } from '../../../../core/assistant/preferences.ts'
import type { DialogScope, FormSpec, Invalid, Values } from '../../engine/feature.ts'
import { languagesForm, readLanguages } from '../decks/deck-routes.ts'

/** The deck's language form, with labels worded for a learner and both fields required. */
export function pairForm(context: DialogScope, { front, back }: Languages): FormSpec {
  const form = languagesForm(context, { frontLanguage: front ?? null, backLanguage: back })
  const fields = form.fields.map((field) => ({ ...field, label: context.t(`field-ai-${field.name}`), optional: false }))
  return { ...form, fields }
}

export function readPair(context: DialogScope, values: Values): Languages | Invalid {
  const read = readLanguages(context, values)
  return 'invalid' in read
    ? read
    : { front: read.frontLanguage ?? undefined, back: read.backLanguage ?? context.t.locale }
}
