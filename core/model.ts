import type { Refusal } from './refusal.ts'
import type { Utterance } from './voice.ts'

export const ABILITIES = ['chat', 'vision', 'transcription', 'speech', 'moderation'] as const
export type Ability = (typeof ABILITIES)[number]

/** The setting that names each ability's model. */
export const MODEL_SETTINGS: Readonly<Record<Ability, string>> = {
  chat: 'AI_MODEL',
  vision: 'AI_VISION_MODEL',
  transcription: 'AI_TRANSCRIPTION_MODEL',
  speech: 'AI_SPEECH_MODEL',
  moderation: 'AI_MODERATION_MODEL',
}

export interface Message {
  readonly role: 'system' | 'user' | 'assistant'
  readonly text: string
  readonly jpeg?: Uint8Array
  /** Whether the picture has small print to read, which can cost ten times as much. */
  readonly isDetailed?: boolean
}

export interface ChatRequest {
  readonly name: string
  readonly messages: readonly Message[]
  readonly jsonSchema: Record<string, unknown>
  /** For the answer alone. A model that thinks is given more. */
  readonly maxTokens: number
  /** Gets the tokens of each try, also of one that was cut off. */
  readonly onUsage?: (tokens: number) => void
}

export interface Completion {
  readonly text: string
  readonly isDeclined: boolean
}

export interface Recording {
  readonly bytes: Uint8Array
  /** Servers tell the format by it. */
  readonly extension: string
  readonly language?: string
}

/** `model-unable`: the server lacks this ability. `model-cut-off`: the request is too large. The rest may pass. */
export type ModelFault = Refusal<`model-${'unable' | 'cut-off' | 'declined' | 'busy' | 'slow' | 'failed'}`>

/** A model server. Only jobs may call it, and they go through `core/assistant`, which keeps the limits. */
export interface Model {
  readonly name: string
  /** False for what the operator turned off, and for a while for what the server turned out to lack. */
  can(ability: Ability): boolean
  /** The tokens that a request will take if its answer is as long as it may be. */
  estimate(request: Pick<ChatRequest, 'messages' | 'maxTokens'>): number
  /** False if the model's context is known to be too small for it. */
  fits(request: Pick<ChatRequest, 'messages' | 'maxTokens'>): boolean
  chat(request: ChatRequest, deadline: AbortSignal): Promise<Completion | ModelFault>
  transcribe(recording: Recording, deadline: AbortSignal): Promise<string | ModelFault>
  /** Returns an MP3. */
  speak(utterance: Utterance, deadline: AbortSignal): Promise<Uint8Array | ModelFault>
  /** False for every text where the operator has turned moderation off. */
  isFlagged(text: string, deadline: AbortSignal): Promise<boolean | ModelFault>
}
