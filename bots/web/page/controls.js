/** @import { ActionButton, Button, LinkButton, Menu } from '../../dialog/contract/screen.ts' */
/** @import { Message } from '../wire.ts' */
import { act } from './act.js'
import { el } from './dom.js'
import { icon } from './icons.js'
import { word } from './setup.js'

const DETAIL_MARK = ' · '

let lastLabel = ''

/** @param {Message} message */
export function controls({ id, content: { menu, buttons = [] } }) {
  const rows = joinScale(buttons.filter((row) => row.length > 0))
  if (!menu && rows.length === 0) return undefined
  return el(
    'div',
    { class: 'controls' },
    menu && menuList(id, menu),
    ...rows.map((row) =>
      el('div', { class: 'row' }, ...row.map((button) => ('url' in button ? link(button) : action(id, button)))),
    ),
  )
}

/**
 * The grades come two by two, for narrow chat apps. Here they fit in one row, in the order of their keys.
 * @param {(readonly Button[])[]} rows
 */
function joinScale(rows) {
  const [first = [], second = [], ...rest] = rows
  const steps = [...first, ...second]
  const isScale = steps.length === 4 && steps.every((step) => 'key' in step && step.label.includes(DETAIL_MARK))
  return isScale ? [steps, ...rest] : rows
}

/**
 * @param {number} message
 * @param {Menu} menu
 */
function menuList(message, { placeholder, options }) {
  const items = options.map(({ label, payload }) => {
    const option = el('button', { class: 'option', type: 'button' }, el('bdi', {}, label), icon('chevron'))
    return pressable(option, message, payload)
  })
  const list = el('div', { class: 'options' }, ...items)
  return el('fieldset', { class: 'menu' }, el('legend', { class: 'caption' }, placeholder), list)
}

/**
 * @param {number} message
 * @param {ActionButton} button
 */
function action(message, { label, payload, tone, key }) {
  const keycap = key && el('kbd', { 'aria-hidden': 'true' }, key === ' ' ? word('key-space') : key)
  const attributes = { class: `button ${tone ?? ''}`, type: 'button', 'aria-label': label, 'data-key': key }
  return pressable(el('button', attributes, caption(label), keycap), message, payload)
}

/** @param {LinkButton} button */
function link({ label, url }) {
  const to = URL.canParse(url, location.href) ? new URL(url, location.href) : undefined
  const href = to && ['http:', 'https:'].includes(to.protocol) ? to.href : undefined
  const leaves = to?.origin !== location.origin
  const attributes = { class: 'button', href, target: leaves && '_blank', rel: 'noreferrer' }
  return el('a', attributes, caption(label), leaves && icon('out'))
}

/** @param {string} label In "Good · 10 min", the interval is set as a detail. */
function caption(label) {
  const at = label.indexOf(DETAIL_MARK)
  if (at < 0) return el('span', { class: 'label', dir: 'auto' }, label)
  const [name, detail] = [label.slice(0, at), label.slice(at + DETAIL_MARK.length)]
  return el('span', { class: 'label', dir: 'auto' }, name, el('i', {}, DETAIL_MARK), el('small', {}, detail))
}

/**
 * @param {HTMLButtonElement} button
 * @param {number} message
 * @param {string} payload
 */
function pressable(button, message, payload) {
  button.addEventListener('click', async (event) => {
    // The second half of a double click must not land on whatever has taken this button's place.
    const isStray = event.detail > 1 && button.textContent !== lastLabel
    if (isStray || button.closest('.controls')?.querySelector('[aria-busy]')) return
    lastLabel = button.textContent
    button.ariaBusy = 'true'
    await act({ kind: 'press', message, payload })
    button.ariaBusy = null
  })
  return button
}
