import { WebAPIHTTPError, WebAPIPlatformError, WebAPIRateLimitedError } from '@slack/web-api'
import { SECOND_MS } from '../../lib/clock.ts'
import { SettingError } from '../../lib/errors.ts'
import type { SendOutcome } from '../dialog/contract/adapter.ts'
import { networkCode, neverConnected } from '../dialog/contract/network.ts'

export type Failure = Exclude<SendOutcome, { kind: 'sent' }>

const DEAD_TOKEN = ['token_revoked', 'token_expired', 'account_inactive', 'invalid_auth', 'not_authed', 'team_disabled']

/** Slack's error codes by what they mean for the message. Any other code is `rejected`. */
const CODES = {
  gone: [
    ...DEAD_TOKEN,
    'channel_not_found',
    'not_in_channel',
    'is_archived',
    'restricted_action',
    'restricted_action_read_only_channel',
    'restricted_action_thread_only_channel',
    'posting_to_channel_denied',
    'messages_tab_disabled',
    'app_access_restricted',
    'ekm_access_denied',
    'cannot_dm_bot',
    'user_disabled',
    'user_not_found',
    'user_not_visible',
    'team_not_found',
  ],
  retry: [
    'service_unavailable',
    'request_timeout',
    'ratelimited',
    'rate_limited',
    'team_added_to_org',
    'org_login_required',
    'external_channel_migrating',
  ],
  unsure: ['fatal_error', 'internal_error'],
}

/** Slack's error code, if it rejected the call. A network error has none. */
export function refusalCode(error: unknown): string | undefined {
  // The SDK passes off any body that is not JSON, such as a proxy's page, as the code.
  return error instanceof WebAPIPlatformError && /^[a-z\d_]{1,80}$/.test(error.data.error)
    ? error.data.error
    : undefined
}

export function isDeadToken(error: unknown): boolean {
  return DEAD_TOKEN.includes(refusalCode(error) ?? '')
}

/** A few words that are safe to log: never a token, an address or a body. */
export function causeOf(error: unknown): string {
  if (error instanceof SettingError) return error.message
  if (error instanceof WebAPIPlatformError) return refusalCode(error) ?? 'unreadable answer'
  if (error instanceof WebAPIRateLimitedError) return 'ratelimited'
  if (error instanceof WebAPIHTTPError) return `HTTP ${error.statusCode}`
  if (!(error instanceof Error)) return 'connection closed'
  if (error.cause instanceof Error) return causeOf(error.cause)
  return networkCode(error) ?? error.name
}

/** Classifies a failed post by whether it is safe to retry. */
export function classify(error: unknown): Failure {
  if (error instanceof WebAPIRateLimitedError) {
    // A 429 does not say which limit was met. A channel's own clears within a second; the workspace's does not.
    return { kind: 'wait', afterMs: error.retryAfter * SECOND_MS, everywhere: error.retryAfter > 1 }
  }
  const cause = causeOf(error)
  if (refusalCode(error)) {
    const kind = (['gone', 'retry', 'unsure'] as const).find((kind) => CODES[kind].includes(cause))
    return { kind: kind ?? 'rejected', cause }
  }
  if (error instanceof WebAPIHTTPError && error.statusCode === 413) return { kind: 'rejected', cause }
  const turnedAway = error instanceof WebAPIHTTPError && (error.statusCode < 500 || error.statusCode === 503)
  return { kind: turnedAway || neverConnected(cause) ? 'retry' : 'unsure', cause }
}

/** Whether a retry would be rejected in the same way. */
export function isFinal(error: unknown): boolean {
  return ['gone', 'rejected'].includes(classify(error).kind)
}
