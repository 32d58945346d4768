import { sql } from 'kysely'
import { type DbDeps, isOutage, type TxScope, transact, transactOnce } from '../transact.ts'
import { deferredWrite } from './prepared-query.ts'

/** A member's result, and the id of the one owner (a learner) whose rows it changed. */
export interface Owned<T> {
  readonly owner: number
  readonly result: T
}

/** Like `transact`, for work that changes the rows of one owner and nothing else. */
export type GroupCommit = <T>(work: (scope: TxScope) => Promise<Owned<T>>) => Promise<T>

interface Member {
  readonly work: (scope: TxScope) => Promise<Owned<unknown>>
  resolve(result: unknown): void
  reject(error: unknown): void
}

const GROUP = {
  members: 25,
  /** Short, so that one member's wait for a lock does not block the whole group. */
  lockTimeout: '30ms',
}

const limitLockWaits = deferredWrite(() => sql`select set_config('lock_timeout', ${GROUP.lockTimeout}, true)`)

/**
 * Work that would have to queue for a connection shares a transaction instead: its statements are batched, and one WAL
 * flush serves all. There is no batching delay. On any error the group is rolled back and each member is retried alone,
 * and one that still fails runs in an ordinary transaction, which has no lock timeout.
 */
export function createGroupCommit(deps: DbDeps, onRollback: (error: unknown) => void): GroupCommit {
  const waiting: Member[] = []
  const alone: Member[] = []
  const mostRunning = Math.max(deps.db.reservedConnections, 1)
  let running = 0

  function flush(): void {
    while (running < mostRunning && alone.length + waiting.length > 0) {
      running++
      const members = alone.length > 0 ? alone.splice(0, 1) : waiting.splice(0, GROUP.members)
      void runGroup(deps, members)
        .catch((error: unknown) => retrySeparately(members, error))
        .finally(() => {
          running--
          flush()
        })
    }
  }

  function retrySeparately(members: readonly Member[], error: unknown): void {
    onRollback(error)
    for (const member of members) {
      if (isOutage(error)) member.reject(error)
      else if (members.length > 1) alone.push(member)
      else transact(deps, member.work).then(({ result }) => member.resolve(result), member.reject)
    }
  }

  return <T>(work: (scope: TxScope) => Promise<Owned<T>>) =>
    new Promise<T>((resolve, reject) => {
      waiting.push({ work, resolve, reject })
      setImmediate(flush)
    })
}

async function runGroup(deps: DbDeps, members: readonly Member[]): Promise<void> {
  const results = await transactOnce(deps, await deps.db.acquire('reserved'), (scope) => runTogether(scope, members))
  for (const [at, { resolve }] of members.entries()) resolve(results[at])
}

async function runTogether({ tx, now }: TxScope, members: readonly Member[]): Promise<unknown[]> {
  limitLockWaits({ tx }, {})
  const pending = members.map(({ work }) => work({ tx, now, held: [] }))
  // Wait for all members, so that none is still running when it is retried.
  await Promise.allSettled(pending)
  const done = await Promise.all(pending)
  // Row locks do not separate members of one transaction, so two with the same owner would lose an update.
  if (new Set(done.map(({ owner }) => owner)).size < done.length) throw new Error('Two members have the same owner')
  return done.map(({ result }) => result)
}
