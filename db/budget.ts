/** What a process needs connections for, besides its transactions. */
export interface Needs {
  /** The advisory locks of its receivers, which share one connection. */
  readonly locks?: boolean
  /** Queues that are kept in PostgreSQL. */
  readonly queues?: boolean
}

/** The most connections of each use. */
export interface Budget {
  readonly common: number
  /** For group commits. With none, they use the common ones. */
  readonly reserved: number
  /** One of these listens for new jobs. */
  readonly queues: number
  /** Above the number asked for only if that is too few to run on. */
  readonly total: number
}

/** A job may read outside its transaction, which takes a second connection. */
const FEWEST_COMMON = 2
/** Enough to keep both this process and the server busy while one of them waits for the disk. */
export const MOST_RESERVED = 3
const MOST_FOR_QUEUES = 6

/** Divides the connections that a process may open among its pools. */
export function divideConnections(allowed: number, needs: Needs): Budget {
  const [locks, listener] = [needs.locks ? 1 : 0, needs.queues ? 1 : 0]
  const pooled = allowed - locks - listener
  const queues = needs.queues ? listener + clamp(Math.floor(pooled / 4), 1, MOST_FOR_QUEUES) : 0
  const forTransactions = allowed - locks - queues
  const reserved = clamp(Math.floor(forTransactions / 3), 0, MOST_RESERVED)
  const common = Math.max(forTransactions - reserved, FEWEST_COMMON)
  return { common, reserved, queues, total: locks + queues + reserved + common }
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most)
}
