import { z } from 'zod'
import type { Prompt } from '../prompt.ts'

const verdict = z.object({ isHarmful: z.boolean() })

/** For a server that has no moderation model. */
export function moderationPrompt(text: string): Prompt<z.infer<typeof verdict>> {
  return {
    name: 'moderation',
    task:
      'Say whether the text is harmful for a learner who may be a child: sexually explicit, hateful, harassing, or ' +
      'encouraging violence, self-harm or crime. Plain vocabulary and school subjects, such as history or biology, are not.',
    data: { text },
    schema: verdict,
    maxTokens: 100,
  }
}
