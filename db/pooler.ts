import type pg from 'pg'
import { clientConfig, openClient, serverPid } from './client.ts'
import { isFull } from './outage.ts'

/** Which of two clients asks next. It is irregular, so that a pooler that takes its connections in turn shows too. */
const TURNS = [0, 0, 1, 0, 1, 1] as const

/**
 * Whether a pooler at this address moves a client between server connections. Behind a session pooler, each of two
 * clients keeps a server process to itself. The test sets nothing, since that would leak to the pooler's other clients.
 */
export async function poolsByTransaction(url: string): Promise<boolean> {
  const clients: pg.Client[] = []
  const pids = [new Set<unknown>(), new Set<unknown>()] as const
  try {
    for (const turn of TURNS) {
      const client = clients[turn] ?? (await openClient(clientConfig(url, 'deckhand')))
      clients[turn] = client
      pids[turn].add(await serverPid(client))
    }
  } catch (error) {
    // Idle clients exhaust only a session pooler.
    if (isFull(error)) return false
    throw error
  } finally {
    await Promise.all(clients.map((client) => client.end()))
  }
  const [first, second] = pids
  return first.size > 1 || second.size > 1 || [...first].some((pid) => second.has(pid))
}
