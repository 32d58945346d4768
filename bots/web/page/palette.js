import { byId, el } from './dom.js'
import { suggestions } from './server.js'
import { setup } from './setup.js'
import { state } from './state.js'

/** @typedef {{ text: string, title: string, argument?: string, about?: string }} Entry */

const palette = byId('palette', HTMLElement)

/**
 * The list above the composer: commands while a name is typed, then suggestions for its argument.
 * @param {HTMLTextAreaElement} input
 * @param {(text: string, how: 'send' | 'complete') => void} choose
 */
export function createPalette(input, choose) {
  /** @type {Entry[]} */
  let entries = []
  let active = -1
  let asked = 0

  /** @param {Entry[]} next */
  function show(next, first = -1) {
    asked++
    entries = next
    palette.replaceChildren(...entries.map(option))
    palette.hidden = entries.length === 0
    activate(first)
  }

  /** @param {number} index */
  function activate(index) {
    active = index
    for (const [at, child] of [...palette.children].entries()) child.ariaSelected = String(at === active)
    const current = palette.children[active]
    current?.scrollIntoView({ block: 'nearest' })
    if (current) input.setAttribute('aria-activedescendant', current.id)
    else input.removeAttribute('aria-activedescendant')
  }

  /**
   * @param {Entry} entry
   * @param {number} index
   */
  function option({ text, title, argument, about }, index) {
    const name = el('span', {}, el('bdi', {}, title), argument && el('em', {}, argument))
    const element = el('div', { id: `option-${index}`, role: 'option' }, name, about && el('small', {}, about))
    element.addEventListener('click', () => choose(text, argument ? 'complete' : 'send'))
    return element
  }

  async function refresh() {
    const [, name, typed] = /^\/(\w*)(?: (.*))?$/.exec(input.value) ?? []
    if (name === undefined) return show([])
    if (typed === undefined) return show(commandsLike(name.toLowerCase()), 0)
    if (!setup.commands.some((command) => command.name === name && command.argument?.suggests)) return show([])
    // Nothing is preselected, so that Enter sends what was typed and not a guess.
    show(active < 0 ? entries : [])
    const turn = asked
    const found = await suggestions({ userId: state.person.userId, command: name, typed })
    if (turn === asked) show(found.map((title) => ({ title, text: `/${name} ${title}` })))
  }

  /** @param {KeyboardEvent} event @returns {boolean} Whether the palette used the key. */
  function takes({ key, shiftKey }) {
    if (entries.length === 0 || shiftKey) return false
    const [chosen, nearest] = [entries[active], entries[Math.max(active, 0)]]
    if (key === 'ArrowDown') activate((active + 1) % entries.length)
    else if (key === 'ArrowUp') activate((active <= 0 ? entries.length : active) - 1)
    else if (key === 'Escape') show([])
    else if (key === 'Tab' && nearest && nearest.text !== input.value.trim()) choose(nearest.text, 'complete')
    else if (key === 'Enter' && chosen) choose(chosen.text, 'send')
    else return false
    return true
  }

  // A click on the list must not take the focus from the composer, which would close the list first.
  palette.addEventListener('mousedown', (event) => event.preventDefault())
  input.addEventListener('blur', () => show([]))
  return { refresh, takes, showAll: () => show(commandsLike(''), 0) }
}

/** @param {string} start @returns {Entry[]} The closest first: `/deck` must not mean `/decks` where both exist. */
function commandsLike(start) {
  return setup.commands
    .filter(({ name }) => name.startsWith(start))
    .sort((a, b) => Number(b.name === start) - Number(a.name === start))
    .map(({ name, description, argument }) => ({
      text: `/${name}`,
      title: `/${name}`,
      argument: argument?.name,
      about: description,
    }))
}
