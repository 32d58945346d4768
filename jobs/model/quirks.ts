import OpenAI from 'openai'
import type { ChatRequest, Message } from '../../core/model.ts'

/** What a process has found out about how one model at one server wants to be asked. */
export interface Quirks {
  /** Reasoning models refuse the old name, and Ollama knows no other. */
  capName: 'max_tokens' | 'max_completion_tokens'
  /** The highest cap that the server takes. */
  highestCap: number
  /** Tokens added to each cap, since thinking counts against it. */
  headroom: number
  /** `default` until the model is seen to think, and `refused` once the server has taken none of the others. */
  effort: 'default' | (typeof EFFORTS)[number]
  format: (typeof FORMATS)[number]
  takesDetail: boolean
  takesSystemRole: boolean
}

/** A flashcard needs no thought, so the least that the model allows is asked for. */
const EFFORTS = ['none', 'minimal', 'low', 'refused'] as const
/** The system message has the schema too, and the answer is checked against it. */
const FORMATS = ['json_schema', 'json_object', 'text'] as const
const HEADROOMS = [2000, 8000, 16_000]

export function initialQuirks(baseUrl: string): Quirks {
  return {
    capName: new URL(baseUrl).hostname === 'api.openai.com' ? 'max_completion_tokens' : 'max_tokens',
    highestCap: Infinity,
    headroom: 0,
    effort: 'default',
    format: 'json_schema',
    takesDetail: true,
    takesSystemRole: true,
  }
}

export function capOf(quirks: Quirks, { maxTokens }: ChatRequest): number {
  return Math.min(maxTokens + quirks.headroom, quirks.highestCap)
}

export function bodyOf(
  model: string,
  request: ChatRequest,
  quirks: Quirks,
): OpenAI.ChatCompletionCreateParamsNonStreaming {
  const { name, messages, jsonSchema: schema } = request
  const { capName, effort, format } = quirks
  return {
    model,
    messages: messages.map((message) => toApiMessage(message, quirks)),
    [capName]: capOf(quirks, request),
    ...(format === 'json_schema' && { response_format: { type: format, json_schema: { name, strict: true, schema } } }),
    ...(format === 'json_object' && { response_format: { type: format } }),
    ...(effort !== 'default' && effort !== 'refused' && { reasoning_effort: effort }),
  }
}

function toApiMessage({ role, text, jpeg, isDetailed }: Message, quirks: Quirks): OpenAI.ChatCompletionMessageParam {
  if (!jpeg) return { role: role === 'system' && !quirks.takesSystemRole ? 'user' : role, content: text }
  const url = `data:image/jpeg;base64,${Buffer.from(jpeg).toString('base64')}`
  const detail = isDetailed ? 'high' : 'low'
  return {
    role: 'user',
    content: [
      { type: 'text', text },
      { type: 'image_url', image_url: { url, ...(quirks.takesDetail && { detail }) } },
    ],
  }
}

/** The whole body of a refused request's answer: servers agree on no place for the parameter's name. */
export function complaintIn(error: unknown): string {
  const isRefused = error instanceof OpenAI.APIError && (error.status === 400 || error.status === 422)
  return isRefused ? `${error.message} ${JSON.stringify(error.error)}` : ''
}

/** What to change after this complaint about a request with this cap. Nothing, if it is about no parameter. */
export function afterComplaint(complaint: string, sent: Quirks, cap: number): Partial<Quirks> | undefined {
  const { capName, effort, format } = sent
  if (/limit was reached/.test(complaint)) return withMoreHeadroom(sent, true)
  if (/max_(completion_|output_)?tokens/i.test(complaint)) {
    if (/too large|at most|less than|maximum|range|exceed|<=/i.test(complaint)) {
      const named = [...complaint.matchAll(/(?<![\w-])\d{4,}(?![\w-])/g)].map(Number).filter((number) => number < cap)
      return named.length > 0 ? { highestCap: Math.max(...named) } : undefined
    }
    if (complaint.includes(capName))
      return { capName: capName === 'max_tokens' ? 'max_completion_tokens' : 'max_tokens' }
  }
  if (effort !== 'default' && effort !== 'refused' && /reasoning|effort|think/i.test(complaint)) {
    return { effort: EFFORTS[EFFORTS.indexOf(effort) + 1] }
  }
  if (format !== 'text' && /response.format|json.(schema|object|mode)|structured output/i.test(complaint)) {
    return { format: FORMATS[FORMATS.indexOf(format) + 1] }
  }
  if (sent.takesDetail && /image_url\W+detail|['`]detail['`]|argument.* detail\b/.test(complaint))
    return { takesDetail: false }
  if (
    sent.takesSystemRole &&
    /role.*'system'|system (role|message|instruction)|developer instruction/i.test(complaint)
  ) {
    return { takesSystemRole: false }
  }
  return undefined
}

/** For a model that was seen to think. One that does so even when told not to may heed a low effort. */
export function withLessThinking({ effort, headroom }: Quirks): Partial<Quirks> {
  const next = effort === 'default' ? 'none' : effort === 'none' ? 'minimal' : effort
  return { effort: next, headroom: headroom || (HEADROOMS[0] ?? 0) }
}

/** For an answer that ran into its cap. Nothing, if it can be raised no further. */
export function withMoreHeadroom(sent: Quirks, thinks: boolean): Partial<Quirks> | undefined {
  const headroom = HEADROOMS.find((tokens) => tokens > sent.headroom)
  return headroom === undefined ? undefined : { ...(thinks && withLessThinking(sent)), headroom }
}
