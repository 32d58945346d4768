import type { ChildProcess } from 'node:child_process'
import { SECOND_MS } from '../../../lib/clock.ts'
import { lowerPriority } from '../../../lib/priority.ts'
import { sizeRefusal } from '../read-file.ts'
import type { ReadOptions, ReadResult } from '../reading.ts'
import { type Fault, logToStderr } from './fault.ts'
import type { FileRequest } from './messages.ts'
import { type Ending, type Listeners, readIn, startReader } from './reader-process.ts'
import { acquireReader, releaseReader } from './warm-readers.ts'

/** The hooks by which the server's scheduler controls a reading. */
export interface Sharing extends Pick<Listeners, 'onBegin'> {
  /** Aborted once the reading counts as long. Until then it may use a process that has read other files. */
  readonly long: AbortSignal
}

export interface Host {
  /** Without it, the file gets a process of its own. */
  readonly sharing?: Sharing
  /** Gives the reference under which the fault was logged. Without it, the line goes to standard error. */
  logFault?(fault: Fault): string
}

/** A `nice` value that lets taps and short files go first, without starving a long file past its time limit. */
const LONG_READING_NICENESS = 13

/** `readFile` in a child process, under the time and memory caps. It ends in a result, unless it is `cancelled`. */
export async function readIsolated(
  bytes: Uint8Array,
  { onProgress, ...options }: ReadOptions,
  cancelled?: AbortSignal,
  { sharing, logFault }: Host = {},
): Promise<ReadResult> {
  cancelled?.throwIfAborted()
  const refusal = sizeRefusal(bytes.length, options.maxBytes)
  if (refusal) return { ok: false, refusal }

  const { limits } = options
  const limitSeconds = options.ocrLanguages?.length ? limits.ocrSeconds : limits.readSeconds
  const stop = new AbortController()
  const abort = () => stop.abort()
  const timer = setTimeout(abort, limitSeconds * SECOND_MS)
  cancelled?.addEventListener('abort', abort)
  const ending = await read(
    { bytes, options },
    { onProgress, onBegin: sharing?.onBegin },
    stop.signal,
    sharing,
  ).finally(() => {
    clearTimeout(timer)
    cancelled?.removeEventListener('abort', abort)
  })
  cancelled?.throwIfAborted()

  switch (ending.kind) {
    case 'result':
      return ending.result
    case 'stopped':
      return { ok: false, refusal: { code: 'too-slow', limitSeconds } }
    case 'out-of-memory':
      return { ok: false, refusal: { code: 'out-of-memory', limitMb: limits.readMemoryMb } }
    case 'fault':
      return { ok: false, refusal: { code: 'reader-failed', reference: await (logFault ?? logToStderr)(ending.fault) } }
  }
}

async function read(file: FileRequest, listeners: Listeners, stop: AbortSignal, sharing?: Sharing): Promise<Ending> {
  const memoryMb = file.options.limits.readMemoryMb

  async function readAtPriority(child: ChildProcess): Promise<Ending> {
    const lower = () => lowerPriority(child.pid, LONG_READING_NICENESS)
    if (sharing?.long.aborted) lower()
    sharing?.long.addEventListener('abort', lower)
    return readIn(child, file, listeners, stop).finally(() => sharing?.long.removeEventListener('abort', lower))
  }

  if (sharing && !sharing.long.aborted) {
    const child = acquireReader(memoryMb)
    let ending: Ending | undefined
    try {
      ending = await readAtPriority(child)
    } finally {
      // An unprivileged process cannot raise a priority again, so a deprioritised reader is not reused.
      const isReusable = ending?.kind === 'result' && ending.isReusable && !sharing.long.aborted
      releaseReader(child, memoryMb, { isReusable })
    }
    // A crash or out-of-memory may come from an earlier file, so it is retried in a fresh process before the file is
    // refused.
    if (ending.kind === 'result' || ending.kind === 'stopped') return ending
  }
  const child = startReader(memoryMb, { preload: false })
  return readAtPriority(child).finally(() => child.kill('SIGKILL'))
}
