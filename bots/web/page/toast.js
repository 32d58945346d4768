import { byId, el } from './dom.js'

const READING = { leastMs: 3500, perCharacterMs: 60 }

const toasts = byId('toasts', HTMLElement)

/**
 * @param {string} text
 * @param {string} [note]
 */
export function toast(text, note) {
  const element = el('p', { class: 'toast', dir: 'auto' }, text, note && el('small', {}, note))
  toasts.append(element)
  setTimeout(() => element.remove(), Math.max(READING.leastMs, text.length * READING.perCharacterMs))
}

export function clearToasts() {
  toasts.replaceChildren()
}
