import type { Command } from 'commander'
import { systemClock } from '../../lib/clock.ts'
import { EVERY_ROLE, parseRoles, type Role } from '../roles.ts'
import type { Service } from '../service.ts'

/** Under `npm start`, one Ctrl-C arrives twice: once from the terminal, and once forwarded by npm. */
const DUPLICATE_SIGNAL_MS = 1000
const LINGER_MS = 500
const PARENT_POLL_MS = 250

export function register(program: Command): void {
  program
    .command('start')
    .description('serve every configured platform, or else the local chat')
    .option('--roles <list>', 'adapters, workers, or platforms to receive from, such as telegram', EVERY_ROLE.join())
    .action(({ roles }: { roles: string }) => start(parseRoles(roles)).finally(exitSoon))
}

async function start(roles: Role[]): Promise<void> {
  const interrupted = Promise.race([firstSignal(), npmGone()])
  const { readSettings } = await import('../settings.ts')
  const settings = readSettings()
  const [{ createLog }, { startService }] = await Promise.all([import('../log.ts'), import('../service.ts')])
  const log = createLog(settings)
  // Node would print the whole error, with any request or row that it carries.
  process.on('unhandledRejection', (err) => log.error({ err }, 'A promise was rejected and nobody was listening'))
  process.on('uncaughtException', (err) => {
    log.fatal({ err }, 'Crashed')
    process.exit(1)
  })

  const service = await startService(settings, { clock: systemClock, log, roles })
  process.stdout.write(`${greeting(service)}\n`)
  const refusal = await Promise.race([interrupted, service.refused])
  if (!refusal) process.stdout.write('Finishing the work in hand. Press Ctrl-C again to stop at once.\n')
  await service.stop()
  if (refusal) throw refusal
}

/** An SDK that is still trying to reach its platform would keep the process alive. */
function exitSoon(): void {
  setTimeout(() => process.exit(), LINGER_MS).unref()
}

function greeting({ url, receivers, jobs }: Service): string {
  const lines = receivers.map(({ platform, state }) =>
    platform === 'web' && state === 'receiving'
      ? `Local chat: ${url}`
      : `${platform.replace(/^./, (first) => first.toUpperCase())}: ${state}`,
  )
  if (!jobs) lines.push('Jobs: left to a process with the role workers')
  return [`Deckhand is ready at ${url}`, ...lines.map((line) => `  ${line}`)].join('\n')
}

function firstSignal(): Promise<undefined> {
  let firstAtMs: number | undefined
  return new Promise((resolve) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
      process.on(signal, () => {
        firstAtMs ??= performance.now()
        if (performance.now() - firstAtMs > DUPLICATE_SIGNAL_MS) process.exit(1)
        resolve(undefined)
      })
    }
  })
}

/**
 * Detects that npm has exited. It forwards a signal to the shell that runs us, and some shells die without passing it
 * on.
 */
function npmGone(): Promise<undefined> {
  const { ppid, env } = process
  return new Promise((resolve) => {
    if (env.npm_lifecycle_event !== 'start' && env.npm_lifecycle_event !== 'npx') return
    setInterval(() => process.ppid !== ppid && resolve(undefined), PARENT_POLL_MS).unref()
  })
}
