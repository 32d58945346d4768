import { type ChildProcess, fork } from 'node:child_process'
import { once } from 'node:events'
import { createRequire } from 'node:module'
import { extname } from 'node:path'
import { fileURLToPath, pathToFileURL } from 'node:url'
import type { Delivery, Order, Works } from './works.ts'

/** Pixels lie outside the heap and are freed late, so a process is replaced after so many orders. */
const STUDIO = { timeoutMs: 20_000, idleMs: 30_000, ordersPerProcess: 50, heapMb: 256 }

let open: { child: ChildProcess; orders: number; timer?: NodeJS.Timeout } | undefined
let lastOrder: Promise<unknown> = Promise.resolve()

/**
 * Draws or reads a picture in a child process, one at a time, so the server neither loads the canvas nor waits for
 * it. Gives nothing if the work crashed or ran out of time, as a damaged photo can make it.
 */
export function inStudio<Work extends keyof Works>(
  work: Work,
  input: Parameters<Works[Work]>[0],
): Promise<Awaited<ReturnType<Works[Work]>> | undefined> {
  const output = lastOrder.then(() => fulfil({ work, input }))
  lastOrder = Promise.allSettled([output])
  return output as Promise<Awaited<ReturnType<Works[Work]>> | undefined>
}

async function fulfil(order: Order): Promise<unknown> {
  if (!open?.child.connected || open.child.killed) open = { child: startChild(), orders: 0 }
  const studio = open
  const { child } = studio
  const closeAfter = (waitMs: number): NodeJS.Timeout => {
    clearTimeout(studio.timer)
    studio.timer = setTimeout(() => child.kill('SIGKILL'), waitMs)
    return studio.timer
  }
  const done = new AbortController()
  closeAfter(STUDIO.timeoutMs)
  try {
    // A send fails only when the child is dying, and its exit then says how.
    child.send(order, () => {})
    const delivery = await Promise.race([
      once(child, 'message', done).then(([message]) => message as Delivery),
      once(child, 'exit', done).then(
        ([code, signal]): Delivery =>
          signal ? { output: undefined } : { error: new Error(`The picture process ended with code ${code}`) },
      ),
    ])
    if ('error' in delivery) throw delivery.error
    return delivery.output
  } finally {
    done.abort()
    closeAfter(STUDIO.idleMs).unref()
    if (++studio.orders >= STUDIO.ordersPerProcess) child.kill('SIGKILL')
  }
}

/** It gets none of the server's secrets, never keeps the server alive, and ends when the server does. */
function startChild(): ChildProcess {
  const here = fileURLToPath(import.meta.url)
  const isSource = extname(here) === '.ts'
  const { PATH, HOME, TMPDIR, SystemRoot } = process.env
  const child = fork(here.replace(/studio(\.\w+)$/, 'studio-child$1'), {
    execArgv: [`--max-old-space-size=${STUDIO.heapMb}`, ...(isSource ? ['--import', tsxUrl()] : [])],
    env: { PATH, HOME, TMPDIR, SystemRoot },
    serialization: 'advanced',
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  })
  child.channel?.unref()
  child.unref()
  return child
}

function tsxUrl(): string {
  return pathToFileURL(createRequire(import.meta.url).resolve('tsx')).href
}
