import { z } from 'zod'

/** A chat completion, from any of the servers that imitate OpenAI's. */
export interface Reply {
  /** Without the model's thinking. */
  readonly text: string
  readonly isDeclined: boolean
  readonly isCutOff: boolean
  readonly thinks: boolean
  readonly isFromOllama: boolean
  /** Not every server counts them. */
  readonly tokens: Readonly<Partial<Record<'input' | 'output' | 'total', number>>>
}

const count = z.number().nullish()
const parts = z.array(z.object({ type: z.string(), text: z.string().nullish() }))
const choice = z.object({
  finish_reason: z.string().nullish(),
  message: z.object({
    content: z.union([z.string(), parts]).nullish(),
    refusal: z.string().nullish(),
    reasoning: z.unknown().optional(),
    reasoning_content: z.unknown().optional(),
  }),
})
const completion = z.object({
  choices: z.tuple([choice], z.unknown()),
  system_fingerprint: z.string().nullish(),
  usage: z
    .object({
      prompt_tokens: count,
      completion_tokens: count,
      total_tokens: count,
      completion_tokens_details: z.object({ reasoning_tokens: count }).nullish(),
    })
    .nullish(),
})
/** A gateway that has already sent its status reports an upstream fault in the body. */
const lateError = z.object({ error: z.object({ message: z.string() }) })

/** Some servers leave the thinking in the text, and some of those without its opening tag. */
const THINKING = /^\s*<think>.*?(<\/think>|$)|^\s*[^{\s].*?<\/think>/s

export function readReply(body: unknown): Reply {
  const fault = lateError.safeParse(body).data
  if (fault) throw new Error(fault.error.message)
  const { choices, usage, system_fingerprint } = completion.parse(body)
  const [{ finish_reason, message }] = choices
  const { content, refusal, reasoning, reasoning_content } = message
  const whole = Array.isArray(content) ? content.map(({ text }) => text ?? '').join('') : (content ?? '')
  const text = whole.replace(THINKING, '')
  const isCutOff = finish_reason === 'length'
  const showsThinking = reasoning || reasoning_content || usage?.completion_tokens_details?.reasoning_tokens
  const [input, shown, total] = [usage?.prompt_tokens, usage?.completion_tokens, usage?.total_tokens]
  // Some servers count thinking only in the total.
  const output = input && total ? total - input : shown
  const hidesThinking = (output ?? 0) > (shown ?? Infinity)
  return {
    text,
    isDeclined: !!refusal || finish_reason === 'content_filter',
    isCutOff,
    thinks: !!showsThinking || hidesThinking || text !== whole || (isCutOff && text.trim() === ''),
    isFromOllama: system_fingerprint === 'fp_ollama',
    tokens: { input: input || undefined, output: output || undefined, total: total || undefined },
  }
}
