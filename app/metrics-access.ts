import { createHash, timingSafeEqual } from 'node:crypto'
import type { Context } from 'hono'
import { refusalOf } from '../bots/web/guard.ts'
import type { Settings } from './settings.ts'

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
