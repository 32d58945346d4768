import { pino } from 'pino'
import { z } from 'zod'
import type { Finding } from '../../bots/dialog/contract/adapter.ts'
import { ask, moderate } from '../../core/assistant/complete.ts'
import { redraw } from '../../core/decks/media-redraw.ts'
import { ABILITIES, type Ability, MODEL_SETTINGS, type Model } from '../../core/model.ts'
import { isRefusal } from '../../core/refusal.ts'
import { systemClock } from '../../lib/clock.ts'
import { encodeMp3 } from '../speech/mp3.ts'
import { createClient, listChatModels } from './client.ts'
import { connectModel, type ModelSettings } from './connect.ts'
import type { Cause } from './faults.ts'

interface Probe {
  readonly feature: string
  try(model: Model, deadline: AbortSignal): Promise<unknown>
}

const SILENCE = { sampleRate: 16_000, samples: 16_000 }
const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><rect width="64" height="64" fill="red"/></svg>'

function chat(model: Model, deadline: AbortSignal, jpeg?: Uint8Array): Promise<unknown> {
  const prompt = {
    name: 'checkup',
    task: 'Name a colour.',
    data: {},
    jpeg,
    schema: z.object({ colour: z.string() }),
    maxTokens: 300,
  }
  return ask({ model, deadline }, prompt)
}

const PROBES: Record<Ability, Probe> = {
  chat: { feature: 'hints, tips and generated cards', try: chat },
  vision: {
    feature: 'words from photos',
    async try(model, deadline) {
      const jpeg = await redraw({
        file: Buffer.from(SQUARE),
        mimeType: 'image/jpeg',
        maxSide: 64,
        maxRatio: 1,
        jpegQuality: 80,
      })
      if (!jpeg) throw new Error('The test picture could not be drawn')
      return chat(model, deadline, jpeg)
    },
  },
  transcription: {
    feature: 'spoken answers',
    try: async (model, deadline) =>
      model.transcribe(
        { bytes: await encodeMp3(new Int16Array(SILENCE.samples), SILENCE.sampleRate), extension: 'mp3' },
        deadline,
      ),
  },
  speech: {
    feature: 'the model’s voice',
    try: (model, deadline) => model.speak({ text: 'Hello', language: 'en' }, deadline),
  },
  moderation: {
    feature: 'moderation',
    try: (model, deadline) => moderate({ model, deadline }, 'Hello'),
  },
}

const MOST_MODELS_LISTED = 8

/** By the cause of a failure, given the setting that names the model. */
const REMEDIES: Record<Cause, (setting: string) => string> = {
  unreachable: () =>
    'Check that the server runs, and OPENAI_BASE_URL. In a container, localhost is the container itself.',
  slow: () => 'Choose a quicker model, or raise LIMIT_AI_SECONDS.',
  key: () => 'Check OPENAI_API_KEY, and that it is for the server in OPENAI_BASE_URL.',
  credit: () => 'Add credit to the account of OPENAI_API_KEY.',
  busy: () => 'The server is limiting the rate of this key. Try again in a minute.',
  forbidden: (setting) => `This key may not use that model, or not from here. Check its permissions, and ${setting}.`,
  'no-model': (setting) => `Set ${setting} to a model that the server has; on Azure, to a deployment’s name.`,
  'no-route': (setting) =>
    setting === MODEL_SETTINGS.chat
      ? 'Check OPENAI_BASE_URL, which usually ends in /v1.'
      : 'The server has no such API.',
  'no-vision': (setting) => `Set ${setting} to a model that can see.`,
  filtered: () => 'The server’s content filter refuses even a harmless request.',
  'cut-off': () => 'Choose a model that thinks less, or give it a larger context (in Ollama, OLLAMA_CONTEXT_LENGTH).',
  other: (setting) => `If that lasts, set ${setting} to another model.`,
}

/**
 * Makes one small call for each ability. A server may lack an API that the operator did not ask for, and then only its
 * feature is lost. A wrong name or a refused key is a fault.
 */
export async function* checkModel(settings: ModelSettings, timeoutMs: number): AsyncGenerator<Finding> {
  const faults: { cause: Cause; text: string }[] = []
  const log = pino({ enabled: false })
  const model = connectModel(settings, { clock: systemClock, log, timeoutMs, onFault: (fault) => faults.push(fault) })

  for (const ability of ABILITIES) {
    const [setting, { feature, try: probe }] = [MODEL_SETTINGS[ability], PROBES[ability]]
    if (!settings.models[ability]) {
      yield { ok: true, text: `${setting} is off, so the assistant goes without ${feature}.` }
      continue
    }
    const result = await probe(model, AbortSignal.timeout(timeoutMs))
    const [fault, ofChatModel] = faults.splice(0)
    const name = model.nameFor(ability)
    if (!fault && !isRefusal(result)) {
      yield { ok: true, text: `${name} answers, for ${feature}.` }
      continue
    }
    const isAbsent = fault && ['no-route', 'no-vision'].includes(fault.cause) && !settings.named.includes(ability)
    const isModerated = ability === 'moderation' && !isRefusal(result)
    const standIn = `${model.nameFor('chat')} does that instead, with a second call for each answer.`
    if (isAbsent && (isModerated || (ability !== 'chat' && ability !== 'moderation'))) {
      const outcome = isModerated ? standIn : `the assistant goes without ${feature}.`
      yield { ok: true, text: `The model server has no ${ability} with ${name}, so ${outcome}` }
      continue
    }
    const { cause = 'other', text = 'its answer was not the JSON that was asked for' } =
      (isAbsent && ability !== 'chat' ? ofChatModel : fault) ?? {}
    const remedy = [
      REMEDIES[cause](setting),
      ability === 'chat' && cause === 'no-model' && (await modelsOnOffer(settings, timeoutMs)),
      ability !== 'chat' && `To go without ${feature}, set ${setting} to off.`,
      isModerated && `Until then, ${standIn}`,
    ]
    yield { ok: false, text: `${name} failed at ${ability}: ${text}`, remedy: remedy.filter(Boolean).join(' ') }
    // The other abilities would fail in the same way.
    if (ability === 'chat' && ['unreachable', 'key', 'credit', 'no-route'].includes(cause)) return
  }
}

async function modelsOnOffer({ baseUrl, apiKey }: ModelSettings, timeoutMs: number): Promise<string | false> {
  const listed = await listChatModels(createClient(baseUrl, apiKey, timeoutMs), AbortSignal.timeout(timeoutMs))
  return listed.length > 0 && `It lists ${listed.slice(0, MOST_MODELS_LISTED).join(', ')}.`
}
