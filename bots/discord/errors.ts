import { RESTJSONErrorCodes as Code, DiscordAPIError, HTTPError, RateLimitError } from 'discord.js'
import { MINUTE_MS, SECOND_MS } from '../../lib/clock.ts'
import { SettingError } from '../../lib/errors.ts'
import type { SendOutcome } from '../dialog/contract/adapter.ts'
import { networkCode, neverConnected } from '../dialog/contract/network.ts'

export const TOKEN_REMEDY = 'Reset the token on the Bot page of the Developer Portal, and copy the new one.'

const WAIT_MS = { unstated: SECOND_MS, tooManyNewChats: 10 * MINUTE_MS }

/** Discord promises to remember a nonce for "a few minutes". */
const NONCE_LIFE_MS = 2 * MINUTE_MS

const GONE = [
  Code.CannotSendMessagesToThisUser,
  Code.CannotSendMessagesToThisUserDueToHavingNoMutualGuilds,
  Code.UnknownUser,
  Code.UnknownChannel,
  Code.UnknownGuild,
  Code.MissingAccess,
  Code.MissingPermissions,
  Code.InvalidActionOnArchivedThread,
  Code.ThreadLocked,
]

type Fault =
  | { readonly kind: 'refused'; readonly status: number; readonly code: number | string }
  | { readonly kind: 'limited'; readonly afterMs: number; readonly everywhere: boolean }
  | { readonly kind: 'passing'; readonly mayHaveArrived: boolean }

/** Safe to log. The SDK's own errors carry the address, which may hold an interaction's token, and the card's text. */
export class DiscordError extends Error {
  override readonly name = 'DiscordError'
  readonly fault: Fault

  constructor(error: unknown) {
    const [message, fault] = describe(error)
    super(message)
    this.fault = fault
  }
}

function describe(error: unknown): [string, Fault] {
  if (error instanceof DiscordAPIError) {
    const { status, code, message } = error
    return [`Discord refused: ${message} (${code})`, { kind: 'refused', status, code }]
  }
  if (error instanceof RateLimitError) {
    const afterMs = error.retryAfter > 0 ? Math.ceil(error.retryAfter) : WAIT_MS.unstated
    return ['Discord asked to slow down', { kind: 'limited', afterMs, everywhere: error.global }]
  }
  if (error instanceof HTTPError) {
    return [`Discord answered HTTP ${error.status}`, { kind: 'passing', mayHaveArrived: error.status !== 503 }]
  }
  const cause = error instanceof Error ? error.message : 'unknown cause'
  return [
    `Discord did not answer: ${cause}`,
    { kind: 'passing', mayHaveArrived: !neverConnected(networkCode(error) ?? '') },
  ]
}

/** Whether Discord rejected the request, so that a retry is useless. With `code`, whether for that reason. */
export function isRefusal(error: unknown, code?: Code): boolean {
  return error instanceof DiscordError && error.fault.kind === 'refused' && (!code || error.fault.code === code)
}

export function badTokenSetting(): SettingError {
  return new SettingError('DISCORD_BOT_TOKEN', `Discord does not accept it. ${TOKEN_REMEDY}`)
}

export function isBadToken(error: unknown): boolean {
  return error instanceof DiscordError && error.fault.kind === 'refused' && error.fault.status === 401
}

/** Never `unsure`: every send carries an enforced nonce, so a prompt retry cannot duplicate it. */
export function outcomeOf(error: DiscordError): SendOutcome {
  const { fault, message: cause } = error
  switch (fault.kind) {
    case 'passing':
      return { kind: 'retry', cause, ...(fault.mayHaveArrived && { safeForMs: NONCE_LIFE_MS }) }
    case 'limited':
      return { kind: 'wait', afterMs: fault.afterMs, everywhere: fault.everywhere }
    case 'refused':
      if (fault.code === Code.OpeningDirectMessagesTooFast) {
        return { kind: 'wait', afterMs: WAIT_MS.tooManyNewChats, everywhere: false }
      }
      return { kind: isBadToken(error) || GONE.some((code) => code === fault.code) ? 'gone' : 'rejected', cause }
  }
}
