import OpenAI from 'openai'
import { ZodError } from 'zod'
import type { Ability, ModelFault } from '../../core/model.ts'
import { refuse } from '../../core/refusal.ts'
import { causeOf } from '../../lib/errors.ts'

/** No such route or model, or none for this key. */
const MISSING_STATUSES = [403, 404, 405, 501]
const TOO_MANY_REQUESTS = 429

/** Servers agree on no status for a model without vision, so the error text is matched. */
const NO_VISION =
  /(?:not|n't) support.*(?:image|vision)|(?:image|vision).*(?:not|only) support|multimodal|required for image/i

export function faultOf(error: unknown, ability: Ability): ModelFault {
  if (error instanceof OpenAI.APIConnectionTimeoutError) return refuse('model-slow')
  if (error instanceof OpenAI.APIError && error.status === TOO_MANY_REQUESTS) return refuse('model-busy')
  // Chat is never marked unsupported, since that would turn off the whole assistant.
  return refuse(ability !== 'chat' && isUnsupported(error, ability) ? 'model-unable' : 'model-failed')
}

function isUnsupported(error: unknown, ability: Ability): boolean {
  if (error instanceof ZodError) return true
  if (!(error instanceof OpenAI.APIError)) return false
  if (ability === 'vision' && NO_VISION.test(error.message)) return true
  // A gateway answers 400 for an unknown model. For moderation that is the only cause, since any text is valid input.
  return MISSING_STATUSES.includes(error.status) || (ability === 'moderation' && error.status === 400)
}

export function causeOfFault(error: unknown): string {
  return error instanceof ZodError ? 'the answer was not of the expected kind' : causeOf(error)
}
