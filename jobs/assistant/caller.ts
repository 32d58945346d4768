import type { Caller } from '../../core/assistant/ask-model.ts'
import type { ModelTaskData } from '../../core/assistant/job-kinds.ts'
import { checkAssistant } from '../../core/flows/assistant/access.ts'
import { BYTES_PER_MB } from '../../core/limits.ts'
import { type Refusal, refuse } from '../../core/refusal.ts'
import type { TaskContext } from '../tasks/task.ts'
import { asAsker } from '../tasks/task.ts'

export const FAILED = refuse('model-failed')

export function callerOf(context: TaskContext, { requestId, need }: ModelTaskData): Caller {
  const { core, asker } = context
  if (!asker) throw new Error('The model is asked only on behalf of a learner')
  const recheckAccess = () => asAsker(context, (actor) => checkAssistant(actor, need))
  return { core, learnerId: asker.learnerId, requestId, recheckAccess }
}

export async function fetchUpload({ core, adapter }: TaskContext, handle: string): Promise<Uint8Array | Refusal> {
  const limit = core.installation.limits.uploadMb
  const download = await adapter?.download(handle, limit * BYTES_PER_MB)
  return download?.ok ? download.bytes : refuse(`media-${download?.cause ?? 'unavailable'}`, { limit })
}
