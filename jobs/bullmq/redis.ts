import { readFileSync } from 'node:fs'
import { isIP } from 'node:net'
import type { ConnectionOptions } from 'node:tls'
import type { Redis } from 'ioredis'
import { CONNECT_TIMEOUT_MS } from '../../db/client.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { causeOf, SettingError } from '../../lib/errors.ts'

export const REDIS_PREFIX = 'deckhand'

const RECONNECT_MS = SECOND_MS / 2
/** BullMQ's own minimum. */
const OLDEST_MAJOR = 5

/** While Redis is down, workers block until it is back. Everything else fails fast and leaves its work in the outbox. */
export interface RedisClients {
  readonly failFast: Redis
  readonly blocking: Redis
  /** The fields of `INFO`. Undefined for a user who may not run it, as it is among the `@dangerous` commands. */
  readonly info: Readonly<Record<string, string>> | undefined
  close(): Promise<void>
}

/** After a failover the old primary keeps its connections, and only a new one reaches the new primary. */
const DEMOTED = /READONLY/
/** A replica, a full memory or disk, or a plan's quota. Each lasts, and a BullMQ worker would retry without a pause. */
const LASTING_REFUSAL = /READONLY|MASTERDOWN|MISCONF|OOM command|requests? limit exceeded/
/** ioredis's code for reconnecting and then sending the command again. */
const RESEND = 2

/** The first that matches the error's code or message is given. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [/ALTNAME/, 'Its certificate is for another name. Use that name as the host.'],
  [
    /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_/,
    'Its certificate is not trusted here. Give the provider’s CA file as ?ssl_ca_certs=FILE, or encrypt without checking by ?ssl_cert_reqs=none.',
  ],
  [/ENOENT/, 'Correct the path in ssl_ca_certs.'],
  [/WRONGPASS|NOAUTH|URI malformed/, 'Check the user and the password. Write a # / ? or % as %23 %2F %3F or %25.'],
  [/NOPERM/, `The user needs the rules ~${REDIS_PREFIX}:* +@all -@dangerous.`],
  [/CROSSSLOT|MOVED|CLUSTERDOWN/, 'This is a cluster. Use a Redis with cluster mode off.'],
  [/limit exceeded/, 'Workers poll all day, so use a plan that does not count commands.'],
  [/is too old/, `Use Redis ${OLDEST_MAJOR} or later.`],
  [/ECONNRESET|Connection is closed|SSL|TLS/, 'Write rediss:// if the server uses TLS, and redis:// if it does not.'],
]

/** Rejects unless BullMQ can work with the server: a worker whose connection failed its checks blocks the process. */
export async function connectRedis(url: string, onError: (error: Error) => void): Promise<RedisClients> {
  const { Redis } = await import('ioredis')
  const opened: Redis[] = []
  const close = async () => {
    for (const client of opened) client.disconnect()
  }
  function pauseAfter(error: Error): typeof RESEND | false {
    if (!LASTING_REFUSAL.test(error.message)) return false
    onError(error)
    return RESEND
  }

  // `connect` says only that the connection closed; the reason comes as an event.
  let firstError: Error | undefined
  try {
    const shared = {
      tls: tlsOptions(new URL(url)),
      lazyConnect: true,
      connectTimeout: CONNECT_TIMEOUT_MS,
      retryStrategy: () => RECONNECT_MS,
    }
    const failFast = new Redis(url, {
      ...shared,
      enableOfflineQueue: false,
      commandTimeout: CONNECT_TIMEOUT_MS,
      reconnectOnError: ({ message }) => DEMOTED.test(message),
    }).on('error', (error) => {
      firstError ??= error
    })
    opened.push(failFast)
    await failFast.connect().catch((error: unknown) => Promise.reject(firstError ?? error))
    const info = await examine(failFast)
    const patient = { maxRetriesPerRequest: null, reconnectOnError: pauseAfter, enableReadyCheck: info !== undefined }
    const blocking = new Redis(url, { ...shared, ...patient }).on('error', onError)
    opened.push(blocking)
    return { failFast, blocking, info, close }
  } catch (cause) {
    await close()
    const facts = `${Reflect.get(Object(cause), 'code') ?? ''} ${causeOf(cause)}`
    const advice = ADVICE.find(([sign]) => sign.test(facts))?.[1] ?? 'Check that it runs, and the address.'
    const otherwise = 'Or unset this to keep the queues in PostgreSQL.'
    throw new SettingError('REDIS_URL', `cannot use Redis (${causeOf(cause)}). ${advice} ${otherwise}`, { cause })
  }
}

/** ioredis names no server in the handshake, which a shared host needs. The two options are named as in redis-py. */
function tlsOptions({ protocol, hostname, searchParams }: URL): ConnectionOptions | undefined {
  if (protocol !== 'rediss:') return undefined
  const caFile = searchParams.get('ssl_ca_certs')
  return {
    ...(!isIP(hostname.replace(/^\[|\]$/g, '')) && { servername: hostname }),
    ...(caFile && { ca: readFileSync(caFile) }),
    ...(/^(cert_)?none$/i.test(searchParams.get('ssl_cert_reqs') ?? '') && { rejectUnauthorized: false }),
  }
}

async function examine(client: Redis): Promise<RedisClients['info']> {
  // Every BullMQ command is a script over several keys.
  await client.eval('return 1', 2, `${REDIS_PREFIX}:a`, `${REDIS_PREFIX}:b`)
  const text = await client.info().catch((error: unknown) => {
    if (!/NOPERM|unknown command/.test(causeOf(error))) throw error
  })
  if (text === undefined) return undefined
  const info: Record<string, string> = Object.fromEntries(text.split(/\r?\n/).map((line) => line.split(':')))
  const { redis_version: version = '' } = info
  if (Number.parseInt(version, 10) < OLDEST_MAJOR) throw new Error(`version ${version} is too old`)
  return info
}
