import { z } from 'zod'
import { deckId, draftId, groupId, roundId } from '../../db/ids.ts'
import { DAY_MS } from '../../lib/clock.ts'
import type { NoticeKind, TaskKind } from '../learners/outbox.ts'
import { deckRequestSchema } from './deck-request.ts'
import { languagePair } from './preferences.ts'
import { PICKS } from './prompts/cards.ts'
import { TIP_KINDS } from './tips.ts'

const need = z.object({
  /** The decks whose cards would be sent. */
  deckIds: z.array(deckId).readonly().optional(),
  /** The group in whose chat it was asked. */
  groupId: groupId.optional(),
})

/** What the access check needs to know. It runs when the request is made, and again in its job. */
export type AccessContext = z.infer<typeof need>

/** The fields of every task that calls the model. `act` is the learner's `lastActionMs` when they asked. */
const asked = { requestId: z.string(), act: z.number(), need: need.optional() }
export type ModelTaskData = z.infer<z.ZodObject<typeof asked>>

const at = z.object({ id: roundId, step: z.int() })
const refusal = z.object({ refused: z.string(), facts: z.record(z.string(), z.union([z.string(), z.number()])) })

function task<Data>(name: string, lane: TaskKind['lane'], schema: z.ZodType<Data>): TaskKind<Data> {
  return { name, lane, schema }
}

/** Most take the place of a message that says the model is at work, so they are worth sending even late. */
function durableNotice<Data>(name: string, schema: z.ZodType<Data>): NoticeKind<Data> {
  return { name, schema, expiresAfterMs: DAY_MS, whenUnsure: 'repeat', urgency: 'reply' }
}

export const whatIsSent = durableNotice('assistant-explained', z.object({}))

/** With `showsWait`, the asker's message says that a nudge is coming, and the notice then has the request's `act`. */
export const writeNudge = task(
  'write-nudge',
  'hints',
  z.object({ ...asked, at, showsWait: z.boolean().default(false) }),
)
export const nudgeFinished = durableNotice('nudge-settled', z.object({ at, act: z.number().optional() }))

export const writeTip = task('write-tip', 'hints', z.object({ ...asked, at, kind: z.enum(TIP_KINDS) }))
export const tipWritten = durableNotice(
  'tip-written',
  z.object({ act: z.number(), at, tip: z.union([z.int(), refusal]) }),
)

export const hearAnswer = task('hear-answer', 'hints', z.object({ ...asked, at, handle: z.string() }))
export const answerHeard = durableNotice('answer-heard', z.object({ at, heard: z.union([z.string(), refusal]) }))

export const proposeCard = task('propose-card', 'hints', z.object({ ...asked, draftId }))
export const cardProposed = durableNotice(
  'card-proposed',
  z.object({ act: z.number(), draftId, refusal: refusal.optional() }),
)

const draftRequest = z.discriminatedUnion('from', [
  z.object({ from: z.literal('topic'), order: deckRequestSchema, languages: languagePair }),
  z.object({ from: z.literal('deck'), deckId }),
  /** The draft that holds the file or the text. It stays as it is. */
  z.object({ from: z.literal('text'), sourceId: draftId, picking: z.enum(PICKS) }),
  /** `sourceId` likewise: a draft of words with no meanings, or of pages with no reliable text. */
  z.object({ from: z.literal('words'), sourceId: draftId }),
  z.object({ from: z.literal('pages'), sourceId: draftId }),
])

/** What the model is to make a draft from. */
export type DraftRequest = z.infer<typeof draftRequest>

const share = z.object({ done: z.int(), total: z.int() })

/** Queued jobs store the request under the key `commission`, and a topic's details under `order`. */
export const writeDraft = task('write-draft', 'model', z.object({ ...asked, draftId, commission: draftRequest }))
/** `share` is present when only that part of the material was processed. */
export const draftWritten = durableNotice(
  'draft-written',
  z.object({ draftId, commission: draftRequest, refusal: refusal.optional(), share: share.optional() }),
)

export const writeExamples = task('write-examples', 'model', z.object({ ...asked, draftId, attempt: z.int() }))

/** `isScene` is set once the learner has said that the photo shows objects, and not a word list or a code. */
export const lookAtPhoto = task(
  'look-at-photo',
  'model',
  z.object({ ...asked, draftId, attempt: z.int(), isScene: z.boolean() }),
)
export const photoSeen = durableNotice('photo-seen', z.object({ draftId, refusal: refusal.optional() }))
