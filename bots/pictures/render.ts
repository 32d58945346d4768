import { childWorker } from '../../lib/child-worker.ts'
import type { RenderReply, RenderRequest, RenderTasks } from './render-tasks.ts'

const RENDERER = { timeoutMs: 20_000, idleMs: 30_000, requestsPerProcess: 50, heapMb: 256 }

const request = childWorker<RenderRequest, RenderReply>({ name: 'render-child', parentUrl: import.meta.url }, RENDERER)

/**
 * Draws or reads a picture in a child process, one at a time, so the server neither loads the canvas nor waits for it.
 * Returns undefined if the work crashed or ran out of time, as a damaged photo can make it.
 */
export async function renderInChild<Name extends keyof RenderTasks>(
  task: Name,
  input: Parameters<RenderTasks[Name]>[0],
): Promise<Awaited<ReturnType<RenderTasks[Name]>> | undefined> {
  const reply = await request({ task, input })
  if (reply && 'error' in reply) throw reply.error
  return reply?.output as Awaited<ReturnType<RenderTasks[Name]>> | undefined
}
