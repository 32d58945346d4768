import type { ChatRequest, Message } from '../../core/model.ts'
import { sum } from '../../lib/statistics.ts'
import type { Reply } from './reply.ts'

/** Estimates of what a model's calls take, corrected by what its server reports. */
export interface Sizes {
  inputTokens(messages: readonly Message[]): number
  /** The input and a whole answer, with the thinking that the model last did. */
  callTokens(request: Pick<ChatRequest, 'messages' | 'maxTokens'>): number
  /** Whether the input and an answer of the usual length fit the context, as far as that is known. */
  fits(request: Pick<ChatRequest, 'messages' | 'maxTokens'>): boolean
  readonly contextTokens: number | undefined
  /** Learns from a reply, and says whether the context was too small for it. */
  observe(request: ChatRequest, cap: number, reply: Reply): { overflowed: boolean }
  setContext(tokens: number): void
}

/** Counting bytes makes up for the scripts that take more tokens a letter. */
const BYTES_PER_TOKEN = 3.5
/** A prompt's `maxTokens` allows for long cards. */
const USUAL_PART_OF_CAP = 0.6
/** A server's count of a cut-off answer may fall a little short of the cap. */
const NEAR_CAP = 0.9
/** Its default on a small machine. Its OpenAI-compatible API can neither tell nor change it. */
const OLLAMA_CONTEXT = 4096
const SMALLEST_CONTEXT = 2048

/** At low detail, and a page at high. gpt-4o-mini counts a picture about 33 times as high as other models do. */
function pictureTokensOf(model: string): { low: number; high: number } {
  return /gpt-4o-mini/.test(model) ? { low: 2833, high: 36_835 } : { low: 1000, high: 2500 }
}

export function textTokens(text: string): number {
  return Math.ceil(Buffer.byteLength(text) / BYTES_PER_TOKEN)
}

export function createSizes(model: string, statedContext: number | undefined): Sizes {
  const pictureTokens = pictureTokensOf(model)
  let contextTokens = statedContext
  let thinkingTokens = 0

  const wordsIn = (messages: readonly Message[]) => sum(messages.map(({ text }) => textTokens(text)))
  const detailOf = (messages: readonly Message[]) =>
    messages.flatMap(({ jpeg, isDetailed }) => (jpeg ? (isDetailed ? 'high' : 'low') : []))[0] as
      | 'high'
      | 'low'
      | undefined

  function inputTokens(messages: readonly Message[]): number {
    const detail = detailOf(messages)
    return wordsIn(messages) + (detail ? pictureTokens[detail] : 0)
  }

  return {
    inputTokens,
    callTokens: ({ messages, maxTokens }) => inputTokens(messages) + maxTokens + thinkingTokens,
    fits: ({ messages, maxTokens }) =>
      wordsIn(messages) + maxTokens * USUAL_PART_OF_CAP + thinkingTokens <= (contextTokens ?? Infinity),
    get contextTokens() {
      return contextTokens
    },
    setContext(tokens) {
      contextTokens = Math.max(tokens, SMALLEST_CONTEXT)
    },
    observe({ messages }, cap, { tokens: { input, output, total = 0 }, text, thinks, isCutOff, isFromOllama }) {
      const detail = detailOf(messages)
      if (detail && input) pictureTokens[detail] = Math.max(input - wordsIn(messages), 0)
      thinkingTokens = thinks && output ? Math.max(output - textTokens(text), 0) : 0
      if (isFromOllama) contextTokens ??= OLLAMA_CONTEXT
      if (contextTokens) contextTokens = Math.max(contextTokens, total)

      const isOutputCut =
        isCutOff && output !== undefined && output < cap * NEAR_CAP && total >= SMALLEST_CONTEXT * NEAR_CAP
      if (isOutputCut && !detail) this.setContext(total)
      // Ollama drops the start of an input that is too long, and says nothing.
      const isInputCut = isFromOllama && wordsIn(messages) > (contextTokens ?? Infinity)
      return { overflowed: isOutputCut || isInputCut }
    },
  }
}
