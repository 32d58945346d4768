import type { ChildProcess } from 'node:child_process'
import { forkModule } from '../../../lib/fork.ts'
import type { NoteRow, ReadOptions, ReadResult } from '../reading.ts'
import { cpuMsOf } from './cpu-time.ts'
import type { Fault } from './fault.ts'
import type { FileRequest, Reply, Request } from './messages.ts'

/** A reused process must not show one file's bytes to the next. A larger young heap saves a fifth of a PDF's time. */
const NODE_FLAGS = ['--zero-fill-buffers', '--min-semi-space-size=16']

export type Ending =
  | { kind: 'result'; result: ReadResult; isReusable: boolean }
  | { kind: 'fault'; fault: Fault }
  | { kind: 'out-of-memory' }
  | { kind: 'stopped' }

export interface Listeners extends Pick<ReadOptions, 'onProgress'> {
  /** Called when the process has started up and begins the file. `cpuMs` gives its CPU time. */
  onBegin?(cpuMs: () => number): void
}

/** The watchdog and the kernel end a process that is too large with SIGKILL, and V8 aborts it. */
const MEMORY_SIGNALS: readonly (string | null)[] = ['SIGKILL', 'SIGABRT', 'SIGTRAP']

// Sending fails only if the child has died, and its exit says why.
const send = (child: ChildProcess, request: Request) => child.send(request, () => {})

export function startReader(memoryMb: number, { preload }: { preload: boolean }): ChildProcess {
  // Without the flag, a new buffer may hold bytes of an earlier file.
  const module = { name: 'child', parentUrl: import.meta.url, nodeFlags: NODE_FLAGS, isSilent: true }
  // A failed spawn has no channel and emits `error`. `readIn` reports that; this listener only keeps it from throwing.
  const child = forkModule(module, memoryMb).on('error', () => {})
  if (child.connected) send(child, { kind: 'start', memoryMb, preload })
  return child
}

function withRows(result: ReadResult, rows: NoteRow[]): ReadResult {
  return result.ok ? { ...result, reading: { ...result.reading, rows } } : result
}

/**
 * Has the process read one file. After any ending but a result the process is gone. Rejects where it could not be
 * started, which is the machine's fault and not the file's.
 */
export function readIn(
  child: ChildProcess,
  file: FileRequest,
  { onBegin, onProgress }: Listeners,
  stop: AbortSignal,
): Promise<Ending> {
  const rows: NoteRow[] = []
  const kill = () => child.kill('SIGKILL')
  let fault: Fault | undefined

  return new Promise((resolve, reject) => {
    function end(ending: Ending): void {
      child.off('message', onMessage).off('close', onClose).off('error', reject)
      stop.removeEventListener('abort', kill)
      resolve(ending)
    }

    function onMessage(reply: Reply): void {
      if (stop.aborted || fault) return
      if (reply.kind === 'begun') onBegin?.(() => cpuMsOf(child.pid))
      else if (reply.kind === 'progress') onProgress?.(reply.done, reply.total)
      else if (reply.kind === 'result') end({ ...reply, result: withRows(reply.result, rows) })
      else if (reply.kind === 'rows') {
        rows.push(...reply.rows)
        send(child, { kind: 'next-rows' })
      } else {
        fault = reply.fault
        kill()
      }
    }

    function onClose(exitCode: number | null, signal: string | null): void {
      if (stop.aborted) end({ kind: 'stopped' })
      else if (!fault && MEMORY_SIGNALS.includes(signal)) end({ kind: 'out-of-memory' })
      else end({ kind: 'fault', fault: fault ?? { signal, exitCode } })
    }

    // Unlike `exit`, `close` comes after the last message.
    child.on('message', onMessage).on('close', onClose).on('error', reject)
    stop.addEventListener('abort', kill)
    if (stop.aborted) kill()
    else if (child.connected) send(child, { kind: 'read', ...file })
  })
}
