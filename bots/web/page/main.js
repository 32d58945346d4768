/** @import { Message } from '../wire.ts' */
import { act } from './act.js'
import { input, startComposer } from './composer.js'
import { byId, hasKeyboard } from './dom.js'
import { startKeys } from './keys.js'
import { startLog } from './log.js'
import { watch } from './server.js'
import { dressPage, word } from './setup.js'
import { startSidebar } from './sidebar.js'
import { merge, messagesInView, onChange, state, update } from './state.js'
import { clearToasts } from './toast.js'
import { startUploads } from './uploads.js'

let deepLink = new URLSearchParams(location.search).get('start')
if (deepLink !== null) update({ inRoom: false })

dressPage()
startLog()
startComposer()
startUploads()
startKeys()
startSidebar(({ person, inRoom }) => {
  if (person === state.person) {
    update({ inRoom })
    open()
  } else {
    stopWatching()
    clearToasts()
    update({ person, inRoom, messages: new Map(), unread: new Set(), link: 'connecting' })
    stopWatching = watchPerson()
  }
  if (hasKeyboard) input.focus()
})
onChange(showStatus)
document.addEventListener('visibilitychange', () => update())
if (hasKeyboard) input.focus()

let stopWatching = watchPerson()

function watchPerson() {
  return watch(state.person.userId, {
    history: takeHistory,
    changes: merge,
    offline: () => update({ link: 'offline' }),
  })
}

/** @param {Message[]} messages After a break the server's word is final: it may even have a new database. */
function takeHistory(messages) {
  update({
    messages: new Map(messages.map((message) => [message.id, message])),
    epoch: state.epoch + 1,
    link: 'online',
  })
  open()
}

function open() {
  if (state.link !== 'online') return
  if (deepLink !== null && !state.inRoom) {
    act({ kind: 'link', argument: deepLink })
    deepLink = null
    // Or a reload would follow the link again.
    history.replaceState(null, '', '/')
  } else if (messagesInView().length === 0) {
    act({ kind: 'greet' })
  }
}

function showStatus() {
  document.body.dataset.link = state.link
  document.body.classList.toggle('busy', state.pending > 0)
  document.title = `${state.unread.size > 0 ? '● ' : ''}${word('private')}`
  const [banner, warning] = [byId('offline', HTMLElement), state.link === 'offline' ? word('offline') : '']
  // Writing it again would have a screen reader repeat it at each try.
  if (banner.textContent !== warning) banner.textContent = warning
}
