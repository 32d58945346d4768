/** @import { Setup } from '../wire.ts' */
import { icon } from './icons.js'

/** @type {Setup} */
export const setup = await (await fetch(`/chat/setup?${new URLSearchParams({ locale: navigator.language })}`)).json()

/** @param {string} id A message in `locales/en/page.ftl`. */
export function word(id) {
  return setup.words[id] ?? id
}

/** Fills in the texts and icons of the page's fixed parts. */
export function dressPage() {
  document.documentElement.lang = setup.locale
  for (const element of document.querySelectorAll('body *')) {
    if (!(element instanceof HTMLElement)) continue
    const { dataset } = element
    if (dataset.word) element.textContent = word(dataset.word)
    if (dataset.label) element.ariaLabel = word(dataset.label)
    if (dataset.label && element instanceof HTMLButtonElement) element.title = word(dataset.label)
    if (dataset.icon) element.prepend(icon(dataset.icon))
  }
  document.body.classList.add('dressed')
}
