/** @import { Message } from '../wire.ts' */
import { byId, el } from './dom.js'
import { messageElement } from './message.js'
import { setup } from './setup.js'
import { chatId, messagesInView, onChange, state } from './state.js'

const NEAR_BOTTOM_PX = 60

const log = byId('log', HTMLElement)
const scroller = byId('scroller', HTMLElement)
const latest = byId('latest', HTMLButtonElement)
const announcer = byId('announcer', HTMLElement)
const roomEmpty = byId('room-empty', HTMLElement)
const dayOf = new Intl.DateTimeFormat(setup.locale, { weekday: 'long', day: 'numeric', month: 'long' })

/** @type {Map<number, { revision: number, element: HTMLElement }>} */
const drawn = new Map()
let view = ''
let lastDay = ''
let isFollowing = true

export function startLog() {
  onChange(draw)
  // Pictures that load and a composer that grows both move the bottom.
  const resizes = new ResizeObserver(() => isFollowing && follow())
  resizes.observe(log)
  resizes.observe(scroller)
  let lastTop = 0
  scroller.addEventListener('scroll', () => {
    const isNearBottom = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < NEAR_BOTTOM_PX
    if (isNearBottom || scroller.scrollTop < lastTop) isFollowing = isNearBottom
    lastTop = scroller.scrollTop
    latest.hidden = isFollowing
  })
  latest.addEventListener('click', follow)
}

export function follow() {
  isFollowing = true
  latest.hidden = true
  scroller.scrollTop = scroller.scrollHeight
}

/** Touches only what changed, so that audio plays on and a selection stays. */
function draw() {
  const messages = messagesInView()
  const nextView = `${state.person.userId} ${chatId()} ${state.epoch}`
  const isNewView = nextView !== view
  if (isNewView) {
    view = nextView
    lastDay = ''
    drawn.clear()
    log.replaceChildren()
  }
  const changed = messages.filter(({ id, revision }) => drawn.get(id)?.revision !== revision)
  const hadFocus = log.contains(document.activeElement)
  const elements = changed.map((message) => place(message, isNewView))
  roomEmpty.hidden = !state.inRoom || messages.length > 0 || state.link === 'connecting'
  if (changed.length === 0) return

  markCurrent()
  // A pressed button is gone after an edit. Its message takes the focus, so that Tab and the keys carry on from there.
  if (hadFocus && !log.contains(document.activeElement)) elements.at(-1)?.focus({ preventScroll: true })
  // The reply to a press further up lands at the bottom.
  const hasMovedOn = hadFocus && elements.includes(/** @type {HTMLElement} */ (log.lastElementChild))
  if (isNewView || isFollowing || hasMovedOn) follow()
  if (!isNewView) announce(elements)
}

/**
 * @param {Message} message
 * @param {boolean} isHistory
 */
function place(message, isHistory) {
  const element = messageElement(message, state.person.userId)
  const old = drawn.get(message.id)?.element
  drawn.set(message.id, { revision: message.revision, element })
  if (old) {
    old.replaceWith(element)
    return element
  }
  const day = dayOf.format(new Date(message.sentAt))
  if (day !== lastDay) log.append(el('p', { class: 'day' }, day))
  lastDay = day
  element.classList.toggle('arriving', !isHistory)
  return log.appendChild(element)
}

/** Only the bot's latest message listens to keys, so only it shows them. */
function markCurrent() {
  const current = [...log.querySelectorAll('.bot')].at(-1)
  log.querySelector('.current')?.classList.remove('current')
  current?.classList.add('current')
  for (const button of log.querySelectorAll('[data-key]')) {
    const key = button.getAttribute('data-key')
    button.ariaKeyShortcuts = current?.contains(button) ? (key === ' ' ? 'Space' : key) : null
  }
}

/** @param {HTMLElement[]} elements A live log would read out the whole history, and no edits. */
function announce(elements) {
  const lines = elements.flatMap((element) => [...element.querySelectorAll('.message:not(.own) .text p')])
  announcer.textContent = lines.map((line) => line.textContent).join('\n')
}
