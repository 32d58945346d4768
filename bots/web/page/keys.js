import { input } from './composer.js'

const TAKES_EVERY_KEY = 'input, textarea, select, audio, video, dialog *'
const TAKES_SPACE_AND_ENTER = 'button, a[href]'

/** A button's key presses it, unless the key means something where the focus is. Other typing goes to the composer. */
export function startKeys() {
  document.addEventListener('keydown', (event) => {
    const { target, key } = event
    if (event.defaultPrevented || event.isComposing || !(target instanceof Element)) return
    if (event.ctrlKey || event.metaKey || event.altKey) return
    if (target === input ? input.value !== '' : target.matches(TAKES_EVERY_KEY)) return
    if ([' ', 'Enter'].includes(key) && target.matches(TAKES_SPACE_AND_ENTER)) return

    const button = [...document.querySelectorAll('.current button')].find(
      (each) => each.getAttribute('data-key') === key,
    )
    // A grade pressed before its card has arrived would end up in the composer and switch the keys off.
    const isEarly = /^[ \d]$/.test(key) && document.querySelector('.current [aria-busy]')
    if (button || isEarly) event.preventDefault()
    else if (/^\S$/u.test(key)) input.focus()
    if (button instanceof HTMLElement && !event.repeat) button.click()
  })
}
