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
 * serves all. Nobody waits for company. If anything goes wrong, all is rolled back and each member runs on its own.
 */
export function createConvoys(store: Store): Convoys {
  const waiting: Member[] = []
  let underWay = 0

  function setOff(): void {
    if (underWay === RESERVED_CONNECTIONS || waiting.length === 0) return
    underWay++
    void travel(store, waiting.splice(0, CONVOY.members)).then(() => {
      underWay--
      setOff()
    })
  }

  return <T>(work: (work: Work) => Promise<Owned<T>>) =>
    new Promise<T>((resolve, reject) => {
      waiting.push({ work, resolve, reject })
      setImmediate(setOff)
    })
}

async function travel(store: Store, members: readonly Member[]): Promise<void> {
  try {
    const results = await attempt(store, await store.db.borrow('reserved'), (work) => runTogether(work, members))
    for (const [at, { resolve }] of members.entries()) resolve(results[at])
  } catch (error) {
    for (const { work, resolve, reject } of members) {
      if (isOutage(error)) reject(error)
      else transact(store, work).then(({ result }) => resolve(result), reject)
    }
  }
}

async function runTogether({ tx, now }: Work, members: readonly Member[]): Promise<unknown[]> {
  limitLockWaits({ tx }, {})
  const running = members.map(({ work }) => work({ tx, now, held: [] }))
  // Even after one has failed, none may still be using the connection when it is given back.
  await Promise.allSettled(running)
  const done = await Promise.all(running)
  // A transaction does not wait for its own locks, so these two will have overwritten each other.
  if (new Set(done.map(({ owner }) => owner)).size < done.length) throw new Error('Two members have the same owner')
  return done.map(({ result }) => result)
}
