/** @import { Act, Answer, Message } from '../wire.ts' */

const RECONNECT_MS = 1000

/**
 * Follows what one person can see, until the returned function is called.
 * @param {string} userId
 * @param {{ history(all: Message[]): void, changes(some: Message[]): void, offline(): void }} on
 */
export function watch(userId, on) {
  /** @type {EventSource} */
  let source
  let timer = 0
  function connect() {
    source = new EventSource(`/chat/events?${new URLSearchParams({ userId })}`)
    source.addEventListener('history', (event) => on.history(JSON.parse(event.data)))
    source.addEventListener('changes', (event) => on.changes(JSON.parse(event.data)))
    // Left to itself, EventSource gives up for good on the 503 of a server that is starting or stopping.
    source.addEventListener('error', () => {
      source.close()
      on.offline()
      timer = window.setTimeout(connect, RECONNECT_MS)
    })
  }
  connect()
  return () => {
    source.close()
    clearTimeout(timer)
  }
}

/**
 * @param {Act} act
 * @param {File} [file]
 * @returns {Promise<Answer | 'too-large' | 'failed'>}
 */
export async function post(act, file) {
  const form = new FormData()
  form.set('act', JSON.stringify(act))
  if (file) form.set('file', file)
  try {
    const body = file ? form : JSON.stringify(act)
    const response = await fetch(file ? '/chat/uploads' : '/chat/acts', { method: 'POST', body })
    if (response.ok) return await response.json()
    return response.status === 413 ? 'too-large' : 'failed'
  } catch {
    return 'failed'
  }
}

/**
 * Suggestions are a courtesy, so a failure is an empty list.
 * @param {{ userId: string, command: string, typed: string }} query
 * @returns {Promise<string[]>}
 */
export async function suggestions(query) {
  const response = await fetch(`/chat/suggestions?${new URLSearchParams(query)}`).catch(() => undefined)
  return response?.ok ? response.json() : []
}
