import { sendFiles } from './composer.js'
import { byId } from './dom.js'

/** The three ways to hand over a file: the button, a drop anywhere on the page, and a paste. */
export function startUploads() {
  const picker = byId('picker', HTMLInputElement)
  byId('attach', HTMLButtonElement).addEventListener('click', () => picker.click())
  picker.addEventListener('change', () => {
    sendFiles([...(picker.files ?? [])])
    picker.value = ''
  })

  const overlay = byId('drop', HTMLElement)
  // Each child that the pointer crosses is entered before the last is left.
  let depth = 0
  /** @param {DragEvent} event */
  function drag(event) {
    if (!event.dataTransfer?.types.includes('Files')) return
    event.preventDefault()
    if (event.type === 'dragenter') depth++
    if (event.type === 'dragleave') depth--
    if (event.type === 'drop') {
      depth = 0
      sendFiles([...event.dataTransfer.files])
    }
    overlay.hidden = depth <= 0
  }
  for (const type of /** @type {const} */ (['dragenter', 'dragover', 'dragleave', 'drop']))
    document.addEventListener(type, drag)

  document.addEventListener('paste', (event) => {
    const { files = [], types = [] } = event.clipboardData ?? {}
    // Cells copied from a spreadsheet come as both text and a picture, and the text is what is meant.
    const isRichText = types.includes('text/plain') && types.includes('text/html')
    if (files.length === 0 || isRichText || document.querySelector('dialog')) return
    event.preventDefault()
    sendFiles([...files])
  })
}
