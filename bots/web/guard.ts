import { BlockList, isIP } from 'node:net'
import { getConnInfo } from '@hono/node-server/conninfo'
import type { Context, Next } from 'hono'

const loopback = new BlockList()
loopback.addSubnet('127.0.0.0', 8)
loopback.addAddress('::1', 'ipv6')

const PROXY_HEADER = /^(forwarded|via|x-forwarded-.+|x-real-ip|(cf-connecting|true-client|x-client)-ip)$/

const HEADERS = {
  'Content-Security-Policy': [
    "default-src 'none'",
    ...['script', 'style', 'img', 'media', 'connect'].map((kind) => `${kind}-src 'self'`),
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
    "require-trusted-types-for 'script'",
  ].join('; '),
  'Cross-Origin-Opener-Policy': 'same-origin',
  'Cross-Origin-Resource-Policy': 'same-origin',
  'Referrer-Policy': 'same-origin',
  'X-Content-Type-Options': 'nosniff',
  'Cache-Control': 'no-store',
}

/** There is no login, so only same-origin requests from a browser on this computer are let through. */
export async function guard(c: Context, next: Next): Promise<Response | undefined> {
  const refusal = refusalOf(c)
  if (refusal) return c.text(`The local chat has no login, so it ${refusal}.\n`, 403)
  await next()
  for (const [name, value] of Object.entries(HEADERS)) if (!c.res.headers.has(name)) c.header(name, value)
  return undefined
}

/** Why this is not a request made on this computer, if it is not. */
export function refusalOf(c: Context): string | undefined {
  if (!isLoopback(getConnInfo(c).remote.address ?? '')) return 'serves only the computer that it runs on'
  // A proxy on this computer makes the whole world look like a loopback peer.
  if (Object.keys(c.req.header()).some((name) => PROXY_HEADER.test(name))) return 'is not served through a proxy'

  // Against DNS rebinding: a site can point its own name at 127.0.0.1, and its requests are then same-origin.
  const host = c.req.header('host') ?? ''
  const hostname = host.replace(/:\d+$/, '').replace(/^\[(.*)\]$/, '$1')
  if (hostname.toLowerCase() !== 'localhost' && !isLoopback(hostname)) return 'answers only to localhost or 127.0.0.1'

  return comesFromElsewhere(c, `http://${host}`) ? 'takes requests only from its own page' : undefined
}

function comesFromElsewhere({ req }: Context, ownOrigin: string): boolean {
  const origin = req.header('origin')
  if (origin !== undefined || !['GET', 'HEAD'].includes(req.method)) return origin !== ownOrigin
  const followsLink = req.path === '/' && req.header('sec-fetch-dest') === 'document'
  return !followsLink && ['cross-site', 'same-site'].includes(req.header('sec-fetch-site') ?? '')
}

function isLoopback(address: string): boolean {
  const version = isIP(address)
  return version !== 0 && loopback.check(address, version === 4 ? 'ipv4' : 'ipv6')
}
