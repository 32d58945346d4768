import { createHash, timingSafeEqual } from 'node:crypto'
import { once } from 'node:events'
import { createServer, type Server } from 'node:http'
import { type AddressInfo, isIPv6 } from 'node:net'
import { setTimeout as sleep } from 'node:timers/promises'
import { getRequestListener } from '@hono/node-server'
import { type Context, Hono } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { Logger } from 'pino'
import { refusalOf } from '../bots/web/guard.ts'
import { SECOND_MS } from '../lib/clock.ts'
import { causeOf, SettingError } from '../lib/errors.ts'
import type { Settings } from './settings.ts'

export interface HttpServer {
  /** The server's URL, as seen from this machine. */
  readonly url: string
  close(): Promise<void>
}

export interface Site {
  readonly routes: readonly Hono[]
  /** The process is ready while each of these resolves. */
  readonly probes: Readonly<Record<string, () => Promise<unknown>>>
  /**
   * Reported by `/readyz` without affecting its status: one platform being down should not take the process out of
   * service.
   */
  platforms(): Record<string, string>
  metrics(): Promise<Response>
}

const TIMEOUTS_MS = { probe: 2 * SECOND_MS, closing: SECOND_MS }
const EVERY_ADDRESS = ['0.0.0.0', '::']

export async function serveHttp(settings: Settings, site: Site, log: Logger): Promise<HttpServer> {
  // The SDKs in this process need the real Request and Response.
  const server = createServer(
    getRequestListener(createApp(settings, site, log).fetch, { overrideGlobalObjects: false }),
  )
  await listen(server, settings)
  server.on('error', (err) => log.error({ err }, 'The HTTP server could not take a connection'))
  const bound = server.address() as AddressInfo
  const name = EVERY_ADDRESS.includes(bound.address) ? '127.0.0.1' : bound.address
  return {
    url: `http://${isIPv6(name) ? `[${name}]` : name}:${bound.port}`,
    async close() {
      const impatience = setTimeout(() => server.closeAllConnections(), TIMEOUTS_MS.closing)
      await once(server.close(), 'close')
      clearTimeout(impatience)
    },
  }
}

/** Rejects as `serveHttp` would for this host and port. */
export async function tryListening(settings: Settings): Promise<void> {
  const server = createServer()
  await listen(server, settings)
  await once(server.close(), 'close')
}

async function listen(server: Server, { host, port }: Settings): Promise<void> {
  await once(server.listen(port, host), 'listening').catch((error) => {
    throw toSettingError(error, host, port)
  })
}

function createApp(settings: Settings, { routes, probes, platforms, metrics }: Site, log: Logger): Hono {
  const app = new Hono()
  app.get('/healthz', (c) => c.text('ok'))
  app.get('/readyz', async (c) => {
    const answers = await Promise.all(
      Object.entries(probes).map(async ([name, probe]) => [name, await answersInTime(probe)] as const),
    )
    const ready = answers.every(([, answered]) => answered)
    return c.json({ ready, ...Object.fromEntries(answers), platforms: platforms() }, ready ? 200 : 503)
  })
  app.get('/metrics', (c) =>
    mayReadMetrics(c, settings) ? metrics() : c.text('Metrics are private. See METRICS_TOKEN.\n', 403),
  )
  for (const route of routes) app.route('/', route)
  app.onError((err, c) => {
    if (err instanceof HTTPException) return err.getResponse()
    log.error({ err, method: c.req.method, path: c.req.path }, 'A request failed')
    return c.text('Internal Server Error', 500)
  })
  return app
}

function answersInTime(probe: () => Promise<unknown>): Promise<boolean> {
  const answered = probe().then(
    () => true,
    () => false,
  )
  return Promise.race([answered, sleep(TIMEOUTS_MS.probe, false, { ref: false })])
}

function toSettingError(cause: NodeJS.ErrnoException, host: string, port: number): SettingError {
  switch (cause.code) {
    case 'EADDRINUSE':
      return new SettingError('PORT', `${port} is taken. Stop what is using it, or choose another.`, { cause })
    case 'EACCES':
      return new SettingError('PORT', `this user may not listen on ${port}. Choose one above 1023.`, { cause })
    default:
      return new SettingError('HOST', `cannot listen on ${host} (${causeOf(cause)}). Try 127.0.0.1.`, { cause })
  }
}

/**
 * With `METRICS_TOKEN`, a request needs it as its bearer token. Without, only loopback may read, and nobody if the
 * server is public, since a local reverse proxy looks like loopback.
 */
export function mayReadMetrics(c: Context, { env, publicUrl }: Settings): boolean {
  if (!env.METRICS_TOKEN) return !publicUrl && !env.SLACK_SIGNING_SECRET && refusalOf(c) === undefined
  return timingSafeEqual(digest(c.req.header('authorization') ?? ''), digest(`Bearer ${env.METRICS_TOKEN}`))
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest()
}
