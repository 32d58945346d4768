import { on } from 'node:events'
import { Worker } from 'node:worker_threads'
import { BYTES_PER_MB } from '../../limits.ts'
import { slicesOf } from '../../slices.ts'
import { watchBuiltIns } from './built-ins.ts'
import { faultOf } from './fault.ts'
import type { FileRequest, Reply, Request } from './messages.ts'

/**
 * Runs on a thread of its own, since a reader that is stuck never yields the main one. V8's heap limit would miss
 * buffers and WebAssembly, so it watches resident memory. It is plain source, to start without a TypeScript loader.
 */
const WATCHDOG = `
  const { parentPid, mostBytes } = require('node:worker_threads').workerData
  setInterval(() => {
    if (process.ppid !== parentPid || process.memoryUsage.rss() > mostBytes) process.kill(process.pid, 'SIGKILL')
  }, 20)
`

/** A process that has grown by more than this is not kept, since V8 is slow to give memory back. */
const MOST_GROWTH_BYTES = 150 * BYTES_PER_MB

const parentPid = Number(process.argv[2])
const requests = on(process, 'message') as AsyncIterableIterator<[Request]>
const reply = (message: Reply) => process.send?.(message)
let isIntact = (): boolean => false

async function start(memoryMb: number, preload: boolean): Promise<void> {
  new Worker(WATCHDOG, { eval: true, execArgv: [], workerData: { parentPid, mostBytes: memoryMb * BYTES_PER_MB } })
  if (!preload) return
  const { readerFor } = await import('../formats.ts')
  await Promise.all([import('../read-file.ts'), ...['text', '%PDF-1'].map((start) => readerFor(Buffer.from(start)))])
  const areBuiltInsIntact = watchBuiltIns()
  const mostBytes = process.memoryUsage.rss() + MOST_GROWTH_BYTES
  isIntact = () => areBuiltInsIntact() && process.memoryUsage.rss() <= mostBytes
}

async function read({ bytes, options }: FileRequest): Promise<void> {
  const { readFile } = await import('../read-file.ts')
  reply({ kind: 'begun' })
  const onProgress = (done: number, total: number) => reply({ kind: 'progress', done, total })
  const result = await readFile(bytes, { ...options, onProgress })
  for (const rows of slicesOf(result.ok ? result.reading.rows.splice(0) : [])) {
    reply({ kind: 'rows', rows })
    await requests.next()
  }
  reply({ kind: 'result', result, isReusable: isIntact() })
}

process.once('disconnect', () => process.exit())
// Ctrl-C reaches the whole process group, while the server finishes the work in hand.
process.on('SIGINT', () => {})
// This also catches errors from the loop below, and unhandled rejections.
process.on('uncaughtException', (error) =>
  process.send?.({ kind: 'fault', fault: faultOf(error) } satisfies Reply, () => process.exit(1)),
)

for await (const [request] of requests) {
  if (request.kind === 'start') await start(request.memoryMb, request.preload)
  if (request.kind === 'read') await read(request)
}
