import type { Languages } from '../../../../core/assistant/preferences.ts'
import type { DialogScope, FormSpec, Invalid, Values } from '../../engine/feature.ts'
import { languagesForm, readLanguages } from '../decks/deck-routes.ts'

/** A deck's language form, in a learner's terms and with both answers needed. */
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
