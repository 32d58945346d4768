import { existsSync, readFileSync } from 'node:fs'
import { resolve } from 'node:path'
import { parseEnv } from 'node:util'
import { z } from 'zod'
import type { AccountKey } from '../core/learners/identity.ts'
import { DEFAULT_LIMITS, type Limits } from '../core/limits.ts'
import { ABILITIES, MODEL_SETTINGS } from '../core/model.ts'
import type { ModelSettings } from '../jobs/model/connect.ts'
import { SettingError } from '../lib/errors.ts'
import type { ProxySettings } from '../lib/proxy/rules.ts'

export interface Settings {
  readonly dataDir: string
  readonly databaseUrl: string | undefined
  /** The most connections that this process opens, for all purposes. */
  readonly databasePoolSize: number
  readonly redisUrl: string | undefined
  readonly proxy: ProxySettings | undefined
  readonly host: string
  readonly port: number
  readonly publicUrl: string | undefined
  readonly logLevel: (typeof LOG_LEVELS)[number]
  readonly timeZone: string
  readonly ocrDataDir: string | undefined
  readonly speech: 'auto' | 'off'
  readonly model: ModelSettings | undefined
  readonly operators: readonly AccountKey[]
  readonly limits: Limits
  /** Every variable that is set, for the adapters, which read their own. */
  readonly env: NodeJS.ProcessEnv
}

const LOG_LEVELS = ['trace', 'debug', 'info', 'warn', 'error', 'fatal', 'silent'] as const
const OPERATOR = /^(?:(telegram|discord|web)|(slack):([^:\s]+)):([^:\s]+)$/

/** The process's environment over the `.env` file of the working folder. */
export function readEnvironment(file = '.env'): NodeJS.ProcessEnv {
  const saved = existsSync(file) ? parseEnv(readFileSync(file, 'utf8').replace(/^\uFEFF/, '')) : {}
  return { ...saved, ...withoutBlanks(process.env) }
}

