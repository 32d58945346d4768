import { isFull } from '../db/outage.ts'
import { causeOf } from '../lib/errors.ts'

/** By the error's code, or else its message. The first that matches is given. */
const ADVICE: readonly (readonly [RegExp, string])[] = [
  [
    /channel_binding/,
    'That takes TLS, a SCRAM password, and no pooler that lacks it. Or use sslmode=verify-full in its place.',
  ],
  [/CERT_REVOKED/, 'The list in sslcrl revokes its certificate.'],
  [/CRL/, 'Give a current list from the server’s CA as sslcrl.'],
  [/BAD_DECRYPT/, 'Give the passphrase of sslkey as sslpassword.'],
  [/ALTNAME/, 'Its certificate is for another name. Use that name as the host, or sslmode=verify-ca.'],
  [/CERT_HAS_EXPIRED|CERT_NOT_YET_VALID/, 'Its certificate is out of date, or this machine’s clock is wrong.'],
  [
    /SELF_SIGNED|UNABLE_TO_(VERIFY|GET_ISSUER)|CERT_/,
    'Its certificate is from a CA that is not trusted here. Give the provider’s CA file as sslrootcert=FILE, or encrypt without checking by sslmode=require.',
  ],
  [/does not support SSL/, 'Turn TLS on at the server, or leave sslmode out.'],
  [
    /(SSL|TLS).* required|insecure|no encryption/i,
    'The server may want TLS: add sslmode=require. If not, allow this machine there.',
  ],
  [/pg_hba/, 'Allow this machine and user in the server’s pg_hba.conf, or in the provider’s list of addresses.'],
  [/3D000|no such database/, 'Create that database, or correct its name at the end of the address.'],
  [
    /^28|password|authentication|user not found/i,
    'Check the user and the password. Write a # / ? or % in them as %23 %2F %3F or %25.',
  ],
  [/Invalid URL|URI malformed/, 'Write a # / ? or % in the password as %23 %2F %3F or %25.'],
  [/ENOTFOUND|EAI_AGAIN/, 'Check the host’s name.'],
  [/ENETUNREACH/, 'The host may have only an IPv6 address, and this machine none. Use the provider’s session pooler.'],
  [
    /ECONNREFUSED|ENOENT/,
    'Check that it runs, and the host and port. In a container, localhost is the container itself.',
  ],
  [/ETIMEDOUT|EHOSTUNREACH|timeout/, 'Check the host and port, and that a firewall lets this machine in.'],
]

/** What to do about a failure to connect to PostgreSQL. */
export function connectionAdvice(error: unknown): string {
  if (isFull(error)) return 'It has no connection to spare. Stop another client, or lower its DATABASE_POOL_SIZE.'
  const facts = `${Reflect.get(Object(error), 'code') ?? ''} ${causeOf(error)}`
  return ADVICE.find(([sign]) => sign.test(facts))?.[1] ?? 'Check that it runs, and the address.'
}

/** Where the same database is served without a transaction pooler. */
export function poolerAdvice(url: string): string {
  if (/@[^/]*-pooler\./.test(url)) return 'Use the direct address: on Neon, take "-pooler" out of the host’s name.'
  if (/:6543\b/.test(url)) return 'Use the session pooler: on Supabase, change the port from 6543 to 5432.'
  return 'Use the server’s direct address, or a pooler in session mode (in PgBouncer, pool_mode = session).'
}
