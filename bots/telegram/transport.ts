import * as http from 'node:http'
import * as https from 'node:https'
import { pipeline, type Readable } from 'node:stream'
import { proxyAgentFor } from '../../lib/proxy/use-proxy.ts'

interface Call {
  readonly headers: http.OutgoingHttpHeaders
  readonly body: string | Readable
  readonly signal: Pick<AbortSignal, 'addEventListener' | 'aborted'>
}

const TOO_LARGE = { ok: false, error_code: 413, description: 'Request Entity Too Large' }

const AGENTS = { http: new http.Agent({ keepAlive: true }), https: new https.Agent({ keepAlive: true }) }

/** As much of `fetch` as grammY uses. A tap makes two calls, and a whole `fetch` costs more than the tap's own work. */
export function post(url: string | URL, { headers, body, signal }: Call): Promise<{ json(): unknown }> {
  return new Promise((resolve, reject) => {
    const [client, agent] = String(url).startsWith('https:') ? [https, AGENTS.https] : [http, AGENTS.http]
    const request = client.request(url, { method: 'POST', headers, agent: proxyAgentFor(url) ?? agent }, (response) => {
      // The web server in front of the Bot API refuses a large upload with a page of HTML.
      const read = (text: string): unknown => (response.statusCode === 413 ? TOO_LARGE : JSON.parse(text))
      let text = ''
      response.setEncoding('utf8').on('error', reject)
      response.on('data', (chunk) => (text += chunk)).on('end', () => resolve({ json: () => read(text) }))
    })
    request.on('error', reject)
    const abort = (): void => void request.destroy(new Error('The call was given up'))
    if (signal.aborted) return abort()
    signal.addEventListener('abort', abort)
    if (typeof body === 'string') request.end(body)
    else pipeline(body, request, (error) => error && reject(error))
  })
}
