/** @import { PageInput } from '../wire.ts' */
import { openForm } from './form.js'
import { post } from './server.js'
import { setup, word } from './setup.js'
import { merge, state, update } from './state.js'
import { toast } from './toast.js'

/** @type {Promise<unknown>} */
let queue = Promise.resolve()
/** A request that seemed to fail may have arrived. It is retried under the same id, so that it counts once. */
let lastFailed = { what: '', id: '' }

/**
 * Acts reach the server one at a time, in the order they were made.
 * @param {PageInput} input
 * @param {File} [file]
 * @returns {Promise<boolean>} Whether it got through. If not, the person has been told.
 */
export async function act(input, file) {
  if (file && file.size > setup.maxUploadBytes) return refuse('file-too-large')
  const { person, inRoom } = state
  const what = JSON.stringify([person, inRoom, input, file?.name, file?.size, file?.lastModified])
  const id = what === lastFailed.what ? lastFailed.id : crypto.randomUUID()
  const sender = { ...person, locale: navigator.language, timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone }
  const seen = Math.max(0, ...[...state.messages.values()].map((message) => message.revision))

  update({ pending: state.pending + 1 })
  const posting = queue.then(() => post({ id, sender, inRoom, seen, deed: input }, file))
  queue = posting
  const answer = await posting
  update({ pending: state.pending - 1 })
  lastFailed = { what: answer === 'failed' ? what : '', id }
  if (answer === 'failed') return refuse('not-sent')
  if (answer === 'too-large') return refuse(file ? 'file-too-large' : 'text-too-large')
  if (state.person !== person) return true

  merge(answer.messages)
  for (const text of answer.toasts) toast(text, inRoom ? word('only-you') : undefined)
  if (answer.form && 'message' in input && state.inRoom === inRoom) {
    const { payload } = answer.form
    openForm(answer.form, (values) => act({ kind: 'submit', message: input.message, payload, values }))
  }
  return true
}

/** @param {string} wordId */
function refuse(wordId) {
  toast(word(wordId))
  return false
}
