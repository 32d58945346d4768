import { createHash } from 'node:crypto'
import { z } from 'zod'
import type { LearnerId } from '../../db/ids.ts'
import { json } from '../../db/json.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { lockLearner } from '../learners/learner.ts'
import type { Model, Recording } from '../model.ts'
import { isRefusal, type Refusal, refuse } from '../refusal.ts'
import { type CoreDeps, inScope } from '../scope.ts'
import { charged, type Spent } from './charges.ts'
import { complete, estimateTokens, printable } from './complete.ts'
import type { Prompt } from './prompt.ts'

/** The learner on whose behalf a job calls the model. */
export interface Caller {
  readonly core: CoreDeps
  readonly learnerId: LearnerId
  /** Identifies the tap or message that asked, so it stays the same when the job is retried. */
  readonly requestId: string
  readonly timeoutMs?: number
  /** Checks access again just before the call: a learner or a group can turn the assistant off while a job waits. */
  readonly recheckAccess?: () => Promise<Refusal | undefined>
}

interface Call<Answer> {
  /** Everything that the answer depends on, which makes the cache key. */
  readonly inputs: readonly (string | Uint8Array)[]
  readonly schema: z.ZodType<Answer>
  estimate(model: Model): number
  make(model: Model, deadline: AbortSignal): Promise<Spent<Answer>>
}

/** Transcription is not billed by the token everywhere, so the budget counts a recording by its size. */
const AUDIO_BYTES_PER_TOKEN = 100

/** Sends a prompt, through the cache and the usage limits. It calls the network, so never use it in a transaction. */
export function askModel<Answer>(caller: Caller, prompt: Prompt<Answer>): Promise<Answer | Refusal> {
  return callWithCache(caller, {
    inputs: [JSON.stringify([prompt.task, prompt.data]), prompt.jpeg ?? ''],
    schema: prompt.schema,
    estimate: (model) => estimateTokens(model, prompt),
    make: (model, deadline) => complete(model, prompt, deadline),
  })
}

export function transcribe(caller: Caller, recording: Recording): Promise<string | Refusal> {
  const tokens = Math.ceil(recording.bytes.length / AUDIO_BYTES_PER_TOKEN)
  return callWithCache(caller, {
    inputs: [recording.language ?? '', recording.bytes],
    schema: z.string(),
    estimate: () => tokens,
    async make(model, deadline) {
      const heard = await model.transcribe(recording, deadline)
      return isRefusal(heard)
        ? { result: heard, tokens: 0 }
        : { result: printable(heard) || refuse('nothing-heard'), tokens }
    },
  })
}

/** The cache is per learner, so an answer made from one learner's text never reaches another. */
async function callWithCache<Answer>(caller: Caller, call: Call<Answer>): Promise<Answer | Refusal> {
  const { core, learnerId, requestId } = caller
  const { model, limits } = core.installation
  if (!model) return refuse('no-model')
  const refusal = await caller.recheckAccess?.()
  if (refusal) return refusal
  const digest = call.inputs
    .reduce((hash, input) => hash.update('\0').update(input), createHash('sha256').update(model.name))
    .digest('base64url')
  const cached = await core.db
    .selectFrom('modelAnswers')
    .select('answer')
    .where((where) => where.and({ learnerId, digest }))
    .executeTakeFirst()
  const known = call.schema.safeParse(cached?.answer)
  if (known.success) return known.data

  const charge = { learnerId, key: `${requestId}:${digest}`, mostTokens: call.estimate(model) }
  const answer = await charged(core, { ...charge, allowance: 'aiRequestsPerDay' }, () =>
    call.make(model, AbortSignal.timeout(caller.timeoutMs ?? limits.aiSeconds * SECOND_MS)),
  )
  if (!isRefusal(answer)) await storeInCache(caller, digest, answer)
  return answer
}

function storeInCache({ core, learnerId }: Caller, digest: string, answer: unknown): Promise<void> {
  return inScope(core, async (scope) => {
    if (!(await lockLearner(scope, learnerId))) return
    const fresh = { answer: json(answer), createdAt: scope.now }
    await scope.tx
      .insertInto('modelAnswers')
      .values({ learnerId, digest, ...fresh })
      .onConflict((conflict) => conflict.columns(['learnerId', 'digest']).doUpdateSet(fresh))
      .execute()
  })
}
