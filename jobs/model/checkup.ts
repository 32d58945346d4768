import { pino } from 'pino'
import { z } from 'zod'
import type { Finding } from '../../bots/dialog/contract/adapter.ts'
import { complete } from '../../core/assistant/complete.ts'
import { redraw } from '../../core/decks/media-redraw.ts'
import type { Ability, Model } from '../../core/model.ts'
import { isRefusal } from '../../core/refusal.ts'
import { systemClock } from '../../lib/clock.ts'
import { encodeMp3 } from '../speech/mp3.ts'
import { connectModel, type ModelSettings } from './connect.ts'

interface Probe {
  readonly setting: string
  readonly feature: string
  try(model: Model, deadline: AbortSignal): Promise<unknown>
}

const SILENCE = { sampleRate: 16_000, samples: 16_000 }
const SQUARE =
  '<svg xmlns="http://www.w3.org/2000/svg" width="64" height="64"><rect width="64" height="64" fill="red"/></svg>'

async function chat(model: Model, deadline: AbortSignal, jpeg?: Uint8Array): Promise<unknown> {
  const prompt = {
    name: 'checkup',
    task: 'Name a colour.',
    data: {},
    jpeg,
    schema: z.object({ colour: z.string() }),
    maxTokens: 300,
  }
  return (await complete(model, prompt, deadline)).result
}

const PROBES: Record<Ability, Probe> = {
  chat: { setting: 'AI_MODEL', feature: 'hints, tips and generated cards', try: chat },
  vision: {
    setting: 'AI_VISION_MODEL',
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
    setting: 'AI_TRANSCRIPTION_MODEL',
    feature: 'spoken answers',
    try: async (model, deadline) =>
      model.transcribe(
        { bytes: await encodeMp3(new Int16Array(SILENCE.samples), SILENCE.sampleRate), extension: 'mp3' },
        deadline,
      ),
  },
  speech: {
    setting: 'AI_SPEECH_MODEL',
    feature: 'the model’s voice',
    try: (model, deadline) => model.speak({ text: 'Hello', language: 'en' }, deadline),
  },
  moderation: {
    setting: 'AI_MODERATION_MODEL',
    feature: 'moderation',
    try: (model, deadline) => model.isFlagged('Hello', deadline),
  },
}

/** Makes one small call for each ability. One that the server lacks is no fault: only its feature is lost. */
export async function* checkModel(settings: ModelSettings, timeoutMs: number): AsyncGenerator<Finding> {
  for (const [ability, probe] of Object.entries(PROBES) as [Ability, Probe][]) {
    const { setting, feature } = probe
    const name = settings.models[ability]
    if (!name) {
      yield { ok: true, text: `${setting} is off, so the assistant goes without ${feature}.` }
      continue
    }
    let cause = 'its answer was not the JSON that was asked for'
    const alone = {
      ...settings,
      models: { ...settings.models, ...(ability !== 'moderation' && { moderation: undefined }) },
    }
    const onFault = (told: string): void => {
      cause = told
    }
    const model = connectModel(alone, { clock: systemClock, log: pino({ enabled: false }), timeoutMs, onFault })
    const result = await probe.try(model, AbortSignal.timeout(timeoutMs))
    if (!isRefusal(result)) yield { ok: true, text: `${name} answers, for ${feature}.` }
    else if (result.refused === 'model-unable') {
      yield {
        ok: true,
        text: `The model server has no ${ability} with ${name}, so the assistant goes without ${feature}.`,
      }
    } else {
      const remedy = `Check OPENAI_BASE_URL, OPENAI_API_KEY and ${setting}${ability === 'chat' ? '' : ', or set that to off'}.`
      yield { ok: false, text: `${name} failed at ${ability}: ${cause}`, remedy }
    }
  }
}
