import { setTimeout as sleep } from 'node:timers/promises'
import { Api, type ApiClientOptions, HttpError } from 'grammy'
import { TelegramApiError, TelegramNetworkError } from './errors.ts'
import type { TelegramSettings } from './settings.ts'
import { post } from './transport.ts'

/** Longer than a long poll, and enough for an upload on a slow line. */
export const CALL_TIMEOUT_SECONDS = 60

/** A sleep that ends early when the signal aborts. */
export type Pause = (ms: number, signal?: AbortSignal) => Promise<void>

export const realPause: Pause = (ms, signal) => sleep(ms, undefined, { signal }).catch(() => undefined)

/** grammY's client. Given `waitOut`, it repeats a call that met a 429 for as long as that resolves to true. */
export function createClient(settings: TelegramSettings, waitOut?: (ms: number) => Promise<boolean>): Api {
  const api = new Api(settings.token, {
    apiRoot: settings.apiRoot,
    timeoutSeconds: CALL_TIMEOUT_SECONDS,
    fetch: post as unknown as ApiClientOptions['fetch'],
  })
  api.config.use(async (call, method, payload, signal) => {
    for (;;) {
      const answer = await call(method, payload, signal).catch((error: unknown) => {
        throw new TelegramNetworkError(method, error instanceof HttpError ? error.error : error)
      })
      if (answer.ok) return answer
      if (!answer.error_code) throw new TelegramNetworkError(method, undefined)
      const refusal = new TelegramApiError(method, answer)
      if (refusal.retryAfterMs === undefined || !(await waitOut?.(refusal.retryAfterMs))) throw refusal
    }
  })
  return api
}

/** grammY's types name a polyfill's signal, though it takes the standard one. */
export function clientSignal(signal: AbortSignal): Parameters<Api['getMe']>[0] {
  return signal as Parameters<Api['getMe']>[0]
}
