import OpenAI from 'openai'
import { ZodError } from 'zod'
import type { Ability, ModelFault } from '../../core/model.ts'
import { refuse } from '../../core/refusal.ts'
import { causeOf } from '../../lib/errors.ts'

export class CutOffError extends Error {
  override readonly name = 'CutOffError'

  constructor(contextTokens: number | undefined) {
    super(
      contextTokens
        ? `the request and its answer do not fit its context of ${contextTokens} tokens`
        : 'its answer was cut off, even with a higher cap on tokens',
    )
  }
}

/** Why a call failed. */
export type Cause =
  | 'unreachable'
  | 'slow'
  | 'key'
  | 'credit'
  | 'busy'
  | 'forbidden'
  | 'no-model'
  | 'no-route'
  | 'no-vision'
  | 'filtered'
  | 'cut-off'
  | 'other'

/** Servers agree on no status for these, so the error text is matched. */
const SAYS = {
  noVision:
    /(?:not|n't) support.*(?:image|vision)|(?:image|vision).*(?:not|only) support|multimodal|required for image/i,
  noModel:
    /model_not_found|DeploymentNotFound|(model|deployment).*(not (be )?found|not exist|not a valid|deprecated|decommissioned)|(unknown|invalid|no such|access to) model|invalid value for 'model'/i,
  filtered: /content_filter|content management policy/,
}

export function causeKindOf(error: unknown, ability: Ability): Cause {
  if (error instanceof CutOffError) return 'cut-off'
  if (error instanceof OpenAI.APIConnectionTimeoutError) return 'slow'
  if (error instanceof OpenAI.APIConnectionError) return 'unreachable'
  // Something else answers at that address, such as a web page.
  if (error instanceof ZodError) return 'no-route'
  if (!(error instanceof OpenAI.APIError)) return 'other'
  const { status } = error
  const text = `${error.code} ${error.message}`
  if (status === 401) return 'key'
  if (status === 402 || (status === 429 && /insufficient_quota/.test(text))) return 'credit'
  if (status === 429) return 'busy'
  if (ability === 'vision' && SAYS.noVision.test(text)) return 'no-vision'
  if (status < 500 && SAYS.noModel.test(text)) return 'no-model'
  if (status === 400 && SAYS.filtered.test(text)) return 'filtered'
  if (status === 403) return 'forbidden'
  // Any text is valid input for moderation, so a gateway's 400 can only be about the model.
  if (status === 400 && ability === 'moderation') return 'no-model'
  return [404, 405, 501].includes(status) ? 'no-route' : 'other'
}

export function faultOf(cause: Cause, ability: Ability): ModelFault {
  switch (cause) {
    case 'slow':
    case 'busy':
    case 'cut-off':
      return refuse(`model-${cause}`)
    case 'filtered':
      return refuse('model-declined')
    case 'forbidden':
    case 'no-model':
    case 'no-route':
    case 'no-vision':
      // Chat is never marked unsupported, since that would turn off the whole assistant.
      return refuse(ability === 'chat' ? 'model-failed' : 'model-unable')
    default:
      return refuse('model-failed')
  }
}

/** The server's own words. The SDK says only "Connection error", and `fetch` only "fetch failed". */
export function textOfFault(error: unknown): string {
  if (error instanceof ZodError) return 'the answer was not of the expected kind'
  const isWrapper = error instanceof OpenAI.APIConnectionError || error instanceof TypeError
  return isWrapper && error.cause ? textOfFault(error.cause) : causeOf(error).replace(/\s+/g, ' ').slice(0, 300)
}
