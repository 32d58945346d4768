import { once } from 'node:events'
import { createServer } from 'node:http'
import type { AddressInfo } from 'node:net'
import { getRequestListener, type HttpBindings } from '@hono/node-server'
import { type Context, Hono } from 'hono'
import { respond } from './messages.ts'
import { exchangeCode, METHODS } from './methods.ts'
import { checkArguments } from './spec.ts'
import { APP, HOME_TEAM, LostAnswer, OTHER_APP_TOKEN, RateLimited, Refusal, type State } from './state.ts'
import { rateLimiter } from './tiers.ts'

const SIGN_IN_PAGE = '<!DOCTYPE html><html lang="en"><title>Slack</title><h1>Sign in to your workspace</h1></html>'

/** Slack's side of HTTP: the Web API, response URLs, the file host and the OAuth consent page. */
export async function serveSlack(state: State, enforcesTiers: boolean) {
  const limit = enforcesTiers ? rateLimiter(state.clock) : undefined
  const tokenOf = (c: Context) => c.req.header('authorization')?.replace(/^Bearer /, '') ?? ''

  function meetOutage(name: string) {
    state.calls.push(name)
    const outage = state.outages.get(name)
    if (typeof outage === 'string') throw new Refusal(outage)
    return outage === undefined ? undefined : new Response('Trouble', { status: outage })
  }

  function callMethod(c: Context, method: string, args: Record<string, string>) {
    checkArguments(method, args)
    if (method === 'oauth.v2.access') return exchangeCode(state, args)
    const grant = state.grants.get(tokenOf(c))
    if (method === 'apps.connections.open') {
      if (![APP.appToken, OTHER_APP_TOKEN].includes(tokenOf(c)))
        throw new Refusal(grant ? 'not_allowed_token_type' : 'invalid_auth')
      limit?.(APP.id, method)
      return { url: `${state.root.replace('http', 'ws')}/link` }
    }
    const [scope, run] = METHODS[method] ?? []
    if (!run) throw new Refusal('unknown_method', 'is not emulated')
    if (!grant || grant.isRevoked) throw new Refusal(grant ? 'token_revoked' : 'invalid_auth')
    c.header('x-oauth-scopes', grant.scopes.join(','))
    if (scope && !grant.scopes.includes(scope)) throw new Refusal('missing_scope')
    limit?.(grant.team ?? HOME_TEAM, method, args.channel)
    return run({ state, grant, args })
  }

  const app = new Hono<{ Bindings: HttpBindings }>()
    .post('/api/:method', async (c) => {
      const method = c.req.param('method')
      const args = Object.fromEntries(new URLSearchParams(await c.req.text()))
      return meetOutage(method) ?? c.json({ ok: true, ...callMethod(c, method, args) })
    })
    .post('/respond/:key', async (c) => {
      const body = await c.req.json()
      if (tokenOf(c)) state.violations.push('A token was sent to a response_url')
      const outage = meetOutage('response_url')
      if (!outage) respond(state, c.req.param('key'), body)
      return outage ?? c.json({ ok: true })
    })
    .post('/upload/:id', async (c) => {
      const file = state.files.get(c.req.param('id'))
      const [part] = Object.values(await c.req.parseBody())
      if (!file || !(part instanceof File)) throw new Refusal('bad_upload', 'has no file, or was never issued')
      file.bytes = new Uint8Array(await part.arrayBuffer())
      file.mimeType = part.type
      return c.text(`OK - ${file.bytes.length}`)
    })
    .get('/files-pri/:id', (c) => {
      const grant = state.grants.get(tokenOf(c))
      if (!grant || grant.isRevoked || !grant.scopes.includes('files:read')) return c.html(SIGN_IN_PAGE)
      const file = state.files.get(c.req.param('id'))
      if (!file?.bytes) return c.notFound()
      return meetOutage('download') ?? c.body(new Uint8Array(file.bytes), 200, { 'content-type': file.mimeType })
    })
    .get('/redirect', (c) => c.redirect(c.req.query('to') ?? '/'))
    .get('/oauth/v2/authorize', (c) => {
      const { client_id, scope = '', state: echoed, redirect_uri, team = HOME_TEAM } = c.req.query()
      if (client_id !== APP.clientId) throw new Refusal('invalid_client_id', 'names another app')
      const code = state.newId('code')
      state.codes.set(code, { team, scopes: scope.split(','), redirectUri: redirect_uri })
      return c.json({ code, state: echoed })
    })
    .onError((error, c) => {
      if (error instanceof LostAnswer) c.env.incoming.socket.destroy()
      else if (error instanceof RateLimited) {
        return c.json({ ok: false, error: error.message }, 429, { 'retry-after': String(error.retryAfterSeconds) })
      } else if (!(error instanceof Refusal)) state.violations.push(`${c.req.path} broke the emulator: ${error}`)
      else if (error.violation) state.violations.push(`${c.req.path} ${error.violation}`)
      return c.json({ ok: false, error: error.message }, c.req.path.startsWith('/api/') ? 200 : 404)
    })

  const server = createServer({ keepAliveTimeout: 0 }, getRequestListener(app.fetch, { overrideGlobalObjects: false }))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  state.root = `http://127.0.0.1:${(server.address() as AddressInfo).port}`
  return server
}
