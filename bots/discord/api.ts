import { REST, type RESTOptions, type RequestData, RequestMethod, type RouteLike } from 'discord.js'
import { DiscordError } from './errors.ts'
import type { DiscordSettings } from './settings.ts'

type Call = <Answer = unknown>(route: RouteLike, request?: RequestData) => Promise<Answer>

/** Discord's REST API. Every failure is a `DiscordError`. */
export type Api = Readonly<Record<'get' | 'post' | 'put' | 'patch' | 'delete', Call>>

const RETRY_POLICIES = {
  /** For replies that someone is waiting for: waits out rate limits and retries transient errors. */
  patient: {},
  /** One attempt. The caller waits and retries. */
  once: { retries: 0, rejectOnRateLimit: () => true, offset: 0 },
} satisfies Record<string, Partial<RESTOptions>>

export function createApi(settings: DiscordSettings, policy: keyof typeof RETRY_POLICIES): Api {
  // Turns off the SDK's global limit of 50 calls a second: it counts interaction replies, which Discord exempts, and
  // ignores other processes. Bulk sends use the adapter's pace instead, and a real 429 is still obeyed.
  const rest = new REST({ ...restOptions(settings), ...RETRY_POLICIES[policy], globalRequestsPerSecond: Infinity })
  const caller =
    (method: RequestMethod): Call =>
    async <Answer>(fullRoute: RouteLike, request?: RequestData) => {
      try {
        // The SDK forgets the token after a 401, and would report later calls as faults of its own.
        return (await rest.setToken(settings.token).request({ ...request, fullRoute, method })) as Answer
      } catch (error) {
        throw new DiscordError(error)
      }
    }
  return {
    get: caller(RequestMethod.Get),
    post: caller(RequestMethod.Post),
    put: caller(RequestMethod.Put),
    patch: caller(RequestMethod.Patch),
    delete: caller(RequestMethod.Delete),
  }
}

export function restOptions(settings: DiscordSettings): Partial<RESTOptions> {
  return { api: settings.apiRoot, makeRequest }
}

/** The SDK's own client (undici 6) cannot upload files once Bolt has installed the dispatcher of undici 7. */
const makeRequest: RESTOptions['makeRequest'] = async (url, init) => {
  try {
    return (await fetch(url, init as RequestInit)) as Awaited<ReturnType<RESTOptions['makeRequest']>>
  } catch (error) {
    if (!(error instanceof TypeError && error.cause instanceof Error)) throw error
    // fetch wraps every network error, and the SDK tries again only when it sees this code.
    throw Object.assign(new Error(error.cause.message, { cause: error.cause }), { code: 'ECONNRESET' })
  }
}
