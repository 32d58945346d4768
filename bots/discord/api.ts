import { REST, type RESTOptions, type RequestData, RequestMethod, type RouteLike } from 'discord.js'
import { DiscordError } from './errors.ts'
import type { DiscordSettings } from './settings.ts'

type Call = <Answer = unknown>(route: RouteLike, request?: RequestData) => Promise<Answer>

/** Discord's REST API. Every failure is a `DiscordError`. */
export type Api = Readonly<Record<'get' | 'post' | 'put' | 'patch' | 'delete', Call>>

const MANNERS = {
  /** Someone is waiting for a reply: rate limits are waited out and passing faults are tried again. */
  patient: {},
  /** The caller owns waiting and retrying. */
  once: { retries: 0, rejectOnRateLimit: () => true, offset: 0 },
} satisfies Record<string, Partial<RESTOptions>>

export function createApi(settings: DiscordSettings, manner: keyof typeof MANNERS): Api {
  // The SDK's own count of 50 calls a second takes in replies to interactions, which Discord exempts, and knows nothing
  // of other processes. Bulk sends keep to the adapter's pace instead, and a real 429 is still obeyed.
  const rest = new REST({ ...restOptions(settings), ...MANNERS[manner], globalRequestsPerSecond: Infinity })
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
    // fetch wraps every network fault, and the SDK tries again only when it sees this code.
    throw Object.assign(new Error(error.cause.message, { cause: error.cause }), { code: 'ECONNRESET' })
  }
}
