import { readdirSync } from 'node:fs'
import { readFile } from 'node:fs/promises'
import { type Context, Hono, type MiddlewareHandler } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { HTTPException } from 'hono/http-exception'
import { getMimeType } from 'hono/utils/mime'
import { z } from 'zod'
import type { AdapterDeps } from '../dialog/contract/adapter.ts'
import { accountOf, ROOM_ID } from './chats.ts'
import { fileResponse } from './files.ts'
import { guard } from './guard.ts'
import { translationsFor } from './i18n.ts'
import { actSchema, userIdSchema } from './incoming.ts'
import { WEB_LIMITS } from './limits.ts'
import type { Live } from './live.ts'
import type { WebSettings } from './settings.ts'
import type { Act, Answer, Setup } from './wire.ts'

export interface RouteDeps {
  /** Rejects requests unless the adapter is running, and makes `stop` wait for those in progress. */
  readonly whileOpen: MiddlewareHandler
  readonly live: Live
  answer(act: Act, origin: string, upload?: File): Promise<Answer>
}

const viewer = z.object({ userId: userIdSchema })
const suggestion = viewer.extend({ command: z.string(), typed: z.string() })

export function createRoutes({ people }: WebSettings, { db, dialog, log }: AdapterDeps, routeDeps: RouteDeps): Hono {
  const routes = new Hono()
  const originOf = (c: Context) => new URL(c.req.url).origin

  // These routes share a server with health checks and webhooks, which the guard must leave alone.
  routes.use('/', guard)
  routes.use('/chat/*', guard)

  routes.get('/', async (c) => (await assetResponse('index.html')) ?? c.notFound())
  routes.get('/chat/page/:name', async (c) => (await assetResponse(c.req.param('name'))) ?? c.notFound())

  routes.get('/chat/setup', (c) => {
    const locale = c.req.query('locale') ?? 'en'
    const commands = dialog.commands(locale)
    const setup: Setup = {
      ...translationsFor(locale),
      people,
      commands,
      roomId: ROOM_ID,
      maxUploadBytes: WEB_LIMITS.uploadBytes,
    }
    return c.json(setup)
  })

  routes.get('/chat/events', routeDeps.whileOpen, (c) =>
    // Hono answers HEAD by dropping the body unread, which would leave the stream running.
    c.req.method === 'HEAD' ? c.body(null) : routeDeps.live.watch(parse(viewer, c.req.query()).userId),
  )

  routes.get('/chat/suggestions', routeDeps.whileOpen, async (c) => {
    const { userId, command, typed } = parse(suggestion, c.req.query())
    return c.json(await dialog.suggest(accountOf(userId), command, typed))
  })

  routes.get('/chat/files/:hash{[0-9a-f]{64}}', async (c) => {
    return (await fileResponse(db, c.req.param('hash'), c.req.header('range'))) ?? c.notFound()
  })

  routes.post('/chat/acts', bodyLimit({ maxSize: WEB_LIMITS.actBytes }), routeDeps.whileOpen, async (c) => {
    const act = parse(actSchema, await c.req.json().catch(unreadable))
    return c.json(await routeDeps.answer(act, originOf(c)))
  })

  const maxUploadBody = WEB_LIMITS.uploadBytes + WEB_LIMITS.actBytes
  routes.post('/chat/uploads', bodyLimit({ maxSize: maxUploadBody }), routeDeps.whileOpen, async (c) => {
    const { act, file } = await c.req.parseBody().catch(unreadable)
    const json = await new Response(String(act)).json().catch(unreadable)
    return c.json(await routeDeps.answer(parse(actSchema, json), originOf(c), parse(z.instanceof(File), file)))
  })

  routes.onError((err, c) => {
    if (err instanceof HTTPException) return err.getResponse()
    log.error({ err, path: c.req.path }, 'A local chat request failed')
    return c.text(dialog.phrase('unavailable'), 503)
  })
  return routes
}

function parse<T>(schema: z.ZodType<T>, value: unknown): T {
  const { data, error } = schema.safeParse(value)
  if (error) throw new HTTPException(400, { message: z.prettifyError(error) })
  return data
}

function unreadable(cause: unknown): never {
  throw new HTTPException(400, { message: 'The body of the request cannot be read.', cause })
}

const PAGE = new URL('./page/', import.meta.url)

const names = new Set(readdirSync(PAGE).filter((name) => /\.(html|css|js|svg)$/.test(name)))

export async function assetResponse(name: string): Promise<Response | undefined> {
  const type = getMimeType(name)
  if (!type || !names.has(name)) return undefined
  return new Response(await readFile(new URL(name, PAGE)), { headers: { 'Content-Type': type } })
}
