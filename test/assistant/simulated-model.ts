import { once } from 'node:events'
import type { AddressInfo } from 'node:net'
import { serve } from '@hono/node-server'
import { onTestFinished } from 'vitest'

/** How a kind of server differs from a plain one that takes every parameter and has only the chat route. */
export interface Traits {
  /** Any other name is a 404. */
  models?: string[]
  /** The parameter for the cap that it heeds. With `strict`, it refuses the other. */
  cap?: 'max_tokens' | 'max_completion_tokens'
  strict?: boolean
  highestCap?: number
  /** Tokens of thinking by `reasoning_effort`, with `default` for none given. Any other effort is refused. */
  thinking?: Record<string, number>
  /** Where the thinking goes. */
  shows?: 'usage' | 'total' | 'field' | 'tags'
  formats?: string[]
  /** Input and output together. Past it the answer is cut off, or with `strict` the request is refused. */
  context?: number
  fingerprint?: string
  pictureTokens?: { low: number; high: number }
}

export const OLLAMA: Traits = {
  models: ['nomic-embed-text:latest', 'qwen3:4b'],
  thinking: { default: 900, low: 900, none: 0 },
  shows: 'field',
  context: 4096,
  fingerprint: 'fp_ollama',
}

export const AZURE_REASONING: Traits = {
  cap: 'max_completion_tokens',
  strict: true,
  thinking: { default: 2500, low: 600, minimal: 0 },
  shows: 'usage',
}

const tokensOf = (text: string) => Math.ceil(text.length / 4)
const refusal = (message: string, status = 400) => Response.json({ error: { message } }, { status })

/** A model server on loopback that counts tokens and enforces its traits. `write` gives the answer to some data. */
export async function simulatedModel(traits: Traits, write: (data: never) => object) {
  const { cap: capName = 'max_tokens', strict, thinking, shows, context = Infinity, models } = traits
  const calls: {
    url: URL
    headers: Headers
    body: Record<string, unknown>
    outcome: string | number
    tokens: number
  }[] = []

  function complaintAbout(body, input: number): Response | undefined {
    const other = capName === 'max_tokens' ? 'max_completion_tokens' : 'max_tokens'
    const { model, reasoning_effort: effort, response_format: format, [capName]: cap } = body
    if (models && !models.includes(model)) return refusal(`model "${model}" not found, try pulling it first`, 404)
    if (strict && other in body) {
      return refusal(`Unsupported parameter: '${other}' is not supported with this model. Use '${capName}' instead.`)
    }
    if (cap > (traits.highestCap ?? Infinity)) {
      return refusal(
        `${capName} is too large: ${cap}. This model supports at most ${traits.highestCap} completion tokens.`,
      )
    }
    if (effort && thinking?.[effort] === undefined)
      return refusal(`Unsupported value: 'reasoning_effort' is '${effort}'.`)
    if (format && traits.formats?.includes(format.type) === false)
      return refusal('This response_format type is unavailable')
    if (strict && input + cap > context) {
      return refusal(`This model's maximum context length is ${context} tokens. However, you requested ${input + cap}.`)
    }
    return undefined
  }

  function chat(body): Response {
    const [system, { content }] = body.messages
    const [data, picture] = typeof content === 'string' ? [content] : [content[0].text, content[1].image_url]
    const pictureTokens = picture ? (traits.pictureTokens?.[picture.detail === 'low' ? 'low' : 'high'] ?? 0) : 0
    const input = tokensOf(system.content + data) + pictureTokens
    const complaint = complaintAbout(body, input)
    if (complaint) return complaint

    const isVerdict = system.content.includes('isHarmful')
    const whole = JSON.stringify(isVerdict ? { isHarmful: data.includes('vile') } : write(JSON.parse(data) as never))
    const room = Math.max(Math.min(body[capName] ?? Infinity, context - input), 0)
    const thought = Math.min(thinking?.[body.reasoning_effort ?? 'default'] ?? 0, room)
    const text = whole.slice(0, 4 * (room - thought))
    const output = thought + tokensOf(text)
    const musing = 'Hmm '.repeat(thought)
    const message = {
      content: shows === 'tags' && thought ? `<think>${musing}${text && '</think>'}${text}` : text,
      ...(shows === 'field' && { reasoning: musing }),
    }
    return Response.json({
      system_fingerprint: traits.fingerprint,
      choices: [{ finish_reason: text === whole ? 'stop' : 'length', message }],
      usage: {
        prompt_tokens: input,
        completion_tokens: shows === 'total' ? output - thought : output,
        total_tokens: input + output,
        ...(shows === 'usage' && { completion_tokens_details: { reasoning_tokens: thought } }),
      },
    })
  }

  async function answer(request: Request): Promise<Response> {
    const url = new URL(request.url)
    if (url.pathname.endsWith('/models')) return Response.json({ data: (models ?? []).map((id) => ({ id })) })
    if (!url.pathname.endsWith('/chat/completions')) return new Response('404 page not found', { status: 404 })
    const body = await request.json()
    const response = chat(body)
    const { choices, usage } = await response.clone().json()
    const outcome = choices?.[0].finish_reason ?? response.status
    calls.push({ url, headers: request.headers, body, outcome, tokens: usage?.total_tokens ?? 0 })
    return response
  }

  const server = serve({ fetch: answer, hostname: '127.0.0.1', port: 0, overrideGlobalObjects: false })
  await once(server, 'listening')
  onTestFinished(() => void server.close())
  const root = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return { calls, root, env: { OPENAI_BASE_URL: `${root}/v1` } }
}
