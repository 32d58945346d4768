import type { Logger } from 'pino'
import { TIMEOUTS_MS } from './api.ts'
import { causeOf } from './errors.ts'
import { VERBATIM } from './messages.ts'
import type { Message } from './render.ts'

export type Reply =
  | (Message & { readonly replace_original: true })
  | (Message & { readonly replace_original: false; readonly response_type: 'ephemeral' | 'in_channel' })
  | { readonly delete_original: true }

const MAX_USES = 5

/**
 * Each command and press has a response URL that takes a few replies for half an hour. It needs no token, works where
 * the bot is not a member, and counts against no rate limit. The returned function says whether the reply was accepted.
 */
export function responseUrl(
  url: string | undefined,
  thread: string | undefined,
  log: Logger,
): (reply: Reply) => Promise<boolean> {
  let uses = 0
  return async (reply) => {
    if (!url || uses++ >= MAX_USES) return false
    try {
      const response = await fetch(url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({
          ...reply,
          ...('text' in reply && VERBATIM),
          ...('response_type' in reply && { thread_ts: thread }),
        }),
        signal: AbortSignal.timeout(TIMEOUTS_MS.call),
      })
      const isRefused = /"ok"\s*:\s*false/.test(await response.text())
      if (response.ok && !isRefused) return true
      log.warn({ status: response.status }, 'A Slack response_url refused a reply')
    } catch (error) {
      log.warn({ cause: causeOf(error) }, 'A Slack response_url could not be reached')
    }
    return false
  }
}
