import { sql } from 'kysely'
import { RESERVED_CONNECTIONS } from './connect.ts'
import { write } from './statement.ts'
import { attempt, isOutage, type Store, transact, type Work } from './transact.ts'

/** What a piece of work came to, and the one owner whose rows it changed. */
export interface Owned<T> {
  readonly owner: number
  readonly result: T
}

/** Like `transact`, for work that changes the rows of one owner and nothing else. */
export type Convoys = <T>(work: (work: Work) => Promise<Owned<T>>) => Promise<T>

interface Member {
  readonly work: (work: Work) => Promise<Owned<unknown>>
  resolve(result: unknown): void
  reject(error: unknown): void
}

const CONVOY = {
  members: 25,
  /** A lock that one member must wait for is not left to hold up the others. */
  lockTimeout: '30ms',
}

const limitLockWaits = write(() => sql`select set_config('lock_timeout', ${CONVOY.lockTimeout}, true)`)

/**
 * Work that would have to queue shares a transaction instead: its statements travel together, and one flush to disk
 * serves all. Nobody waits for company. If anything goes wrong, all is rolled back and each member tries alone, and one
 * that still fails is left to an ordinary transaction, which waits for locks.
 */
export function createConvoys(store: Store, onRollback: (error: unknown) => void): Convoys {
  const waiting: Member[] = []
  const alone: Member[] = []
  let underWay = 0

  function setOff(): void {
    while (underWay < RESERVED_CONNECTIONS && alone.length + waiting.length > 0) {
      underWay++
      const members = alone.length > 0 ? alone.splice(0, 1) : waiting.splice(0, CONVOY.members)
      void travel(store, members)
        .catch((error: unknown) => disband(members, error))
        .finally(() => {
          underWay--
          setOff()
        })
    }
  }

  function disband(members: readonly Member[], error: unknown): void {
    onRollback(error)
    for (const member of members) {
      if (isOutage(error)) member.reject(error)
      else if (members.length > 1) alone.push(member)
      else transact(store, member.work).then(({ result }) => member.resolve(result), member.reject)
    }
  }

  return <T>(work: (work: Work) => Promise<Owned<T>>) =>
    new Promise<T>((resolve, reject) => {
      waiting.push({ work, resolve, reject })
      setImmediate(setOff)
    })
}

async function travel(store: Store, members: readonly Member[]): Promise<void> {
  const results = await attempt(store, await store.db.borrow('reserved'), (work) => runTogether(work, members))
  for (const [at, { resolve }] of members.entries()) resolve(results[at])
}

async function runTogether({ tx, now }: Work, members: readonly Member[]): Promise<unknown[]> {
  limitLockWaits({ tx }, {})
  const running = members.map(({ work }) => work({ tx, now, held: [] }))
  // None may still be running when it is tried again.
  await Promise.allSettled(running)
  const done = await Promise.all(running)
  // A transaction does not wait for its own locks, so these two will have overwritten each other.
  if (new Set(done.map(({ owner }) => owner)).size < done.length) throw new Error('Two members have the same owner')
  return done.map(({ result }) => result)
}
