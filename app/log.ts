import { type DestinationStream, type Logger, pino } from 'pino'
import type { Settings } from './settings.ts'

const HIDDEN = '[hidden]'
const SECRET_SETTING = /TOKEN|SECRET|KEY|PASSWORD/
/** Anything shorter is no secret, and hiding it would garble the log. */
const SHORTEST_SECRET = 8
const CAUSE_DEPTH = 4

/**
 * Patterns for tokens that come from no setting: a workspace's, an interaction's, or one pasted into the wrong setting.
 */
const SECRET_SHAPES = [
  /(?<=\/bot)\d+(?::|%3A)[\w-]+/gi,
  /\b\d{5,}:[\w-]{30,}/g,
  /\b(?:xox[a-z]|xapp|sk)-[\w-]{8,}/g,
  /\b[\w-]{23,40}\.[\w-]{6}\.[\w-]{27,}/g,
  /(?<=\/(?:webhooks|interactions)\/\d+\/)[\w.-]+/g,
  /(?<=hooks\.slack\.com\/)[\w/-]+/g,
  /(?<=\bBearer )[\w.~+/=-]+/g,
  /(?<=:\/\/[^\s:/@"]*:)[^\s/"]+(?=@)/g,
  /(?<=[?&](?:token|ticket|password|secret|key)=)[^\s&"\\]+/gi,
]

export function createLog({ logLevel, env }: Pick<Settings, 'logLevel' | 'env'>, stream?: DestinationStream): Logger {
  const serializers = { err: describeError, error: describeError, cause: describeError }
  return pino(
    {
      level: logLevel,
      serializers,
      timestamp: pino.stdTimeFunctions.isoTime,
      formatters: { level: (level) => ({ level }) },
      hooks: { streamWrite: secretHider(env) },
    },
    stream,
  )
}

export function secretHider(env: NodeJS.ProcessEnv): (text: string) => string {
  const secrets = Object.entries(env).flatMap(([name, value = '']) =>
    SECRET_SETTING.test(name) && value.length >= SHORTEST_SECRET
      ? [value, encodeURIComponent(value), JSON.stringify(value).slice(1, -1)]
      : [],
  )
  return (text) =>
    [...secrets, ...SECRET_SHAPES].reduce<string>((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
}

/** Logs an allow-list of fields: pg's errors carry the failing row, and an SDK's carry its whole request. */
function describeError(error: unknown, depth = 0): unknown {
  if (typeof error !== 'object' || error === null) return error
  const field = (name: string): unknown => Reflect.get(error, name)
  const message = String(field('message') ?? '')
  const frames = String(field('stack') ?? '')
    .replace(message, '')
    .split('\n')
  const facts = ['code', 'status', 'error_code', 'method', 'table', 'column', 'constraint'].flatMap((name) => {
    const value = field(name)
    return typeof value === 'string' || typeof value === 'number' ? [[name, value]] : []
  })
  // grammY keeps the cause of a network error in `error`.
  const cause = field('cause') ?? field('error')
  return {
    type: error.constructor?.name,
    message: quotesItsInput(error) ? message.replace(/["'].*["']/s, HIDDEN) : message,
    ...Object.fromEntries(facts),
    stack: frames.filter((line) => /^\s+at /.test(line)).join('\n'),
    cause: depth < CAUSE_DEPTH ? describeError(cause, depth + 1) : undefined,
  }
}

/**
 * Whether the message may quote user data, as that of `JSON.parse` does, and PostgreSQL's for a bad value (class 22) or
 * search (42601).
 */
function quotesItsInput(error: object): boolean {
  return error instanceof SyntaxError || /^(22...|42601)$/.test(String(Reflect.get(error, 'code')))
}
