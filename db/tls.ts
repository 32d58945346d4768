import { existsSync } from 'node:fs'
import { homedir } from 'node:os'
import { join } from 'node:path'

/** The URL's TLS options, each with the variable that stands in for it. */
const OPTIONS = {
  sslmode: 'PGSSLMODE',
  sslrootcert: 'PGSSLROOTCERT',
  sslcert: 'PGSSLCERT',
  sslkey: 'PGSSLKEY',
  sslcrl: 'PGSSLCRL',
  channel_binding: 'PGCHANNELBINDING',
}
/** Other ways to give the mode: pg's own, and those that libpq keeps for compatibility. */
const REPLACED = ['ssl', 'requiressl', 'uselibpqcompat']
const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full']
const BINDINGS = ['disable', 'prefer', 'require']

/**
 * Reads a URL's TLS options as psql does, and returns the URLs to try in turn, in pg's terms. pg alone takes every mode
 * for `verify-full`, never falls back, and uses no TLS unless asked. Throws for options that cannot work.
 */
export function tlsAttempts(url: string, env: NodeJS.ProcessEnv): string[] {
  const [address = '', query = ''] = url.split(/\?(.*)/s)
  const given = new URLSearchParams(query)
  const option = (name: keyof typeof OPTIONS) => given.get(name) || env[OPTIONS[name]]
  const others = query.split('&').filter((pair) => {
    const [name = ''] = pair.split('=')
    return name && !(name in OPTIONS) && !REPLACED.includes(name)
  })
  const withOptions = (options: Record<string, string | undefined>) => {
    const added = Object.entries(options).flatMap(([name, value]) =>
      value ? `${name}=${encodeURIComponent(value)}` : [],
    )
    return [address, [...others, ...added].join('&')].filter(Boolean).join('?')
  }

  const usesSystemRoots = option('sslrootcert') === 'system'
  const asked = given.get('sslmode') || olderMode(given) || env.PGSSLMODE
  const mode = asked === 'no-verify' ? 'require' : (asked ?? (usesSystemRoots ? 'verify-full' : 'prefer'))
  if (!MODES.includes(mode)) throw new Error(`sslmode must be one of ${MODES.join(', ')}`)
  const channel_binding = option('channel_binding')
  if (channel_binding && !BINDINGS.includes(channel_binding)) {
    throw new Error(`channel_binding must be one of ${BINDINGS.join(', ')}`)
  }

  // pg reads PGSSLMODE by itself where the URL names no mode.
  const plain = withOptions({ sslmode: env.PGSSLMODE && 'disable', channel_binding })
  if (mode === 'disable' || isUnixSocket(address, given)) return [plain]
  if (usesSystemRoots && mode !== 'verify-full') throw new Error('sslrootcert=system needs sslmode=verify-full')

  function file(name: Exclude<keyof typeof OPTIONS, 'sslmode' | 'channel_binding'>, usual: string): string | undefined {
    const named = option(name)
    if (named && !existsSync(named)) throw new Error(`${name} names the file ${named}, which does not exist`)
    return named ?? [join(env.HOME ?? homedir(), '.postgresql', usual)].find((path) => existsSync(path))
  }
  const sslrootcert = usesSystemRoots || asked === 'no-verify' ? undefined : file('sslrootcert', 'root.crt')
  if (mode === 'verify-ca' && !sslrootcert) throw new Error('sslmode=verify-ca needs the CA’s file as sslrootcert')
  if (sslrootcert && given.get('sslcrldir')) throw new Error('sslcrldir is not supported; give one file as sslcrl')
  const encrypted = withOptions({
    uselibpqcompat: 'true',
    sslmode: mode.startsWith('verify') ? mode : 'require',
    sslrootcert,
    sslcert: file('sslcert', 'postgresql.crt'),
    sslkey: file('sslkey', 'postgresql.key'),
    sslcrl: sslrootcert && file('sslcrl', 'root.crl'),
    channel_binding,
  })
  if (mode === 'allow') return [plain, encrypted]
  return mode === 'prefer' ? [encrypted, plain] : [encrypted]
}

function olderMode(given: URLSearchParams): string | undefined {
  const ssl = given.get('ssl') ?? given.get('requiressl')
  if (ssl === 'no-verify') return ssl
  return ssl === 'true' || ssl === '1' || given.get('sslnegotiation') === 'direct' ? 'require' : undefined
}

function isUnixSocket(address: string, given: URLSearchParams): boolean {
  return given.get('host')?.startsWith('/') ?? /(\/\/|@)%2F[^@]*$/i.test(address)
}
