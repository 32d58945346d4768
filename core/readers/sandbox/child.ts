import { once } from 'node:events'
import { Worker } from 'node:worker_threads'
import { BYTES_PER_MB } from '../../limits.ts'
import { slicesOf } from '../../slices.ts'
import { readFile } from '../read-file.ts'
import type { Reply, Request } from './messages.ts'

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

const parentPid = Number(process.argv[2])
const reply = (message: Reply) => process.send?.(message)

process.once('disconnect', () => process.exit())
process.once('message', async ({ bytes, options }: Request) => {
  const workerData = { parentPid, mostBytes: options.limits.readMemoryMb * BYTES_PER_MB }
  new Worker(WATCHDOG, { eval: true, execArgv: [], workerData })
  try {
    const onProgress = (done: number, total: number) => reply({ kind: 'progress', done, total })
    const result = await readFile(bytes, { ...options, onProgress })
    for (const rows of slicesOf(result.ok ? result.reading.rows.splice(0) : [])) {
      reply({ kind: 'rows', rows })
      await once(process, 'message')
    }
    reply({ kind: 'result', result })
  } catch (error) {
    // The message may quote the file, so only the error's kind and place reach the log.
    const frames = error instanceof Error ? [error.name, ...(error.stack?.match(/^ +at .*/gm) ?? [])] : []
    process.stderr.write(`A file reader failed: ${frames.join('\n')}\n`, () => process.exit(1))
  }
})
