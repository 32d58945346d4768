import { forkModule } from '../../../lib/fork.ts'
import type { Limits } from '../../limits.ts'
import { sizeRefusal } from '../read-file.ts'
import type { NoteRow, ReadOptions, ReadRefusal, ReadResult } from '../reading.ts'
import type { Reply, Request } from './messages.ts'

/** The watchdog and the kernel end a process that is too large with SIGKILL, and V8 aborts it. */
function causeOfDeath(signal: NodeJS.Signals | null, limits: Limits): ReadRefusal {
  const isMemory = signal === 'SIGKILL' || signal === 'SIGABRT' || signal === 'SIGTRAP'
  return isMemory ? { code: 'out-of-memory', limitMb: limits.readMemoryMb } : { code: 'damaged' }
}

function withRows(result: ReadResult, rows: NoteRow[]): ReadResult {
  return result.ok ? { ok: true, reading: { ...result.reading, rows } } : result
}

/** `readFile` in a child process, under the time and memory caps. It ends in a result, unless it is `cancelled`. */
export async function readIsolated(
  bytes: Uint8Array,
  { onProgress, ...options }: ReadOptions,
  cancelled?: AbortSignal,
): Promise<ReadResult> {
  cancelled?.throwIfAborted()
  const refusal = sizeRefusal(bytes.length, options.maxBytes)
  if (refusal) return { ok: false, refusal }

  const { limits } = options
  const limitSeconds = options.ocrLanguages?.length ? limits.ocrSeconds : limits.readSeconds
  const child = forkModule({ name: 'child', parentUrl: import.meta.url }, limits.readMemoryMb)
  return new Promise((resolve, reject) => {
    const rows: NoteRow[] = []
    let outcome: ReadResult | undefined
    function finish(result: ReadResult): void {
      outcome ??= result
      child.kill('SIGKILL')
    }
    const timer = setTimeout(
      () => finish({ ok: false, refusal: { code: 'too-slow', limitSeconds } }),
      limitSeconds * 1000,
    )
    cancelled?.addEventListener('abort', () => child.kill('SIGKILL'))
    child.on('message', (reply: Reply) => {
      if (reply.kind === 'rows') {
        rows.push(...reply.rows)
        child.send('next', () => {})
      } else if (reply.kind === 'result') finish(withRows(reply.result, rows))
      else if (!outcome) onProgress?.(reply.done, reply.total)
    })
    child.once('exit', (_, signal) => {
      clearTimeout(timer)
      if (cancelled?.aborted) reject(cancelled.reason)
      else resolve(outcome ?? { ok: false, refusal: causeOfDeath(signal, limits) })
    })
    // A process that cannot be started is the machine's fault, not the file's.
    child.on('error', (error) => {
      clearTimeout(timer)
      reject(error)
    })
    // Sending fails only if the child has died, and its exit says why.
    child.send({ bytes, options } satisfies Request, () => {})
  })
}
