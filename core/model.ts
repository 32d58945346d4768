import type { Refusal } from './refusal.ts'
import type { Utterance } from './voice.ts'

export type Ability = 'chat' | 'vision' | 'speech' | 'transcription' | 'moderation'

export interface Message {
  readonly role: 'system' | 'user' | 'assistant'
  readonly text: string
  readonly jpeg?: Uint8Array
}

export interface ChatRequest {
  readonly name: string
  readonly messages: readonly Message[]
  readonly jsonSchema: Record<string, unknown>
  readonly maxTokens: number
}

export interface Completion {
  readonly text: string
  readonly isDeclined: boolean
  /** Not every server counts them. */
  readonly tokens: number | undefined
}

export interface Recording {
  readonly bytes: Uint8Array
  /** Servers tell the format by it. */
  readonly extension: string
  readonly language?: string
}

/** `model-unable`: the server lacks this ability. The others may be transient. */
export type ModelFault = Refusal<'model-unable' | 'model-busy' | 'model-slow' | 'model-failed'>

/** A model server. Only jobs may call it, and they go through `core/assistant`, which keeps the limits. */
export interface Model {
  readonly name: string
  /** False for what the operator turned off, and for a while for what the server turned out to lack. */
  can(ability: Ability): boolean
  chat(request: ChatRequest, deadline: AbortSignal): Promise<Completion | ModelFault>
  transcribe(recording: Recording, deadline: AbortSignal): Promise<string | ModelFault>
  /** Returns an MP3. */
  speak(utterance: Utterance, deadline: AbortSignal): Promise<Uint8Array | ModelFault>
  isFlagged(text: string, deadline: AbortSignal): Promise<boolean | ModelFault>
}
