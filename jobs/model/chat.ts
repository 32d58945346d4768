import type OpenAI from 'openai'
import type { Logger } from 'pino'
import type { ChatRequest, Completion } from '../../core/model.ts'
import { CutOffError } from './faults.ts'
import {
  afterComplaint,
  bodyOf,
  capOf,
  complaintIn,
  initialQuirks,
  type Quirks,
  withLessThinking,
  withMoreHeadroom,
} from './quirks.ts'
import { type Reply, readReply } from './reply.ts'
import { createSizes, type Sizes, textTokens } from './sizes.ts'

/** One model's chat. It adapts to what the server refuses or cuts off, and keeps to that while the process runs. */
export interface Chat {
  readonly sizes: Sizes
  send(request: ChatRequest, signal: AbortSignal): Promise<Completion>
}

/** Enough to go through every quirk in one call. A refused request costs nothing. */
const MOST_TRIES = 12
/** Each of these is paid for. */
const MOST_CUT_OFF = 3
/** The rest allows for an estimate of the input that is too low. */
const USABLE_CONTEXT = 0.9
const CONTEXT_COMPLAINT = /context.{0,20}(length|size|window)|too many tokens|prompt is too long/i

export function createChat(client: OpenAI, model: string, contextTokens: number | undefined, log: Logger): Chat {
  const quirks = initialQuirks(client.baseURL)
  const sizes = createSizes(model, contextTokens)

  function adapt(change: Partial<Quirks>): void {
    const isNew = Object.entries(change).some(([name, value]) => Reflect.get(quirks, name) !== value)
    if (isNew) log.info({ model, ...change }, 'Adapted to the model')
    Object.assign(quirks, change)
  }

  /** Some servers refuse a cap that the context could not hold, however short the answer would be. */
  function capWithinContext(complaint: string, request: ChatRequest, refusedCap: number): number {
    const stated = /(?:length|size|window) (?:is|of) (\d+)|n_ctx\D+(\d+)/.exec(complaint)
    if (stated) sizes.setContext(Number(stated[1] ?? stated[2]))
    const cap = Math.floor((sizes.contextTokens ?? 0) * USABLE_CONTEXT) - sizes.inputTokens(request.messages)
    if (cap <= 0 || cap >= refusedCap || !sizes.fits(request)) throw new CutOffError(sizes.contextTokens)
    return cap
  }

  /** Undefined if the server refused a parameter, which has been changed. */
  async function attempt(request: ChatRequest, sent: Quirks, signal: AbortSignal): Promise<Reply | undefined> {
    try {
      return readReply(await client.chat.completions.create(bodyOf(model, request, sent), { signal }))
    } catch (error) {
      // A model that thinks may never finish a hint in time, and so never show that it does.
      if (signal.aborted && quirks.effort === 'default') adapt({ effort: 'none' })
      const complaint = complaintIn(error)
      if (CONTEXT_COMPLAINT.test(complaint)) {
        sent.highestCap = capWithinContext(complaint, request, capOf(sent, request))
        return attempt(request, sent, signal)
      }
      const change = afterComplaint(complaint, sent, capOf(sent, request))
      if (!change) throw error
      return void adapt(change)
    }
  }

  async function send(request: ChatRequest, signal: AbortSignal): Promise<Completion> {
    for (let [tries, cutOff] = [0, 0]; tries < MOST_TRIES; tries++) {
      // A copy, since other calls adapt meanwhile.
      const sent = { ...quirks }
      const reply = await attempt(request, sent, signal)
      if (!reply) continue
      const { text, isDeclined, isCutOff, thinks, tokens } = reply
      request.onUsage?.(tokens.total ?? sizes.inputTokens(request.messages) + textTokens(text))
      const cap = capOf(sent, request)
      const { overflowed } = sizes.observe(request, cap, reply)
      if (thinks) adapt(withLessThinking(sent))
      // With no count and no thinking, nothing says that a higher cap would help. The caller asks for a shorter answer.
      if (!overflowed && !(isCutOff && (thinks || tokens.output))) return { text, isDeclined }

      const change = overflowed || cap === sent.highestCap ? undefined : withMoreHeadroom(sent, thinks)
      const willThinkLess = thinks && quirks.effort !== sent.effort
      if (++cutOff === MOST_CUT_OFF || !(change || willThinkLess)) {
        throw new CutOffError(overflowed ? sizes.contextTokens : undefined)
      }
      if (change) adapt(change)
    }
    throw new Error('the server refused every form of the request')
  }

  return { sizes, send }
}
