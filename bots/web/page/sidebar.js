/** @import { Person } from '../wire.ts' */
import { byId, el } from './dom.js'
import { avatar, icon } from './icons.js'
import { setup, word } from './setup.js'
import { onChange, state } from './state.js'

/** @param {(to: { person: Person, inRoom: boolean }) => void} go */
export function startSidebar(go) {
  for (const inRoom of [false, true]) {
    const name = inRoom ? 'room' : 'private'
    const dot = el('span', { class: 'dot', role: 'img', 'aria-label': word('unread') })
    const button = choice(icon(inRoom ? 'people' : 'cards'), word(name), word(`${name}-about`))
    button.append(dot)
    button.addEventListener('click', () => go({ person: state.person, inRoom }))
    byId('chats', HTMLElement).append(button)
    onChange(() => {
      button.ariaCurrent = String(state.inRoom === inRoom)
      dot.hidden = !state.unread.has(inRoom ? setup.roomId : state.person.userId)
    })
  }

  for (const [index, person] of setup.people.entries()) {
    const button = choice(avatar(person), person.name, index === 0 && word('admin'))
    button.addEventListener('click', () => go({ person, inRoom: state.inRoom }))
    byId('people', HTMLElement).append(button)
    onChange(() => {
      button.ariaPressed = String(state.person === person)
    })
  }

  const root = document.documentElement
  root.dataset.theme = localStorage.getItem('theme') ?? ''
  byId('theme', HTMLButtonElement).addEventListener('click', () => {
    const system = matchMedia('(prefers-color-scheme: dark)').matches ? 'dark' : 'light'
    const next = (root.dataset.theme || system) === 'dark' ? 'light' : 'dark'
    // Switching back to the system's theme follows the system again.
    root.dataset.theme = next === system ? '' : next
    localStorage.setItem('theme', root.dataset.theme)
  })
}

/**
 * @param {Element} picture
 * @param {string} name
 * @param {string | false} about
 */
function choice(picture, name, about) {
  const words = el('span', { class: 'titled' }, el('bdi', {}, name), about && el('small', {}, about))
  return el('button', { class: 'choice', type: 'button' }, picture, words)
}
