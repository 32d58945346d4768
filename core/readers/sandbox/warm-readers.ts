import type { ChildProcess } from 'node:child_process'
import { SECOND_MS } from '../../../lib/clock.ts'
import { lowerPriority } from '../../../lib/priority.ts'
import { startReader } from './reader-process.ts'

/** A process takes over a second to start and over 100 MB to keep. One is enough for files that come singly. */
export const IDLE_MS = { last: 60 * SECOND_MS, others: 5 * SECOND_MS }

/** Two readers fill two cores, and must leave them at once to the server and the database when someone taps. */
const NICENESS = 10

interface Idle {
  readonly child: ChildProcess
  readonly memoryMb: number
  timer?: NodeJS.Timeout
}

/** The one used last is at the end. */
let idle: Idle[] = []
const inUse = new Set<ChildProcess>()

/** Takes an idle process from the pool, or starts one. Pair it with `releaseReader`. */
export function acquireReader(memoryMb: number): ChildProcess {
  const found = idle.findLast((each) => each.memoryMb === memoryMb && each.child.connected)
  if (found) forget(found)
  const child = found?.child ?? start(memoryMb)
  child.channel?.ref()
  child.ref()
  inUse.add(child)
  return child
}

/** Keeps the process for the next file, or ends it. The last one is replaced, so that the next file need not wait. */
export function releaseReader(child: ChildProcess, memoryMb: number, { isReusable }: { isReusable: boolean }): void {
  inUse.delete(child)
  if (isReusable) keep(child, memoryMb)
  else child.kill('SIGKILL')
  if (idle.length + inUse.size === 0) keep(start(memoryMb), memoryMb)
}

function start(memoryMb: number): ChildProcess {
  const child = startReader(memoryMb, { preload: true })
  lowerPriority(child.pid, NICENESS)
  return child
}

/** An idle process never keeps the server alive, and ends when the server does. */
function keep(child: ChildProcess, memoryMb: number): void {
  child.channel?.unref()
  child.unref()
  const [last, added] = [idle.at(-1), { child, memoryMb }]
  if (last) endAfter(last, IDLE_MS.others)
  endAfter(added, IDLE_MS.last)
  idle.push(added)
}

function endAfter(reader: Idle, waitMs: number): void {
  clearTimeout(reader.timer)
  reader.timer = setTimeout(() => {
    forget(reader)
    reader.child.kill('SIGKILL')
  }, waitMs).unref()
}

function forget(reader: Idle): void {
  clearTimeout(reader.timer)
  idle = idle.filter((each) => each !== reader)
}
