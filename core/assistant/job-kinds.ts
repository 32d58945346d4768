import { z } from 'zod'
import { deckId, draftId, groupId, roundId } from '../../db/ids.ts'
import { DAY_MS, MINUTE_MS } from '../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../learners/outbox.ts'
import { orderSchema } from './order.ts'
import { languagePair } from './preferences.ts'
import { PICKS } from './prompts/cards.ts'
import { TIP_KINDS } from './tips.ts'

const need = z.object({
  /** The decks whose cards would be sent. */
  deckIds: z.array(deckId).readonly().optional(),
  /** The group in whose chat it was asked. */
  groupId: groupId.optional(),
})

/** What a request must be allowed, both when it is made and when its job runs. */
export type Need = z.infer<typeof need>

/** What every task that calls the model carries. `act` is the learner's `lastAct` when they asked. */
const asked = { requestId: z.string(), act: z.number(), need: need.optional() }
export type Asked = z.infer<z.ZodObject<typeof asked>>

const at = z.object({ id: roundId, step: z.int() })
const refusal = z.object({ refused: z.string(), facts: z.record(z.string(), z.union([z.string(), z.number()])) })

function task<Data>(name: string, lane: TaskKind['lane'], schema: z.ZodType<Data>): TaskKind<Data> {
  return { name, lane, schema }
}

/** Worth showing only while the learner is still looking at it. */
function fleeting<Data>(name: string, schema: z.ZodType<Data>): NoticeKind<Data> {
  return { name, schema, expiresAfterMs: 5 * MINUTE_MS, whenUnsure: 'drop', urgency: 'reply' }
}

function lasting<Data>(name: string, schema: z.ZodType<Data>): NoticeKind<Data> {
  return { name, schema, expiresAfterMs: DAY_MS, whenUnsure: 'repeat', urgency: 'reply' }
}

export const whatIsSent = lasting('assistant-explained', z.object({}))

export const writeNudge = task('write-nudge', 'hints', z.object({ ...asked, at }))
export const nudgeFinished = fleeting('nudge-settled', z.object({ at }))

export const writeTip = task('write-tip', 'hints', z.object({ ...asked, at, kind: z.enum(TIP_KINDS) }))
export const tipWritten = fleeting('tip-written', z.object({ act: z.number(), at, tip: z.union([z.int(), refusal]) }))

export const hearAnswer = task('hear-answer', 'hints', z.object({ ...asked, at, handle: z.string() }))
export const answerHeard = lasting('answer-heard', z.object({ at, heard: z.union([z.string(), refusal]) }))

export const proposeCard = task('propose-card', 'hints', z.object({ ...asked, draftId }))
export const cardProposed = fleeting(
  'card-proposed',
  z.object({ act: z.number(), draftId, refusal: refusal.optional() }),
)

const commission = z.discriminatedUnion('from', [
  z.object({ from: z.literal('topic'), order: orderSchema, languages: languagePair }),
  z.object({ from: z.literal('deck'), deckId }),
  /** The draft that holds the file or the text. It stays as it is. */
  z.object({ from: z.literal('text'), sourceId: draftId, picking: z.enum(PICKS) }),
  /** Likewise a draft whose words have no meanings, and one whose pages have no text to trust. */
  z.object({ from: z.literal('words'), sourceId: draftId }),
  z.object({ from: z.literal('pages'), sourceId: draftId }),
])

/** What the model is to make a draft from. */
export type DraftRequest = z.infer<typeof commission>

const share = z.object({ done: z.int(), total: z.int() })

export const writeDraft = task('write-draft', 'model', z.object({ ...asked, draftId, commission }))
/** With a `share`, only so much of the material was worked through. */
export const draftWritten = lasting(
  'draft-written',
  z.object({ draftId, commission, refusal: refusal.optional(), share: share.optional() }),
)

export const writeExamples = task('write-examples', 'model', z.object({ ...asked, draftId, attempt: z.int() }))

/** `isScene` once the learner has said that it is one. */
export const lookAtPhoto = task(
  'look-at-photo',
  'model',
  z.object({ ...asked, draftId, attempt: z.int(), isScene: z.boolean() }),
)
export const photoSeen = lasting('photo-seen', z.object({ draftId, refusal: refusal.optional() }))