/** Throws a `SettingError` for the first invalid value. An empty value counts as unset. */
export function readSettings(given: NodeJS.ProcessEnv = readEnvironment()): Settings {
  const env = withoutBlanks(given)

  function read<T>(name: string, schema: z.ZodType<T>, expected: string): T | undefined {
    const result = schema.optional().safeParse(env[name])
    // The value stays out of the message: it may hold a password.
    if (!result.success) throw new SettingError(name, `expected ${expected}.`)
    return result.data
  }
  const count = (name: string) => read(name, wholeNumber(1, Number.MAX_SAFE_INTEGER), 'a whole number above 0')

  const limits = { ...DEFAULT_LIMITS }
  for (const key of Object.keys(limits) as (keyof Limits)[]) limits[key] = count(limitSetting(key)) ?? limits[key]

  const modelUrl = read(
    'OPENAI_BASE_URL',
    z.url({ protocol: /^https?$/ }),
    'an address such as http://localhost:11434/v1',
  )
  const wantsModel = read('AI', z.enum(['on', 'off']), 'on or off') !== 'off' && (modelUrl ?? env.OPENAI_API_KEY)

  // As in curl, the lower-case name comes first.
  const readProxy = (name: string) =>
    read(env[name.toLowerCase()] ? name.toLowerCase() : name, proxyUrl, 'an HTTP proxy, such as http://proxy:3128')
  const [https, http] = [readProxy('HTTPS_PROXY'), readProxy('HTTP_PROXY')]
  const bypass = (env.no_proxy ?? env.NO_PROXY ?? '').split(/[\s,]+/).filter(Boolean)

  return {
    dataDir: resolve(env.DATA_DIR ?? 'data'),
    databaseUrl: read('DATABASE_URL', z.string().regex(/^postgres(ql)?:\/\//), 'postgres://user:password@host/name'),
    databasePoolSize: count('DATABASE_POOL_SIZE') ?? (env.DATABASE_URL ? 10 : 20),
    redisUrl: read('REDIS_URL', z.url({ protocol: /^rediss?$/ }), 'redis://host:6379 or rediss://host:6379'),
    proxy: https || http ? { https, http, bypass } : undefined,
    host: env.HOST ?? '127.0.0.1',
    port: read('PORT', wholeNumber(0, 65_535), 'a port from 0 to 65535') ?? 3000,
    publicUrl: read('PUBLIC_URL', z.url({ protocol: /^https?$/ }), 'https://bot.example.org')?.replace(/\/+$/, ''),
    logLevel: read('LOG_LEVEL', z.string().toLowerCase().pipe(z.enum(LOG_LEVELS)), LOG_LEVELS.join(', ')) ?? 'info',
    timeZone: read('TIME_ZONE', timeZone, 'an IANA time zone such as Europe/Berlin') ?? machineTimeZone(),
    ocrDataDir: env.OCR_DATA_DIR && resolve(env.OCR_DATA_DIR),
    speech: read('SPEECH', z.enum(['auto', 'off']), 'auto or off') ?? 'auto',
    model: wantsModel ? { ...modelSettings(env, modelUrl), contextTokens: count('AI_CONTEXT_TOKENS') } : undefined,
    operators: read('OPERATORS', operators, 'a list such as telegram:1234,discord:5678,slack:T012:U345') ?? [],
    limits,
    env,
  }
}

/** An account as `OPERATORS` names it, given to this option of a command. */
export function readAccount(option: string, given: string): AccountKey {
  const { data } = operator.safeParse(given)
  if (!data)
    throw new SettingError(option, 'expected an account such as telegram:1234, discord:5678 or slack:T012:U345.')
  return data
}

/** `uploadMb` is set by `LIMIT_UPLOAD_MB`. */
export function limitSetting(limit: keyof Limits): string {
  return `LIMIT_${limit.replace(/[A-Z]/g, '_$&').toUpperCase()}`
}

function modelSettings(
  env: NodeJS.ProcessEnv,
  baseUrl = 'https://api.openai.com/v1',
): Omit<ModelSettings, 'contextTokens'> {
  const chat = env.AI_MODEL ?? 'gpt-4o-mini'
  const unlessOff = (name: string): string | undefined => (name === 'off' ? undefined : name)
  return {
    baseUrl,
    apiKey: env.OPENAI_API_KEY,
    named: ABILITIES.filter((ability) => env[MODEL_SETTINGS[ability]]),
    voice: env.AI_VOICE ?? 'alloy',
    models: {
      chat,
      vision: unlessOff(env.AI_VISION_MODEL ?? chat),
      transcription: unlessOff(env.AI_TRANSCRIPTION_MODEL ?? 'gpt-4o-mini-transcribe'),
      speech: unlessOff(env.AI_SPEECH_MODEL ?? 'gpt-4o-mini-tts'),
      moderation: unlessOff(env.AI_MODERATION_MODEL ?? 'omni-moderation-latest'),
    },
  }
}

function withoutBlanks(env: NodeJS.ProcessEnv): NodeJS.ProcessEnv {
  return Object.fromEntries(
    Object.entries(env).flatMap(([name, value]) => (value?.trim() ? [[name, value.trim()]] : [])),
  )
}

function wholeNumber(min: number, max: number) {
  return z.string().regex(/^\d+$/).transform(Number).pipe(z.int().min(min).max(max))
}

function canonicalTimeZone(name: string | undefined): string | undefined {
  try {
    return new Intl.DateTimeFormat('en', { timeZone: name }).resolvedOptions().timeZone
  } catch {
    return undefined
  }
}

function machineTimeZone(): string {
  return canonicalTimeZone(canonicalTimeZone(undefined) ?? 'UTC') ?? 'UTC'
}

const proxyUrl = z
  .string()
  .transform((address) => (address.includes('://') ? address : `http://${address}`))
  .pipe(z.url({ protocol: /^https?$/ }))

const timeZone = z.string().transform(canonicalTimeZone).pipe(z.string())

const operator = z
  .string()
  .transform((entry) => {
    const [, plain, slack, workspace = '', userId] = OPERATOR.exec(entry) ?? []
    return { platform: plain ?? slack, workspace, userId }
  })
  .pipe(
    z.object({ platform: z.enum(['telegram', 'discord', 'slack', 'web']), workspace: z.string(), userId: z.string() }),
  )

const operators = z
  .string()
  .transform((list) => list.split(/[\s,]+/).filter(Boolean))
  .pipe(z.array(operator))
