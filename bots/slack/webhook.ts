import { isValidSlackRequest } from '@slack/bolt'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { z } from 'zod'
import { parseJson } from './api.ts'
import type { Answer, Receive } from './inbox.ts'
import { PATHS } from './manifest.ts'

const MAX_BODY_BYTES = 2 ** 20

const verification = z.object({ type: z.literal('url_verification'), challenge: z.string() })

/** Events, commands and interactions all arrive at one address. */
export function eventRoutes(signingSecret: string, receive: Receive): Hono {
  return new Hono().post(PATHS.events, bodyLimit({ maxSize: MAX_BODY_BYTES }), async (c) => {
    const raw = await c.req.text()
    const headers = {
      'x-slack-signature': c.req.header('x-slack-signature') ?? '',
      'x-slack-request-timestamp': Number(c.req.header('x-slack-request-timestamp')),
    }
    if (!isValidSlackRequest({ signingSecret, body: raw, headers })) return c.text('Bad or stale signature', 401)

    const body = parseBody(raw, c.req.header('content-type'))
    if (body === undefined) return c.text('The body is not JSON', 400)
    const { data: check } = verification.safeParse(body)
    if (check) return c.json({ challenge: check.challenge })

    const answer = await new Promise<Answer>((resolve) => receive(body, resolve))
    if (!answer.taken) return c.text('Try again', 503)
    return answer.body ? c.json(answer.body) : c.body(null, 200)
  })
}

/** An event is JSON, a command is a form, and an interaction is JSON inside a form. */
function parseBody(raw: string, contentType = ''): unknown {
  if (!contentType.includes('x-www-form-urlencoded')) return parseJson(raw)
  const form = Object.fromEntries(new URLSearchParams(raw))
  return form.payload ? parseJson(form.payload) : form
}
