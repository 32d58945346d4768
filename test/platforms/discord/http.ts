import type { IncomingMessage, RequestListener } from 'node:http'
import { buffer } from 'node:stream/consumers'
import { checkAgainstSpec } from './checks.ts'
import { HANG_UP, routes } from './routes.ts'
import { Refusal, type State, type Upload } from './state.ts'

/** The REST API under `/api/v10`, and the CDN under `/attachments`. */
export function httpListener(state: State): RequestListener {
  const table = Object.entries(routes(state)).map(([name, handle]) => {
    const [method = '', path = ''] = name.split(' ')
    return { name, method, path, handle, pattern: new RegExp(`^/api/v10${path.replace(/\{\w+\}/g, '([^/]+)')}$`) }
  })

  async function answer(request: IncomingMessage): Promise<unknown> {
    const url = new URL(request.url ?? '/', state.root)
    if (url.pathname.startsWith('/attachments/')) return serveFile(state, request, url)
    const { body, files } = await readBody(state, request)
    const route = table.find(({ method, pattern }) => method === request.method && pattern.test(url.pathname))
    if (!route) throw new Refusal(404, 0, '404: Not Found', true)
    state.calls.push(route.name)
    const needsToken = !route.path.includes('_token}')
    if (needsToken && request.headers.authorization !== `Bot ${state.token}`)
      throw new Refusal(401, 0, '401: Unauthorized')
    if (body !== undefined) checkAgainstSpec(route.method, route.path, body)
    const [, first = '', second = '', third = ''] = route.pattern.exec(url.pathname) ?? []
    return route.handle({ ids: [first, second, third], body, files, query: url.searchParams })
  }

  function refuse(request: IncomingMessage, error: unknown): Response {
    const refusal = error instanceof Refusal ? error : new Refusal(400, 50109, String(error), true)
    if (refusal.violation) state.violations.push(`${request.method} ${request.url}: ${refusal.message}`)
    return Response.json({ code: refusal.code, message: refusal.message }, { status: refusal.status })
  }

  return async (request, response) => {
    const result = await answer(request).catch((error) => refuse(request, error))
    if (result === HANG_UP) return request.socket.destroy()
    if (result === undefined) return response.writeHead(204).end()
    if (!(result instanceof Response)) {
      return response.writeHead(200, { 'content-type': 'application/json' }).end(JSON.stringify(result))
    }
    return response
      .writeHead(result.status, Object.fromEntries(result.headers))
      .end(Buffer.from(await result.arrayBuffer()))
  }
}

function serveFile(state: State, request: IncomingMessage, url: URL): Response {
  if (request.headers.authorization) state.violations.push('Sent the token to the CDN')
  const file = state.uploads.get(url.pathname.split('/')[2] ?? '')
  const isLive = Number.parseInt(url.searchParams.get('ex') ?? '', 16) * 1000 > state.nowMs()
  return file && isLive
    ? new Response(file.bytes)
    : new Response('This content is no longer available.', { status: 404 })
}

async function readBody(state: State, request: IncomingMessage): Promise<{ body: unknown; files: Upload[] }> {
  const bytes = await buffer(request)
  const type = request.headers['content-type'] ?? ''
  if (!type.startsWith('multipart/')) return { body: bytes.length ? JSON.parse(String(bytes)) : undefined, files: [] }
  const form = await new Response(bytes, { headers: { 'content-type': type } }).formData()
  const body = JSON.parse(String(form.get('payload_json')))
  const declared: { id: string; filename?: string }[] = (body.data ?? body).attachments ?? []
  const files: Upload[] = []
  for (const [field, file] of form) {
    if (typeof file === 'string') continue
    const entry = declared.find(({ id }) => field === `files[${id}]`)
    if (!entry) throw new Refusal(400, 50035, `${field} is missing from attachments`, true)
    files.push({ id: state.nextId(), name: entry.filename ?? file.name, bytes: Buffer.from(await file.arrayBuffer()) })
  }
  return { body, files }
}
