import { createHmac } from 'node:crypto'
import { once } from 'node:events'
import type { Server } from 'node:http'
import { type WebSocket, WebSocketServer } from 'ws'
import { APP, type State } from './state.ts'

export interface Envelope {
  readonly type: 'events_api' | 'slash_commands' | 'interactive'
  readonly payload: Record<string, unknown>
}

/** The acknowledgement's body, or undefined once it is certain that none will come. */
export type Ack = Promise<Record<string, unknown> | undefined>

/** One of Slack's two ways of bringing an app its events. */
export interface Transport {
  /** Resolves when the envelope has left. */
  deliver(envelope: Envelope, attempt: number): Promise<{ ack: Ack }>
  close(): void
}

export function socketTransport(state: State, server: Server) {
  const sockets = new WebSocketServer({ server, path: '/link' })
  const waiting = new Map<string, { socket: WebSocket; resolve: (body: Awaited<Ack>) => void }>()
  const leaving = new WeakSet<WebSocket>()
  const isWarned = new WeakSet<WebSocket>()

  sockets.on('connection', (socket) => {
    socket.on('message', (data) => {
      const { envelope_id, payload = {} } = JSON.parse(String(data))
      waiting.get(envelope_id)?.resolve(payload)
      if (!waiting.delete(envelope_id)) state.violations.push(`Envelope ${envelope_id} was not awaiting an ack`)
    })
    socket.on('error', () => socket.terminate())
    socket.on('close', () => {
      for (const envelope of waiting.values()) if (envelope.socket === socket) envelope.resolve(undefined)
    })
    socket.send(JSON.stringify({ type: 'hello', num_connections: sockets.clients.size }))
  })

  async function openSocket(): Promise<WebSocket> {
    const open = [...sockets.clients].findLast((socket) => socket.readyState === socket.OPEN && !leaving.has(socket))
    return open ?? (await once(sockets, 'connection'))[0]
  }

  return {
    async deliver(envelope: Envelope, attempt: number) {
      const socket = await openSocket()
      const envelope_id = state.newId('envelope')
      const ack: Ack = new Promise((resolve) => waiting.set(envelope_id, { socket, resolve }))
      socket.send(JSON.stringify({ ...envelope, envelope_id, retry_attempt: attempt, accepts_response_payload: true }))
      return { ack }
    },
    count: () => [...sockets.clients].filter((socket) => socket.readyState === socket.OPEN).length,
    /** Every few hours Slack warns, goes on using the connection for 10 s, and then asks for a refresh. */
    hangUp(how: 'warn' | 'refresh' | 'drop') {
      const warned = [...sockets.clients].filter((socket) => isWarned.has(socket))
      for (const socket of how === 'refresh' && warned.length > 0 ? warned : sockets.clients) {
        ;(how === 'warn' ? isWarned : leaving).add(socket)
        if (how === 'drop') socket.terminate()
        else
          socket.send(JSON.stringify({ type: 'disconnect', reason: how === 'warn' ? 'warning' : 'refresh_requested' }))
      }
    },
    close() {
      this.hangUp('drop')
      sockets.close()
    },
  }
}

/** Slack signs with the time of day, whatever clock the product's tests run on. */
export function signatureHeaders(body: string, secret = APP.signingSecret, atMs = Date.now()) {
  const timestamp = String(Math.floor(atMs / 1000))
  const signature = createHmac('sha256', secret).update(`v0:${timestamp}:${body}`).digest('hex')
  return { 'x-slack-request-timestamp': timestamp, 'x-slack-signature': `v0=${signature}` }
}

export function httpTransport(httpRoot: () => string): Transport {
  const closing = new AbortController()
  return {
    async deliver({ type, payload }, attempt) {
      const json = JSON.stringify(payload)
      const fields = type === 'interactive' ? { payload: json } : (payload as Record<string, string>)
      const body = type === 'events_api' ? json : String(new URLSearchParams(fields))
      const headers = {
        'content-type': type === 'events_api' ? 'application/json' : 'application/x-www-form-urlencoded',
        ...signatureHeaders(body),
        ...(attempt > 0 && { 'x-slack-retry-num': String(attempt), 'x-slack-retry-reason': 'http_timeout' }),
      }
      const ack = fetch(`${httpRoot()}/slack/events`, { method: 'POST', headers, body, signal: closing.signal })
        .then(async (response) => ({ ok: response.ok, text: await response.text() }))
        .then(({ ok, text }) => (ok ? JSON.parse(text || '{}') : undefined))
        .catch(() => undefined)
      return { ack }
    },
    close: () => closing.abort(),
  }
}
