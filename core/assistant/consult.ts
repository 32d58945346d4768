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
import { converse, mostTokensFor, printable } from './converse.ts'
import type { Prompt } from './prompt.ts'

/** On whose account a job calls the model. */
export interface Caller {
  readonly core: CoreDeps
  readonly learnerId: LearnerId
  /** Names the tap or message that asked, and so is the same when its job is repeated. */
  readonly requestId: string
  readonly timeoutMs?: number
  /** Why the call may not be made after all: a learner or a group can turn the assistant off while a job waits. */
  readonly objection?: () => Promise<Refusal | undefined>
}

interface Call<Answer> {
  /** All that the answer depends on. */
  readonly inputs: readonly (string | Uint8Array)[]
  readonly schema: z.ZodType<Answer>
  readonly mostTokens: number
  make(model: Model, deadline: AbortSignal): Promise<Spent<Answer>>
}

/** Transcription is not billed by the token everywhere, so the budget counts a recording by its size. */
const AUDIO_BYTES_PER_TOKEN = 100

/** Never call this inside a transaction. */
export function consult<Answer>(caller: Caller, prompt: Prompt<Answer>): Promise<Answer | Refusal> {
  return remembered(caller, {
    inputs: [JSON.stringify([prompt.task, prompt.data]), prompt.jpeg ?? ''],
    schema: prompt.schema,
    mostTokens: mostTokensFor(prompt),
    make: (model, deadline) => converse(model, prompt, deadline),
  })
}

export function hear(caller: Caller, recording: Recording): Promise<string | Refusal> {
  const tokens = Math.ceil(recording.bytes.length / AUDIO_BYTES_PER_TOKEN)
  return remembered(caller, {
    inputs: [recording.language ?? '', recording.bytes],
    schema: z.string(),
    mostTokens: tokens,
    async make(model, deadline) {
      const heard = await model.transcribe(recording, deadline)
      return isRefusal(heard)
        ? { result: heard, tokens: 0 }
        : { result: printable(heard) || refuse('nothing-heard'), tokens }
    },
  })
}

/** Each learner has a cache of their own, so an answer can only ever go to the one whose words it was made from. */
async function remembered<Answer>(caller: Caller, call: Call<Answer>): Promise<Answer | Refusal> {
  const { core, learnerId, requestId } = caller
  const { model, limits } = core.installation
  if (!model) return refuse('no-model')
  const objection = await caller.objection?.()
  if (objection) return objection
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

  const charge = { learnerId, key: `${requestId}:${digest}`, mostTokens: call.mostTokens }
  const answer = await charged(core, { ...charge, allowance: 'aiRequestsPerDay' }, () =>
    call.make(model, AbortSignal.timeout(caller.timeoutMs ?? limits.aiSeconds * SECOND_MS)),
  )
  if (!isRefusal(answer)) await remember(caller, digest, answer)
  return answer
}

function remember({ core, learnerId }: Caller, digest: string, answer: unknown): Promise<void> {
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
