import type { ChildProcess, Serializable } from 'node:child_process'
import { once } from 'node:events'
import pLimit from 'p-limit'
import { type ChildModule, forkModule } from './fork.ts'

interface WorkerLimits {
  readonly timeoutMs: number
  readonly idleMs: number
  /** Image buffers are off-heap and freed late, so a process is replaced after this many requests. */
  readonly requestsPerProcess: number
  readonly heapMb: number
}

/**
 * Sends requests, one at a time, to a reusable child process that answers each with one message. A request that crashes
 * it or times out gives undefined.
 */
export function childWorker<Request extends Serializable, Reply>(
  module: ChildModule,
  limits: WorkerLimits,
): (request: Request) => Promise<Reply | undefined> {
  let open: { child: ChildProcess; requests: number; timer?: NodeJS.Timeout } | undefined
  const oneAtATime = pLimit(1)

  async function send(request: Request): Promise<Reply | undefined> {
    if (!open?.child.connected || open.child.killed) open = { child: start(module, limits), requests: 0 }
    const running = open
    const { child } = running
    const closeAfter = (waitMs: number): NodeJS.Timeout => {
      clearTimeout(running.timer)
      running.timer = setTimeout(() => child.kill('SIGKILL'), waitMs)
      return running.timer
    }
    const done = new AbortController()
    closeAfter(limits.timeoutMs)
    try {
      // A send fails only when the child is dying, and its exit then says how.
      child.send(request, () => {})
      return await Promise.race([
        once(child, 'message', done).then(([reply]) => reply as Reply),
        once(child, 'exit', done).then(([code, signal]) => {
          if (!signal) throw new Error(`The process ${module.name} ended with code ${code}`)
          return undefined
        }),
      ])
    } finally {
      done.abort()
      closeAfter(limits.idleMs).unref()
      if (++running.requests >= limits.requestsPerProcess) child.kill('SIGKILL')
    }
  }

  return (request) => oneAtATime(send, request)
}

/** It never keeps the server alive, and ends when the server does. */
function start(module: ChildModule, { heapMb }: WorkerLimits): ChildProcess {
  const child = forkModule(module, heapMb)
  child.channel?.unref()
  child.unref()
  return child
}
