import { fileTypeFromBuffer } from 'file-type'
import OpenAI, { toFile } from 'openai'
import type { Logger } from 'pino'
import { z } from 'zod'
import type { Ability, Message, Model, ModelFault } from '../../core/model.ts'
import { refuse } from '../../core/refusal.ts'
import { type Clock, HOUR_MS, later } from '../../lib/clock.ts'
import { causeOfFault, faultOf } from './faults.ts'

export interface ModelSettings {
  readonly baseUrl: string
  readonly apiKey: string | undefined
  readonly voice: string
  /** An ability with no model is turned off. */
  readonly models: { readonly chat: string } & Readonly<Record<Ability, string | undefined>>
}

export interface ConnectOptions {
  readonly clock: Clock
  readonly log: Logger
  readonly timeoutMs: number
  /** Gets the server's own error text, which may quote a card and so stays out of the log. */
  readonly onFault?: (cause: string) => void
}

const CALLS = { retries: 1, askAgainAfterMs: HOUR_MS }

const mp3 = z.object({ ext: z.literal('mp3') })
const verdicts = z.object({ results: z.array(z.object({ flagged: z.boolean() })) })

export function connectModel(settings: ModelSettings, { clock, log, timeoutMs, onFault }: ConnectOptions): Model {
  const { baseUrl, apiKey, models, voice } = settings
  const client = new OpenAI({
    baseURL: baseUrl,
    // The SDK will not start without a key, even where it is told to send none.
    apiKey: apiKey ?? 'none',
    defaultHeaders: apiKey ? {} : { Authorization: null },
    maxRetries: CALLS.retries,
    timeout: timeoutMs,
    logLevel: 'off',
  })
  // OpenAI's newer models refuse the old name, and Ollama knows no other.
  const tokenCap = new URL(baseUrl).hostname === 'api.openai.com' ? 'max_completion_tokens' : 'max_tokens'
  const unsupportedUntil = new Map<Ability, Date>()

  function can(ability: Ability): boolean {
    return models[ability] !== undefined && clock.now() >= (unsupportedUntil.get(ability) ?? 0)
  }

  async function call<T>(
    ability: Ability,
    deadline: AbortSignal,
    send: (model: string) => Promise<T>,
  ): Promise<T | ModelFault> {
    const model = models[ability]
    if (!model || !can(ability)) return refuse('model-unable')
    try {
      return await within(deadline, () => send(model))
    } catch (error) {
      const fault = deadline.aborted ? refuse('model-slow') : faultOf(error, ability)
      if (fault.refused === 'model-unable') unsupportedUntil.set(ability, later(clock.now(), CALLS.askAgainAfterMs))
      const status = error instanceof OpenAI.APIError ? error.status : undefined
      log.warn({ ability, fault: fault.refused, status }, 'The model server gave no answer')
      onFault?.(causeOfFault(error))
      return fault
    }
  }

  return {
    name: models.chat,
    can,
    chat: ({ name, messages, jsonSchema, maxTokens }, signal) =>
      call(messages.some(({ jpeg }) => jpeg) ? 'vision' : 'chat', signal, async (model) => {
        const format = { type: 'json_schema', json_schema: { name, strict: true, schema: jsonSchema } } as const
        const { choices, usage } = await client.chat.completions.create(
          { model, messages: messages.map(toApiMessage), response_format: format, [tokenCap]: maxTokens },
          { signal },
        )
        const [choice] = choices
        return {
          text: choice?.message.content ?? '',
          isDeclined: !!choice?.message.refusal || choice?.finish_reason === 'content_filter',
          tokens: usage?.total_tokens,
        }
      }),
    transcribe: ({ bytes, extension, language }, signal) =>
      call('transcription', signal, async (model) => {
        const file = await toFile(bytes, `answer.${extension}`)
        const code = /^[a-z]{2}\b/.exec(language ?? '')?.[0]
        const heard = await client.audio.transcriptions.create(
          { model, file, ...(code && { language: code }) },
          { signal },
        )
        return z.string().parse(heard.text)
      }),
    speak: ({ text, language }, signal) =>
      call('speech', signal, async (model) => {
        const instructions = `Say this clearly, as a native speaker of the language with the tag ${language} would.`
        const request = { model, voice, input: text, instructions, response_format: 'mp3' } as const
        const bytes = new Uint8Array(await (await client.audio.speech.create(request, { signal })).arrayBuffer())
        mp3.parse(await fileTypeFromBuffer(bytes))
        return bytes
      }),
    isFlagged: (input, signal) =>
      call('moderation', signal, async (model) => {
        const { results } = verdicts.parse(await client.moderations.create({ model, input }, { signal }))
        return results.some(({ flagged }) => flagged)
      }),
  }
}

function toApiMessage({ role, text, jpeg }: Message): OpenAI.ChatCompletionMessageParam {
  if (!jpeg) return { role, content: text }
  const url = `data:image/jpeg;base64,${Buffer.from(jpeg).toString('base64')}`
  return {
    role: 'user',
    content: [
      { type: 'text', text },
      { type: 'image_url', image_url: { url } },
    ],
  }
}

/** Rejects at the deadline. The SDK ignores its abort signal while it sleeps for a `Retry-After`. */
function within<T>(deadline: AbortSignal, send: () => Promise<T>): Promise<T> {
  deadline.throwIfAborted()
  return new Promise((resolve, reject) => {
    deadline.addEventListener('abort', () => reject(deadline.reason), { once: true })
    send().then(resolve, reject)
  })
}
