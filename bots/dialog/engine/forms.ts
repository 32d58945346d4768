import { z } from 'zod'
import { setPendingForm } from '../../../core/learners/accounts.ts'
import { HOUR_MS } from '../../../lib/clock.ts'
import type { Field, Form, Screen } from '../contract/screen.ts'
import { bold, button, code, headed, italic, primary, screen } from '../widgets/compose.ts'
import type { DialogScope, FormSpec, Values } from './feature.ts'
import { action } from './payload.ts'

/** A half-filled form: one field at a time where the platform has no forms, or after a validation error. */
interface Pending {
  readonly form: Form
  /** The field being asked; past the last, the form is waiting to be opened again. */
  readonly at: number
  readonly askedAtMs: number
}

/** After this long, typed text counts as a new message and not as a field of the abandoned form. */
const AWAIT_FIELD_MS = 2 * HOUR_MS

export interface Filled {
  readonly payload: string
  readonly values: Readonly<Record<string, string>>
}

/** Carries the time at which the field was asked, so that a button under an older question cannot answer it. */
export const answerField = action('field', z.int(), z.enum(['keep', 'empty']))

export const dropForm = action('form.drop')

export function pendingForm({ account, now }: DialogScope): Pending | undefined {
  // Features also store their own pending input here, such as an awaited photo. The person's next action clears it.
  const pending = account.pendingForm as Pending | null
  return pending?.form && now.getTime() - pending.askedAtMs < AWAIT_FIELD_MS ? pending : undefined
}

/** `typed` restores what the person entered before a validation error. */
export function buildForm({ t }: DialogScope, spec: FormSpec, payload: string, typed?: Filled['values']): Form {
  const fields = spec.fields.map((field) => ({ ...field, value: typed?.[field.name] ?? field.value }))
  return { title: spec.title, submitLabel: spec.submitLabel ?? t('form-submit'), payload, fields }
}

export function valuesOf({ fields }: Pick<Form, 'fields'>): Filled['values'] {
  return Object.fromEntries(fields.map((field) => [field.name, field.value ?? '']))
}

/** The platform checks these too, but a submission is as untrusted as a payload. */
export function checkValues(context: DialogScope, fields: readonly Field[], values: Values): string | undefined {
  return fields.map((field) => problemWith(context, field, values(field.name))).find(Boolean)
}

export async function askField(context: DialogScope, form: Form, at: number): Promise<Screen | Filled> {
  const { t } = context
  const field = form.fields[at]
  await setPendingForm(context, field ? { form, at, askedAtMs: context.now.getTime() } : null)
  if (!field) return { payload: form.payload, values: valuesOf(form) }
  return screen({
    lines: [
      [bold(form.title), form.fields.length > 1 && ` · ${at + 1}/${form.fields.length}`],
      '',
      field.label,
      field.hint ? italic(field.hint) : undefined,
      field.value ? [t('form-now'), ' ', code(field.value)] : undefined,
      '',
      t('form-type-below'),
    ],
    buttons: [
      [
        !!field.value && primary(t('form-keep'), answerField(context.now.getTime(), 'keep')),
        field.optional &&
          button(t(field.value ? 'form-clear' : 'form-skip'), answerField(context.now.getTime(), 'empty')),
        button(t('form-cancel'), dropForm()),
      ],
    ],
  })
}

/** Takes the answer to the field being asked; `undefined` keeps what it holds. */
export async function fillField(context: DialogScope, { form, at }: Pending, text?: string): Promise<Screen | Filled> {
  const field = form.fields[at]
  const value = text?.trim() ?? field?.value ?? ''
  const problem = field && problemWith(context, field, value)
  if (problem) return under(problem, await askField(context, form, at))
  const fields = form.fields.map((other) => (other === field ? { ...other, value } : other))
  return askField(context, { ...form, fields }, at + 1)
}

export async function askAgain(context: DialogScope, form: Form, problem: string): Promise<Screen | Filled> {
  if (!context.abilities.forms) {
    // A form's only field is cleared if its value was invalid.
    const fields = form.fields.length > 1 ? form.fields : form.fields.map((field) => ({ ...field, value: undefined }))
    return under(problem, await askField(context, { ...form, fields }, 0))
  }
  await setPendingForm(context, { form, at: form.fields.length, askedAtMs: context.now.getTime() })
  return screen({
    lines: [`⚠️ ${problem}`],
    buttons: [[primary(context.t('form-try-again'), form.payload), button(context.t('form-cancel'), dropForm())]],
  })
}

function under(problem: string, next: Screen | Filled): Screen | Filled {
  return 'lines' in next ? headed([`⚠️ ${problem}`], next) : next
}

function problemWith({ t }: DialogScope, field: Field, value: string): string | undefined {
  if (value.length > field.maxLength) return t('form-too-long', { field: field.label, limit: field.maxLength })
  return value || field.optional ? undefined : t('form-needed', { field: field.label })
}
