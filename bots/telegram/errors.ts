import type { ApiError } from 'grammy/types'
import { SECOND_MS } from '../../lib/clock.ts'
import type { SendOutcome } from '../dialog/contract/adapter.ts'
import { networkCode, neverConnected } from '../dialog/contract/network.ts'

/**
 * Every failed call ends as one of the two errors here. grammY's own are not fit for a log: one holds the request's
 * address, with the token in it, and the other the text that was sent.
 */
export class TelegramApiError extends Error {
  override readonly name = 'TelegramRefusal'
  readonly status: number
  readonly retryAfterMs: number | undefined
  readonly movedTo: number | undefined

  constructor(method: string, { error_code, description, parameters }: ApiError) {
    super(`Telegram refused ${method}: ${error_code} ${description}`)
    this.status = error_code
    this.retryAfterMs = error_code === 429 ? (parameters?.retry_after ?? 1) * SECOND_MS : undefined
    this.movedTo = parameters?.migrate_to_chat_id
  }
}

export class TelegramNetworkError extends Error {
  override readonly name = 'TelegramSilence'
  /** Whether the call may have taken effect, so that a retry could duplicate it. */
  readonly mayDouble: boolean

  constructor(method: string, fault: unknown) {
    const code = faultCode(fault)
    super(`Telegram did not answer ${method}: ${code}`)
    this.mayDouble = method.startsWith('send') && !neverConnected(code)
  }
}

function faultCode(fault: unknown): string {
  if (!(fault instanceof Error)) return 'unknown fault'
  const code = networkCode(fault)
  if (code) return code
  if (fault.cause) return faultCode(fault.cause)
  return /timed out|timeout/.test(fault.message) ? 'timed out' : 'no readable reply'
}

export function isBadRequest(error: unknown, reason = /./): error is TelegramApiError {
  return error instanceof TelegramApiError && error.status === 400 && reason.test(error.message)
}

/** Whether Telegram turned the call down for what it held or where it went, so that nothing was posted. */
export function isRefusal(error: unknown): error is TelegramApiError {
  return error instanceof TelegramApiError && [400, 403, 413].includes(error.status) && !error.movedTo
}

/** A token of the wrong shape is a 404, since it is part of the path. */
export function isBadToken(error: unknown): boolean {
  return error instanceof TelegramApiError && (error.status === 401 || error.status === 404)
}

const CLOSED_CHAT =
  /chat not found|thread not found|TOPIC_(CLOSED|DELETED)|rights to send|CHAT_WRITE_FORBIDDEN|CHAT_RESTRICTED|PEER_ID_INVALID/

/** Telegram does not say which limit a 429 is for. Each private chat is paced, so a 429 there is taken as bot-wide. */
export function failureOutcome(error: unknown, isPrivate: boolean): Exclude<SendOutcome, { kind: 'sent' }> {
  if (error instanceof TelegramNetworkError) return { kind: error.mayDouble ? 'unsure' : 'retry', cause: error.message }
  if (!(error instanceof TelegramApiError)) throw error
  const cause = error.message
  if (error.retryAfterMs !== undefined) return { kind: 'wait', afterMs: error.retryAfterMs, everywhere: isPrivate }
  // Any other server fault may come from a gateway that had already passed the message on.
  if (error.status >= 500) return { kind: error.status === 503 ? 'retry' : 'unsure', cause }
  if (error.status === 403 || isBadToken(error) || CLOSED_CHAT.test(cause)) return { kind: 'gone', cause }
  return { kind: 'rejected', cause }
}
