import { PDFWorker, VerbosityLevel, WorkerMessageHandler } from './pdfjs.ts'

/** The parts of pdf.js's messages that are touched here. The version is pinned. */
interface Message {
  action?: string
  data?: unknown
  chunk?: { fnArray?: number[]; argsArray?: unknown[] }
}

type Listener = (event: { data: Message }) => void

/**
 * A pdf.js worker on this thread, for documents that are read and never rendered. pdf.js's own stand-in for a thread
 * deep-copies every glyph of every page, which costs more than finding them.
 */
export function startTextWorker(): InstanceType<typeof PDFWorker> {
  const listeners = new Set<Listener>()
  const port = {
    postMessage(message: Message, transfer?: ArrayBuffer[]) {
      const data = shared(message) ?? structuredClone(message, { transfer: transfer ?? [] })
      queueMicrotask(() => {
        for (const listener of listeners) listener({ data })
      })
    },
    addEventListener(_: string, listener: Listener, options?: { signal?: AbortSignal }) {
      listeners.add(listener)
      options?.signal?.addEventListener('abort', () => listeners.delete(listener))
    },
  }
  WorkerMessageHandler.initializeFromPort(port)
  return PDFWorker.create({ port: port as never, verbosity: VerbosityLevel.ERRORS })
}

/** The message without a deep copy, where neither side goes on to change its contents. */
function shared(message: Message): Message | undefined {
  const { action, chunk, data } = message
  // The worker empties these two arrays and fills them again.
  if (chunk?.fnArray && chunk.argsArray)
    return { ...message, chunk: { ...chunk, fnArray: chunk.fnArray.slice(), argsArray: chunk.argsArray.slice() } }
  if (action !== 'commonobj' || !Array.isArray(data) || data[1] !== 'Font') return undefined
  // Outside a browser a font cannot be attached, and pdf.js would answer that by tracing the outline of every glyph.
  return { ...message, data: [data[0], 'Font', { ...data[2], extra: { ...data[2].extra, attached: true } }] }
}
