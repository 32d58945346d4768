import type { types } from '@slack/bolt'
import { z } from 'zod'
import type { Field, Form } from '../dialog/contract/screen.ts'
import { parseJson } from './api.ts'
import { type Place, placeSchema } from './place.ts'
import { plain } from './render.ts'

const LIMITS = { title: 24, label: 2000, input: 3000 }

/** Marks the input that holds the end of a value too long for one. */
const CONTINUED = '+'

const metadata = z
  .string()
  .transform(parseJson)
  .pipe(z.object({ payload: z.string(), place: placeSchema }))

export const submittedView = z
  .object({
    id: z.string().optional(),
    app_installed_team_id: z.string().nullish(),
    private_metadata: metadata,
    state: z.object({ values: z.record(z.string(), z.record(z.string(), z.object({ value: z.string().nullish() }))) }),
  })
  .transform(({ id, app_installed_team_id: team, private_metadata, state }) => {
    const typed = (block: string) => Object.values(state.values[block] ?? {})[0]?.value ?? ''
    const names = Object.keys(state.values).filter((name) => !name.endsWith(CONTINUED))
    const values = Object.fromEntries(names.map((name) => [name, typed(name) + typed(name + CONTINUED)]))
    return { id, team, values, ...private_metadata }
  })

export function renderForm(form: Form, place: Place, cancelLabel: string): types.ModalView {
  return {
    type: 'modal',
    callback_id: 'form',
    title: plain(form.title, LIMITS.title),
    submit: plain(form.submitLabel, LIMITS.title),
    close: plain(cancelLabel, LIMITS.title),
    private_metadata: JSON.stringify({ payload: form.payload, place }),
    blocks: form.fields.flatMap(split).map(inputBlock),
  }
}

/** A note's field can be longer than Slack's input, and opening it for an edit must not cut it short. */
function split(field: Field): Field[] {
  const { name, label, value = '', maxLength } = field
  if (value.length <= LIMITS.input) return [field]
  const cut = (value.codePointAt(LIMITS.input - 1) ?? 0) > 0xffff ? LIMITS.input - 1 : LIMITS.input
  const rest = { name: name + CONTINUED, label: `${label} (2)`, value: value.slice(cut), maxLength: maxLength - cut }
  return [
    { ...field, value: value.slice(0, cut), maxLength: cut },
    { ...field, ...rest, optional: true },
  ]
}

function inputBlock({ name, label, hint, value = '', optional, multiline, maxLength }: Field): types.InputBlock {
  return {
    type: 'input',
    block_id: name,
    label: plain(label, LIMITS.label),
    hint: hint ? plain(hint, LIMITS.label) : undefined,
    optional,
    element: {
      type: 'plain_text_input',
      action_id: name,
      initial_value: value || undefined,
      multiline: multiline || value.includes('\n'),
      max_length: Math.min(Math.max(maxLength, value.length), LIMITS.input),
    },
  }
}
