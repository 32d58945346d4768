/** @import { Field, Form } from '../../dialog/contract/screen.ts' */
import { el } from './dom.js'
import { word } from './setup.js'

/**
 * The form stays open, with what was typed, until `submit` gets through.
 * @param {Form} form
 * @param {(values: Record<string, string>) => Promise<boolean>} submit
 */
export function openForm({ title, fields, submitLabel }, submit) {
  const rows = fields.map(fieldRow)
  const trouble = el('p', { class: 'trouble', role: 'alert' })
  const cancel = el('button', { class: 'button', type: 'button' }, word('cancel'))
  const confirm = el('button', { class: 'button primary', type: 'submit' }, submitLabel)
  const heading = el('h2', { id: 'form-title', dir: 'auto' }, title)
  const form = el('form', {}, heading, ...rows.map(({ row }) => row), trouble, el('footer', {}, cancel, confirm))
  const dialog = el('dialog', { 'aria-labelledby': heading.id }, form)

  form.addEventListener('submit', async (event) => {
    event.preventDefault()
    if (form.ariaBusy) return
    form.ariaBusy = 'true'
    const isSent = await submit(Object.fromEntries(rows.map(({ input }) => [input.name, input.value])))
    form.ariaBusy = null
    if (isSent) dialog.close()
    else trouble.textContent = word('not-sent')
  })
  form.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' || !(event.ctrlKey || event.metaKey)) return
    event.preventDefault()
    form.requestSubmit()
  })
  cancel.addEventListener('click', () => dialog.close())
  dialog.addEventListener('close', () => dialog.remove())
  document.body.append(dialog)
  dialog.showModal()
}

/**
 * @param {Field} field
 * @param {number} index
 */
function fieldRow({ name, label, hint, value = '', optional, multiline, maxLength }, index) {
  const id = `field-${index}`
  const hintId = hint ? `${id}-hint` : undefined
  const common = { id, name, dir: 'auto', required: !optional, maxlength: maxLength, 'aria-describedby': hintId }
  // A one-line input would silently drop the line breaks of a value that has them.
  const input =
    multiline || value.includes('\n')
      ? el('textarea', { ...common, rows: 2 })
      : el('input', { ...common, autocomplete: 'off' })
  input.value = value
  const row = el(
    'div',
    { class: 'field' },
    el('label', { for: id }, label),
    optional && el('small', { class: 'optional' }, word('optional')),
    input,
    hint && el('small', { id: hintId }, hint),
  )
  return { row, input }
}
