import { Queue } from 'bullmq'
import type { Finding } from '../../bots/dialog/contract/adapter.ts'
import { causeOf } from '../../lib/errors.ts'
import { connectRedis, REDIS_PREFIX } from './redis.ts'

/** A Redis that lets Deckhand start may yet be read-only or full, so a queue is used. */
export async function checkRedis(url: string): Promise<Finding> {
  const { failFast, info, close } = await connectRedis(url, () => {})
  const queue = new Queue('doctor', { connection: failFast, prefix: REDIS_PREFIX, skipVersionCheck: true })
  queue.on('error', () => {})
  try {
    // ioredis stays in database 0 when the one in the address is refused.
    const { db = 0 } = failFast.options
    if (db !== 0 && !(await failFast.select(db).catch(() => false))) {
      const remedy = 'Take the number out of REDIS_URL, and share that Redis with no other Deckhand.'
      return { ok: false, text: `Redis has no database ${db}, so database 0 is used.`, remedy }
    }
    await queue.add('trial', {})
    await queue.obliterate()
    // If a queue's list is evicted and its jobs are not, adding them again does nothing.
    const policy = info?.maxmemory_policy
    if (policy?.startsWith('allkeys')) {
      const text = `Redis may evict part of a queue when it is full, as its policy is ${policy}.`
      return { ok: false, text, remedy: 'Set its maxmemory-policy to noeviction.' }
    }
    const unchecked = policy ? '' : ' It does not tell its maxmemory-policy, which should be noeviction.'
    return { ok: true, text: `Redis answers, and can hold the queues.${unchecked}` }
  } catch (error) {
    const remedy = 'It must be a primary, with memory to spare, that lets this user write. Or unset REDIS_URL.'
    return { ok: false, text: `Redis cannot hold the queues: ${causeOf(error)}`, remedy }
  } finally {
    await queue.close().catch(() => {})
    await close()
  }
}
