/** Errors that came from getting a connection, or from the socket of one. */
const ofConnections = new WeakSet<Error>()

/**
 * Records that this error means that the database is out of reach. Its code cannot tell: a missing server socket and a
 * missing file are both `ENOENT`.
 */
export function markOutage(error: unknown): void {
  if (error instanceof Error) ofConnections.add(error)
}

/** SQLSTATEs for a lost connection, a server that is short of disk, memory or connections, and a shutdown. */
const OUTAGE_STATE = /^(080..|53[0-3]00|57P0.)$/
/** From PostgreSQL it means a malformed statement, and names a `routine`. PgBouncer uses it for all its own errors. */
const PROTOCOL_VIOLATION = '08P01'
/** pg gives these no code. */
const OUTAGE_MESSAGE = /^(Connection terminated|Client .* not queryable)/

/** Whether the database was unavailable, so that the same work could succeed later. */
export function isOutage(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  if (ofConnections.has(error) || isFull(error) || OUTAGE_MESSAGE.test(error.message)) return true
  const { code = '', routine } = error as { code?: string; routine?: string }
  return OUTAGE_STATE.test(code) || (code === PROTOCOL_VIOLATION && !routine)
}

/** A session pooler accepts a client that it has no connection for, and then leaves its first statement waiting. */
export class PoolerFullError extends Error {
  override readonly name = 'PoolerFullError'

  constructor() {
    super('the connection was accepted but not served, as by a pooler whose connections are all taken')
  }
}

const TOO_MANY_CONNECTIONS = '53300'
/** Supabase's pooler reports it as an internal error, and PgBouncer as a protocol violation. */
const POOLER_FULL = /max client|no more connections allowed|query_wait_timeout/i

/** Whether the server, or a pooler in front of it, has no connection to spare. */
export function isFull(error: unknown): boolean {
  if (!(error instanceof Error)) return false
  const { code } = error as { code?: string }
  if (error instanceof PoolerFullError || code === TOO_MANY_CONNECTIONS) return true
  return (code === 'XX000' || code === PROTOCOL_VIOLATION) && POOLER_FULL.test(error.message)
}
