import { SECOND_MS } from '../../../lib/clock.ts'
import { forkModule } from '../../../lib/fork.ts'
import type { Limits } from '../../limits.ts'
import { type WriteRequest, writeDeck } from './write-deck.ts'

/** A CSV of up to this many rows takes less time to write than a process takes to start. */
const MOST_ROWS_IN_PLACE = 1000

/** `writeDeck` in a child process, under the caps that a reader has. */
export function writeIsolated(request: WriteRequest, limits: Limits): Promise<Uint8Array> {
  if (request.format === 'csv' && request.deck.rows.length <= MOST_ROWS_IN_PLACE) return writeDeck(request)
  const child = forkModule({ name: 'child', parentUrl: import.meta.url }, limits.readMemoryMb)
  const timer = setTimeout(() => child.kill('SIGKILL'), limits.readSeconds * SECOND_MS)
  return new Promise<Uint8Array>((resolve, reject) => {
    child.once('message', resolve)
    child.once('exit', (code, signal) => reject(new Error(`The export's process ended with ${signal ?? code}`)))
    child.on('error', reject)
    child.send(request)
  }).finally(() => {
    clearTimeout(timer)
    child.kill('SIGKILL')
  })
}
