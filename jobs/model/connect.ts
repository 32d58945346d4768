import { fileTypeFromBuffer } from 'file-type'
import OpenAI, { toFile } from 'openai'
import type { Logger } from 'pino'
import { z } from 'zod'
import type { Ability, ChatRequest, Model, ModelFault } from '../../core/model.ts'
import { refuse } from '../../core/refusal.ts'
import { type Clock, HOUR_MS, later } from '../../lib/clock.ts'
import { type Chat, createChat } from './chat.ts'
import { createClient, listChatModels } from './client.ts'
import { type Cause, causeKindOf, faultOf, textOfFault } from './faults.ts'
import { complaintIn } from './quirks.ts'

export interface ModelSettings {
  readonly baseUrl: string
  readonly apiKey: string | undefined
  readonly voice: string
  /** An ability with no model is turned off. */
  readonly models: { readonly chat: string } & Readonly<Record<Ability, string | undefined>>
  /** The abilities whose model the operator named. The others have a default, which may give way to another. */
  readonly named: readonly Ability[]
  readonly contextTokens: number | undefined
}

export interface ConnectOptions {
  readonly clock: Clock
  readonly log: Logger
  readonly timeoutMs: number
  /** Gets the server's own error text, which may quote a card and so stays out of the log. */
  readonly onFault?: (fault: { ability: Ability; cause: Cause; text: string }) => void
}

export interface ConnectedModel extends Model {
  /** The model in use, which may stand in for a default that the server lacks. */
  nameFor(ability: Ability): string | undefined
}

const ASK_AGAIN_AFTER_MS = HOUR_MS
/** The name that most compatible servers know. */
const OLDER_TRANSCRIPTION_MODEL = 'whisper-1'

const mp3 = z.object({ ext: z.literal('mp3') })
const verdicts = z.object({ results: z.array(z.object({ flagged: z.boolean() })).nonempty() })

export function connectModel(settings: ModelSettings, options: ConnectOptions): ConnectedModel {
  const { baseUrl, apiKey, models, named, voice, contextTokens } = settings
  const { clock, log, timeoutMs, onFault } = options
  const client = createClient(baseUrl, apiKey, timeoutMs)
  const unsupportedUntil = new Map<Ability, Date>()
  const standIns = new Map<string | undefined, string>()
  const chats = new Map<string, Chat>()
  let takesInstructions = true

  const nameFor = (ability: Ability) => (!named.includes(ability) && standIns.get(models[ability])) || models[ability]

  function can(ability: Ability): boolean {
    return models[ability] !== undefined && clock.now() >= (unsupportedUntil.get(ability) ?? 0)
  }

  function chatWith(model = models.chat): Chat {
    const chat = chats.get(model) ?? createChat(client, model, contextTokens, log)
    chats.set(model, chat)
    return chat
  }

  /** Among a paid server's many models, a guess could be a costly one. */
  async function findStandIn(ability: Ability, signal: AbortSignal): Promise<string | undefined> {
    if (ability === 'transcription') return OLDER_TRANSCRIPTION_MODEL
    if (models[ability] !== models.chat || named.includes('chat')) return undefined
    const listed = await listChatModels(client, signal)
    return !apiKey || listed.length === 1 ? listed[0] : undefined
  }

  async function call<T>(ability: Ability, deadline: AbortSignal, send: (model: string) => Promise<T>) {
    const model = nameFor(ability)
    if (!model || !can(ability)) return refuse('model-unable')
    try {
      return await within(deadline, () =>
        send(model).catch(async (error: unknown) => {
          const isDefaultMissing = !named.includes(ability) && mayLackModel(causeKindOf(error, ability), ability)
          const standIn = isDefaultMissing && (await findStandIn(ability, deadline))
          if (!standIn || standIn === model) throw error
          const adopt = () => {
            log.info({ ability, model: standIn }, 'The server lacks the default model, so another is used')
            standIns.set(models[ability], standIn)
          }
          // A clip that no model can read must not change the model for good.
          if (ability !== 'transcription') adopt()
          const answer = await send(standIn)
          if (ability === 'transcription') adopt()
          return answer
        }),
      )
    } catch (error) {
      return report(ability, deadline.aborted ? 'slow' : causeKindOf(error, ability), error)
    }
  }

  function report(ability: Ability, cause: Cause, error: unknown): ModelFault {
    const fault = faultOf(cause, ability)
    if (fault.refused === 'model-unable') unsupportedUntil.set(ability, later(clock.now(), ASK_AGAIN_AFTER_MS))
    const status = error instanceof OpenAI.APIError ? error.status : undefined
    log.warn(
      { ability, model: nameFor(ability), fault: fault.refused, cause, status },
      'The model server gave no answer',
    )
    onFault?.({ ability, cause, text: textOfFault(error) })
    return fault
  }

  async function speak(model: string, input: string, language: string, signal: AbortSignal): Promise<Response> {
    const instructions = `Say this clearly, as a native speaker of the language with the tag ${language} would.`
    const request = { model, voice, input, response_format: 'mp3' } as const
    if (!takesInstructions) return client.audio.speech.create(request, { signal })
    return client.audio.speech.create({ ...request, instructions }, { signal }).catch((error: unknown) => {
      if (!complaintIn(error).includes('instructions')) throw error
      takesInstructions = false
      return speak(model, input, language, signal)
    })
  }

  const abilityFor = ({ messages }: Pick<ChatRequest, 'messages'>) =>
    messages.some(({ jpeg }) => jpeg) ? 'vision' : 'chat'

  return {
    name: models.chat,
    nameFor,
    can,
    estimate: (request) => chatWith(nameFor(abilityFor(request))).sizes.callTokens(request),
    fits: (request) => chatWith(nameFor(abilityFor(request))).sizes.fits(request),
    chat: (request, signal) => call(abilityFor(request), signal, (model) => chatWith(model).send(request, signal)),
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
        const bytes = new Uint8Array(await (await speak(model, text, language, signal)).arrayBuffer())
        mp3.parse(await fileTypeFromBuffer(bytes))
        return bytes
      }),
    isFlagged: async (input, signal) =>
      models.moderation !== undefined &&
      call('moderation', signal, async (model) => {
        const { results } = verdicts.parse(await client.moderations.create({ model, input }, { signal }))
        return results.some(({ flagged }) => flagged)
      }),
  }
}

/** A gateway that has only the older transcription model may refuse the newer one with any status and any words. */
function mayLackModel(cause: Cause, ability: Ability): boolean {
  const isVague = ['forbidden', 'no-route', 'key', 'other'].includes(cause)
  return cause === 'no-model' || (ability === 'transcription' && isVague)
}

/** Rejects at the deadline. The SDK ignores its abort signal while it sleeps for a `Retry-After`. */
function within<T>(deadline: AbortSignal, send: () => Promise<T>): Promise<T> {
  deadline.throwIfAborted()
  return new Promise((resolve, reject) => {
    deadline.addEventListener('abort', () => reject(deadline.reason), { once: true })
    send().then(resolve, reject)
  })
}
