import { type Logger, LogLevel, WebClient, type WebClientOptions } from '@slack/web-api'

/** Resolves after that long. Every wait in the adapter goes through one, so tests can decide when time is up. */
export type Sleep = (ms: number, signal?: AbortSignal) => Promise<void>

/** One installation of the app, with its API client. */
export interface Workspace {
  readonly id: string
  readonly token: string
  readonly api: WebClient
}

export const TIMEOUTS_MS = { call: 15_000, transfer: 120_000 }

const ignore = () => {}

/** The SDK's own log lines quote message bodies. Its faults reach us as errors, and are logged from there. */
export const silentLogger: Logger = {
  debug: ignore,
  info: ignore,
  warn: ignore,
  error: ignore,
  setLevel: ignore,
  setName: ignore,
  getLevel: () => LogLevel.ERROR,
}

/**
 * Turns off the SDK's retries: it would repeat a post after a 500, which can duplicate it, and stall every call after
 * one 429.
 */
export function clientOptions(apiRoot: string): WebClientOptions {
  return {
    slackApiUrl: apiRoot,
    retryConfig: { retries: 0 },
    rejectRateLimitedCalls: true,
    timeout: TIMEOUTS_MS.call,
    logger: silentLogger,
  }
}

export function webApi(apiRoot: string, token?: string): WebClient {
  return new WebClient(token, clientOptions(apiRoot))
}

/** Undefined for anything that is not JSON. */
export function parseJson(text: string): unknown {
  try {
    return JSON.parse(text)
  } catch {
    return undefined
  }
}
