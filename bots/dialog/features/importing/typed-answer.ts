import type { DraftId } from '../../../../db/ids.ts'
import type { DialogScope, FormSpec } from '../../engine/feature.ts'
import { askField, buildForm, pendingForm } from '../../engine/forms.ts'
import type { Action } from '../../engine/payload.ts'
import { actionIdOf } from '../../engine/payload.ts'

/** Takes the next message as the answer to this form of one field, which saves the tap that opens it. */
export async function awaitAnswer(context: DialogScope, form: FormSpec, payload: string): Promise<void> {
  // A screen shown by a notice must not replace a form that the learner has opened meanwhile.
  if (!pendingForm(context)) await askField(context, buildForm(context, form, payload), 0)
}

/** The draft for which an answer to this form is awaited. */
export function awaitedFor(context: DialogScope, form: Action<[DraftId]>): DraftId | undefined {
  const payload = pendingForm(context)?.form.payload ?? ''
  return actionIdOf(payload) === form.id ? form.read(payload)?.[0] : undefined
}
