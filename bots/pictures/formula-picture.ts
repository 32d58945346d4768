import { childWorker } from '../../lib/child-worker.ts'

export interface FormulaPicture {
  readonly png: Uint8Array
  /** The formulas that it shows, in the order of their numbers. Bad TeX is left out. */
  readonly drawn: readonly string[]
}

/** A process of its own, so that a card never waits behind a chart, and MathJax stays loaded through a round. */
const TYPESETTER = { timeoutMs: 30_000, idleMs: 300_000, requestsPerProcess: 500, heapMb: 256 }
/** `waitMs` includes the queue and the start of the process. A picture that comes later is still cached. */
const LIMITS = { waitMs: 15_000, waiting: 50, cachedPictures: 1000, cachedBytes: 32_000_000 }

const typeset = childWorker<string[], { picture?: FormulaPicture }>(
  { name: 'formula-child', parentUrl: import.meta.url, isSilent: true },
  TYPESETTER,
)

/** A Map keeps the order of insertion, so its first key is the one that has gone unused the longest. */
const cache = new Map<string, { picture: Promise<FormulaPicture | undefined>; sizeBytes: number }>()
let waiting = 0

/** Undefined where none of the formulas could be drawn, or not in time. */
export async function formulaPicture(formulas: readonly string[]): Promise<FormulaPicture | undefined> {
  const key = JSON.stringify(formulas)
  if (!cache.has(key) && waiting >= LIMITS.waiting) return undefined
  const entry = cache.get(key) ?? { picture: draw(key, formulas), sizeBytes: key.length }
  cache.delete(key)
  cache.set(key, entry)
  let timer: NodeJS.Timeout | undefined
  const tooLate = new Promise<undefined>((resolve) => {
    timer = setTimeout(() => resolve(undefined), LIMITS.waitMs)
  })
  return Promise.race([entry.picture, tooLate]).finally(() => clearTimeout(timer))
}

/** Bad TeX is cached like a picture. A process that died or ran out of time says nothing about the formulas, and is not. */
async function draw(key: string, formulas: readonly string[]): Promise<FormulaPicture | undefined> {
  waiting++
  const reply = await typeset([...formulas]).catch((error: unknown) => {
    process.emitWarning(`Formulas are shown as their source. ${error}`)
    return undefined
  })
  waiting--
  const entry = cache.get(key)
  if (!reply) cache.delete(key)
  else if (entry) entry.sizeBytes += reply.picture?.png.length ?? 0
  let totalBytes = [...cache.values()].reduce((sum, { sizeBytes }) => sum + sizeBytes, 0)
  for (const [oldest, { sizeBytes }] of cache) {
    if (cache.size <= LIMITS.cachedPictures && totalBytes <= LIMITS.cachedBytes) break
    cache.delete(oldest)
    totalBytes -= sizeBytes
  }
  return reply?.picture
}
