import pMap from 'p-map'

/** Few enough to leave most of the connection pool to people's taps. */
const CONCURRENCY = 3

/**
 * For a sweep: handles the items a few at a time, starting them in order. One that fails does not stop the others,
 * and the errors are thrown together at the end, with `failure` as the message.
 */
export async function forEachConcurrently<Item>(
  items: readonly Item[],
  failure: string,
  handle: (item: Item) => Promise<unknown>,
): Promise<void> {
  await pMap(items, (item) => handle(item), { concurrency: CONCURRENCY, stopOnError: false }).catch(
    ({ errors }: AggregateError) => Promise.reject(new AggregateError(errors, failure)),
  )
}

/** Runs the work given under one key one at a time, in order. Different keys run concurrently. */
export type KeyedMutex = <T>(key: string, work: () => Promise<T>) => Promise<T>

export function createKeyedMutex(): KeyedMutex {
  const tails = new Map<string, Promise<unknown>>()
  return (key, work) => {
    const tail = (tails.get(key) ?? Promise.resolve()).then(work, work).finally(() => {
      if (tails.get(key) === tail) tails.delete(key)
    })
    tails.set(key, tail)
    return tail
  }
}
