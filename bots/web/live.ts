import type { Logger } from 'pino'
import type { Database } from '../../db/connect.ts'
import { messagesFor } from './messages.ts'

/** A job in another process cannot notify this one, so each stream also polls. */
const POLL_MS = 2000

export interface Live {
  /** Server-sent events: `history` with all that the person can see, then `changes` as they come. */
  watch(userId: string): Response
  /** Wakes every stream to check for new messages. */
  notify(): void
  /** Ends every stream, whether or not its browser is reading. */
  close(): Promise<void>
}

interface Watcher {
  isOpen: boolean
  wake(): void
}

export function createLive(db: Database, log: Logger): Live {
  const watchers = new Map<Watcher, Promise<void>>()

  async function follow(watcher: Watcher, userId: string, write: (text: string) => void): Promise<void> {
    let seen: number | undefined
    while (watcher.isOpen) {
      // Created before the query, so that a notification during it is not lost.
      const woken = new Promise<void>((resolve) => {
        watcher.wake = resolve
      })
      const messages = await messagesFor(db, userId, seen ?? 0)
      if (seen === undefined || messages.length > 0) {
        const event = seen === undefined ? 'history' : 'changes'
        write(`event: ${event}\ndata: ${JSON.stringify(messages)}\n\n`)
      }
      seen = Math.max(seen ?? 0, ...messages.map((message) => message.revision))
      const timer = setTimeout(watcher.wake, POLL_MS)
      await woken
      clearTimeout(timer)
    }
  }

  function end(watcher: Watcher): void {
    watcher.isOpen = false
    watcher.wake()
  }

  return {
    watch(userId) {
      const watcher: Watcher = { isOpen: true, wake: () => undefined }
      let hasReader = true
      const body = new ReadableStream<Uint8Array>({
        start(stream) {
          const following = follow(watcher, userId, (text) => hasReader && stream.enqueue(Buffer.from(text)))
            .catch((err) => log.warn({ err }, 'A local chat stream broke; the page will reconnect'))
            .finally(() => {
              watchers.delete(watcher)
              if (hasReader) stream.close()
            })
          watchers.set(watcher, following)
        },
        cancel() {
          hasReader = false
          end(watcher)
        },
      })
      // Kept alive, the socket would outlast the stream and hold up the server's shutdown.
      return new Response(body, { headers: { 'Content-Type': 'text/event-stream', Connection: 'close' } })
    },
    notify() {
      for (const watcher of watchers.keys()) watcher.wake()
    },
    async close() {
      for (const watcher of watchers.keys()) end(watcher)
      await Promise.all(watchers.values())
    },
  }
}
