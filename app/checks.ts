import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { get, type IncomingMessage } from 'node:http'
import { text as readText } from 'node:stream/consumers'
import { Kysely, PostgresDialect } from 'kysely'
import { pino } from 'pino'
import type { Adapter, Finding } from '../bots/dialog/contract/adapter.ts'
import type { AccountKey } from '../core/learners/identity.ts'
import type { Database } from '../db/connect.ts'
import { pendingMigrations } from '../db/migrate.ts'
import type { Tables } from '../db/tables.ts'
import { checkRedis } from '../jobs/bullmq/redis-checkup.ts'
import { SECOND_MS, systemClock } from '../lib/clock.ts'
import { causeOf } from '../lib/errors.ts'
import type { ProxySettings } from '../lib/proxy/rules.ts'
import { checkDatabase } from './check-database.ts'
import { openDatabase } from './database.ts'
import { tryListening } from './http.ts'
import { setUpNetwork } from './network.ts'
import { configuredPlatforms } from './platforms.ts'
import { sendSamples } from './send-samples.ts'
import type { Settings } from './settings.ts'
import { wire } from './wiring.ts'

const HEALTH_TIMEOUT_MS = 5 * SECOND_MS

/**
 * Checks every part that has a setting, and then sends `sendTo` one of everything. A part that is broken does not keep
 * the others from being checked.
 */
export async function* runChecks(settings: Settings, sendTo?: AccountKey): AsyncGenerator<Finding> {
  const { redisUrl, model, limits, proxy, ocrDataDir } = settings
  const proxyFailures = new Set<string>()
  await setUpNetwork(settings, ({ message }) => proxyFailures.add(message))
  const opened = await openDatabase(settings, () => {}).catch(failure)
  const db = 'db' in opened ? opened.db : noDatabase()
  try {
    yield 'db' in opened ? await checkDatabase(opened, settings.databasePoolSize).catch(failure) : opened
    if (redisUrl) yield await checkRedis(redisUrl).catch(failure)
    yield* await checkPort(settings)
    if (ocrDataDir && !existsSync(ocrDataDir))
      yield { ok: false, text: `OCR_DATA_DIR: there is no folder ${ocrDataDir}.` }
    const adapters = await loadAdapters(settings, db).catch(failure)
    yield* Array.isArray(adapters) ? await checkAdapters(adapters) : [adapters]
    if (model) yield* (await import('../jobs/model/checkup.ts')).checkModel(model, limits.aiSeconds * SECOND_MS)
    if (sendTo && Array.isArray(adapters)) {
      // Adapters keep their workspaces and uploads in the database.
      const isReady = 'db' in opened && (await pendingMigrations(db)).length === 0
      if (isReady) yield* sendSamples({ adapters }, sendTo)
      else yield { ok: false, text: 'Nothing was sent, as the database is not ready.', remedy: 'Start Deckhand once.' }
    }
    if (proxy) yield* proxyFindings(proxy, [...proxyFailures])
  } finally {
    if ('db' in opened) await opened.close()
  }
}

/** A stand-in for when no database could be opened. Most of an adapter's checks need none. */
function noDatabase(): Database {
  const refuse = () => Promise.reject(new Error('the database is out of reach'))
  const db = new Kysely<Tables>({ dialect: new PostgresDialect({ pool: refuse }) })
  return Object.assign(db, { acquire: refuse, reservedConnections: 0, isProxied: () => false })
}

/** The port may be taken by the running service. */
async function checkPort(settings: Settings): Promise<Finding[]> {
  const fault = await tryListening(settings).then(() => undefined, failure)
  return fault && !(await isServing(settings).catch(() => false)) ? [fault] : []
}

async function isServing({ host, port }: Settings): Promise<boolean> {
  const request = get({ host, port, path: '/healthz', agent: false, signal: AbortSignal.timeout(HEALTH_TIMEOUT_MS) })
  const [response] = (await once(request, 'response')) as [IncomingMessage]
  return (await readText(response)) === 'ok'
}

async function loadAdapters(settings: Settings, db: Database): Promise<Adapter[]> {
  const platforms = configuredPlatforms(settings.env)
  const { adapters } = await wire(settings, { db, clock: systemClock, log: pino({ enabled: false }), platforms })
  return [...adapters]
}

async function checkAdapters(adapters: readonly Adapter[]): Promise<Finding[]> {
  if (adapters.length === 0) {
    return [{ ok: false, text: 'No platform is configured.', remedy: 'Set a bot token, or LOCAL_CHAT=on.' }]
  }
  return (await Promise.all(adapters.map(checkAdapter))).flat()
}

function checkAdapter(adapter: Adapter): Promise<Finding[]> {
  return adapter
    .checkup()
    .catch((error) => [{ ok: false, text: `${adapter.platform} could not be checked: ${causeOf(error)}` }])
}

/** The SDKs report a proxy's refusal as any other network fault. */
function proxyFindings({ https, http }: ProxySettings, failures: string[]): Finding[] {
  const remedy =
    'Check the proxy’s address, user and password, and that it allows that host. Or add the host to NO_PROXY.'
  if (failures.length > 0) return failures.map((text) => ({ ok: false, text, remedy }))
  const routes = Object.entries({ https, http }).flatMap(([scheme, url]) =>
    url ? `${scheme} by ${new URL(url).host}` : [],
  )
  return [{ ok: true, text: `The proxy refused no call (${routes.join(', ')}).` }]
}

/** A `SettingError` already has the remedy in its message. */
function failure(error: unknown): Finding {
  return { ok: false, text: causeOf(error) }
}
