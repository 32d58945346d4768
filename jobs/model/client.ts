import OpenAI from 'openai'

const AZURE = /\.(openai\.azure|cognitiveservices\.azure|services\.ai\.azure)\.com$/
const OLLAMA_PORT = '11434'
const RETRIES = 1

/** The API's root and its query, from an address as people copy it: a bare host, or a whole endpoint. */
export function apiAddress(given: string): { root: string; query: Record<string, string>; isAzure: boolean } {
  const { origin, hostname, port, pathname, searchParams } = new URL(given)
  const isAzure = AZURE.test(hostname) || searchParams.has('api-version')
  const path = pathname.replace(/(\/chat\/completions)?\/*$/, '')
  const usual = AZURE.test(hostname) ? '/openai/v1' : port === OLLAMA_PORT || hostname === 'api.openai.com' ? '/v1' : ''
  return { root: origin + (path || usual), query: Object.fromEntries(searchParams), isAzure }
}

export function createClient(baseUrl: string, apiKey: string | undefined, timeoutMs: number): OpenAI {
  const { root, query, isAzure } = apiAddress(baseUrl)
  return new OpenAI({
    baseURL: root,
    defaultQuery: query,
    // The SDK will not start without a key, even where it is told to send none.
    apiKey: apiKey ?? 'none',
    defaultHeaders: apiKey ? { ...(isAzure && { 'api-key': apiKey }) } : { Authorization: null },
    maxRetries: RETRIES,
    timeout: timeoutMs,
    logLevel: 'off',
  })
}

const NOT_FOR_CHAT = /embed|bge-|minilm|rerank|whisper|transcribe|tts|moderation|guard|dall-e|image/i

/** The models that the server lists and that may chat. None if it lists none. */
export async function listChatModels(client: OpenAI, signal: AbortSignal): Promise<string[]> {
  const listed = await client.models.list({ signal }).catch(() => undefined)
  return (listed?.data ?? []).map(({ id }) => id).filter((id) => !NOT_FOR_CHAT.test(id))
}
