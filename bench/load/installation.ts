import { spawn } from 'node:child_process'
import { once } from 'node:events'
import { mkdtemp, readFile, rm } from 'node:fs/promises'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { fileURLToPath } from 'node:url'
import { openDatabase } from '../../app/database.ts'
import { readSettings } from '../../app/settings.ts'
import type { CoreDeps } from '../../core/scope.ts'
import { freePort } from '../../db/embedded/cluster.ts'
import { migrate } from '../../db/migrate.ts'
import { systemClock } from '../../lib/clock.ts'
import manifest from '../../package.json' with { type: 'json' }

export interface Installation {
  readonly core: CoreDeps
  readonly url: string
  readonly dataDir: string
}

/** An embedded PostgreSQL as the product starts it, fsync and all, in a folder that is then thrown away. */
export async function withInstallation<T>(run: (installation: Installation) => Promise<T>): Promise<T> {
  const dataDir = await mkdtemp(join(tmpdir(), 'deckhand-bench-'))
  const settings = readSettings({ DATA_DIR: dataDir })
  const { db, url, close } = await openDatabase(settings, () => {})
  try {
    await migrate(db)
    const { limits, timeZone } = settings
    return await run({
      core: { db, clock: systemClock, installation: { limits, timeZone, operators: [], voices: [] } },
      url,
      dataDir,
    })
  } finally {
    await close()
    await rm(dataDir, { recursive: true, force: true, maxRetries: 20 })
  }
}

export interface Running {
  readonly pid: number | undefined
  readonly readyMs: number
  /** Peak resident memory. Linux only. */
  peakMb(): Promise<number>
  stop(): Promise<void>
}

const path = (relative: string): string => fileURLToPath(new URL(relative, import.meta.url))

/** The built package, as a process of its own. Flags for Node, such as a profiler's, come from `BENCH_NODE_FLAGS`. */
export function startProduct(env: Record<string, string>): Promise<Running> {
  return startDeckhand([path('../../dist/app/cli.js'), 'start'], env)
}

/** What `npm start` runs, which is the source. */
export function startFromSource(env: Record<string, string>): Promise<Running> {
  const [, ...args] = manifest.scripts.start.split(' ')
  const resolve = (arg: string) =>
    arg === 'tsx' ? import.meta.resolve(arg) : arg.endsWith('.ts') ? path(`../../${arg}`) : arg
  return startDeckhand(args.map(resolve), { TSX_TSCONFIG_PATH: path('../../tsconfig.json'), ...env })
}

async function startDeckhand(args: string[], env: Record<string, string>): Promise<Running> {
  const port = await freePort()
  const flags = process.env.BENCH_NODE_FLAGS?.match(/\S+/g) ?? []
  const { DATABASE_POOL_SIZE = '' } = process.env
  const settings = {
    PORT: String(port),
    DATABASE_POOL_SIZE,
    LOG_LEVEL: 'warn',
    LIMIT_ACTIONS_PER_SECOND: '1000',
    ...env,
  }
  const isReady = () =>
    fetch(`http://127.0.0.1:${port}/readyz`).then(
      ({ ok }) => ok,
      () => false,
    )
  return start([...flags, ...args], settings, isReady)
}

export function startBaseline(env: Record<string, string>): Promise<Running> {
  return start(['--import', import.meta.resolve('tsx'), path('baseline-bot.ts')], env, async (output) =>
    output.includes('ready'),
  )
}

async function start(
  args: string[],
  env: Record<string, string>,
  isReady: (output: string) => Promise<boolean>,
): Promise<Running> {
  const startedAt = performance.now()
  // Runs outside the checkout, so that no `.env` with a real token is read.
  const child = spawn(process.execPath, args, {
    cwd: tmpdir(),
    env: { PATH: process.env.PATH, ...env },
    stdio: ['ignore', 'pipe', 'inherit'],
  })
  const exited = once(child, 'exit')
  process.once('exit', () => child.kill())
  let output = ''
  child.stdout.on('data', (text) => {
    output += text
    if (String(text).startsWith('{')) process.stderr.write(text)
  })
  while (!(await isReady(output))) {
    if (child.exitCode !== null) throw new Error(`${args.at(-1)} ended with status ${child.exitCode}`)
    await sleep(20)
  }
  return {
    pid: child.pid,
    readyMs: performance.now() - startedAt,
    async peakMb() {
      const status = await readFile(`/proc/${child.pid}/status`, 'utf8').catch(() => '')
      return Number(/VmHWM:\s*(\d+)/.exec(status)?.[1]) / 1024
    },
    async stop() {
      child.kill()
      await exited
    },
  }
}
