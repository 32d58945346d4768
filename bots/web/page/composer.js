import { act } from './act.js'
import { byId } from './dom.js'
import { follow } from './log.js'
import { createPalette } from './palette.js'
import { word } from './setup.js'

export const input = byId('text', HTMLTextAreaElement)

const composer = byId('composer', HTMLFormElement)
const sendButton = byId('send', HTMLButtonElement)
const palette = createPalette(input, (text, how) => (how === 'send' ? send(text) : fill(`${text} `)))

export function startComposer() {
  input.placeholder = word('placeholder')
  input.addEventListener('input', changed)
  input.addEventListener('keydown', (event) => {
    // The Enter that ends a word in a Japanese or Chinese input method is not meant to send it.
    if (event.isComposing) return
    if (palette.takes(event)) return event.preventDefault()
    if (event.key !== 'Enter' || event.shiftKey) return
    event.preventDefault()
    send(input.value)
  })
  composer.addEventListener('submit', (event) => {
    event.preventDefault()
    input.focus()
    send(input.value)
  })
  byId('commands', HTMLButtonElement).addEventListener('click', () => {
    input.focus()
    if (input.value === '') fill('/')
    else palette.showAll()
  })
  changed()
}

/** @param {File[]} files What is in the composer goes with the first, as its caption. */
export async function sendFiles(files) {
  for (const [index, file] of files.entries()) await send(index === 0 ? input.value : '', file)
}

/**
 * @param {string} text
 * @param {File} [file]
 */
async function send(text, file) {
  if (!file && text.trim() === '') return
  if (text) fill('')
  follow()
  const isSent = await act({ kind: 'write', text }, file)
  if (!isSent) fill([text, input.value].filter(Boolean).join('\n'))
}

/** @param {string} text */
function fill(text) {
  input.value = text
  changed()
}

function changed() {
  input.style.height = 'auto'
  input.style.height = `${input.scrollHeight}px`
  sendButton.disabled = input.value.trim() === ''
  palette.refresh()
}
