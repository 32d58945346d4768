/** @import { Message } from '../wire.ts' */
import { setup } from './setup.js'

const [firstPerson] = setup.people
if (!firstPerson) throw new Error('The server offers nobody to chat as')

/** Who and where are kept by tab, so that two tabs can be two people. */
export const state = {
  person: setup.people.find(({ userId }) => userId === sessionStorage.getItem('person')) ?? firstPerson,
  inRoom: sessionStorage.getItem('inRoom') === 'true',
  /** @type {Map<number, Message>} What this person can see, in both chats. */
  messages: new Map(),
  /** @type {Set<string>} Chats that changed while out of sight. */
  unread: new Set(),
  /** @type {'connecting' | 'online' | 'offline'} */
  link: 'connecting',
  /** Counts up each time `messages` is replaced as a whole. */
  epoch: 0,
  /** Acts that the server has not answered yet. */
  pending: 0,
}

/** @type {(() => void)[]} */
const listeners = []

/** @param {() => void} draw Called now, and after every change. */
export function onChange(draw) {
  listeners.push(draw)
  draw()
}

/** @param {Partial<typeof state>} change */
export function update(change = {}) {
  Object.assign(state, change)
  if (!document.hidden) state.unread.delete(chatId())
  sessionStorage.setItem('person', state.person.userId)
  sessionStorage.setItem('inRoom', String(state.inRoom))
  for (const draw of listeners) draw()
}

/** @param {readonly Message[]} messages They come both by stream and with answers, so some may be known or stale. */
export function merge(messages) {
  const fresh = messages.filter(({ id, revision }) => revision > (state.messages.get(id)?.revision ?? 0))
  for (const message of fresh) {
    state.messages.set(message.id, message)
    state.unread.add(message.chatId)
  }
  update()
}

export function chatId() {
  return state.inRoom ? setup.roomId : state.person.userId
}

export function messagesInView() {
  return [...state.messages.values()].filter((message) => message.chatId === chatId()).sort((a, b) => a.id - b.id)
}
