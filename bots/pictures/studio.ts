import { warmChild } from '../../core/warm-child.ts'
import type { Delivery, Order, Works } from './works.ts'

const STUDIO = { timeoutMs: 20_000, idleMs: 30_000, ordersPerProcess: 50, heapMb: 256 }

const fulfil = warmChild<Order, Delivery>({ name: 'studio-child', beside: import.meta.url }, STUDIO)

/**
 * Draws or reads a picture in a child process, one at a time, so the server neither loads the canvas nor waits for
 * it. Gives nothing if the work crashed or ran out of time, as a damaged photo can make it.
 */
export async function inStudio<Work extends keyof Works>(
  work: Work,
  input: Parameters<Works[Work]>[0],
): Promise<Awaited<ReturnType<Works[Work]>> | undefined> {
  const delivery = await fulfil({ work, input })
  if (delivery && 'error' in delivery) throw delivery.error
  return delivery?.output as Awaited<ReturnType<Works[Work]>> | undefined
}
