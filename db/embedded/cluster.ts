import { type ChildProcess, spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { existsSync } from 'node:fs'
import { chown, mkdir, open, readdir, readFile, rename, rm, stat, writeFile } from 'node:fs/promises'
import { type AddressInfo, createServer } from 'node:net'
import { join } from 'node:path'
import { type Launcher, launcherFor, run } from './programs.ts'

/** PostgreSQL's files, in a folder that only their owner can enter. */
export interface Cluster {
  /** Holds the socket, the log and `data`. */
  readonly home: string
  readonly data: string
  readonly logFile: string
  readonly launch: Launcher
}

const USER = 'deckhand'
const SOCKET_PORT = 5432
/** The shortest limit among the systems that have sockets: macOS's. */
const SOCKET_PATH_BYTES = 103

/** A failed statement and its details can quote a card, so the log gets neither. */
const SERVER_SETTINGS = {
  log_error_verbosity: 'terse',
  log_min_error_statement: 'panic',
  jit: 'off',
  random_page_cost: 1.1,
}

export async function prepareCluster(dataDir: string, durable: boolean): Promise<Cluster> {
  const home = join(dataDir, 'postgres')
  await mkdir(dataDir, { recursive: true })
  await mkdir(home, { recursive: true, mode: 0o700 })
  const cluster = { home, data: join(home, 'data'), logFile: join(home, 'log'), launch: await launcherFor(home) }
  if (!(await readdir(home)).includes('data')) await initialise(cluster, durable)
  return cluster
}

/**
 * Runs initdb in a temporary folder and renames it, so that an interrupted or concurrent first start never leaves half
 * a database.
 */
async function initialise({ home, data, launch }: Cluster, durable: boolean): Promise<void> {
  const draft = join(home, `new-${randomBytes(4).toString('hex')}`)
  const passwordFile = `${draft}.password`
  try {
    await writeFile(passwordFile, randomBytes(24).toString('hex'), { mode: 0o600 })
    const { uid, gid } = await stat(home)
    if (process.getuid?.() === 0) await chown(passwordFile, uid, gid)
    await run(
      ...launch('initdb', [
        ...[`--pgdata=${draft}`, `--username=${USER}`, `--pwfile=${passwordFile}`],
        ...['--auth-local=trust', '--auth-host=scram-sha-256'],
        ...['--encoding=UTF8', '--locale=C', '--locale-provider=builtin', '--builtin-locale=C.UTF-8'],
        ...['--set=timezone=UTC', ...(durable ? [] : ['--no-sync'])],
      ]),
    )
    await rename(passwordFile, join(draft, 'password'))
    await rename(draft, data).catch((error) => {
      if (!existsSync(data)) throw error
    })
  } finally {
    await Promise.all([draft, passwordFile].map((path) => rm(path, { recursive: true, force: true })))
  }
}

/** Listens on a socket in `home`, or on loopback where the socket's path would be too long. */
export async function spawnServer(cluster: Cluster, durable: boolean, lastPort?: number): Promise<ChildProcess> {
  const { home, data, logFile, launch } = cluster
  await removeStaleLocks(cluster)
  const socketFits = process.platform !== 'win32' && Buffer.byteLength(socketPath(home)) <= SOCKET_PATH_BYTES
  const settings = {
    ...SERVER_SETTINGS,
    ...(socketFits
      ? { listen_addresses: '', unix_socket_directories: `"${home.replaceAll('"', '""')}"`, port: SOCKET_PORT }
      : { listen_addresses: '127.0.0.1', unix_socket_directories: '', port: lastPort ?? (await freePort()) }),
    ...(durable ? {} : { fsync: 'off', synchronous_commit: 'off', full_page_writes: 'off' }),
    unix_socket_permissions: '0700',
  }
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`)
  const [file, args, options] = launch('postgres', ['-D', data, ...flags])
  const log = await open(logFile, 'a', 0o600)
  try {
    if (process.getuid?.() === 0) await stat(home).then(({ uid, gid }) => log.chown(uid, gid))
    // In its own process group, so that Ctrl-C does not reach it and work in progress can still be committed.
    const server = spawn(file, args, { ...options, detached: true, stdio: ['ignore', log.fd, log.fd] })
    await once(server, 'spawn')
    server.unref()
    return server
  } finally {
    await log.close()
  }
}

export async function stopServer({ data, launch }: Cluster): Promise<void> {
  await run(...launch('pg_ctl', ['stop', '--pgdata', data, '--mode=fast']))
}

/** The URL from the server's `postmaster.pid`. The server may have died since. */
export async function announcedUrl(cluster: Cluster): Promise<string | undefined> {
  const [pid, , , port, socketFolder, address] = await readLockFile(cluster)
  if (socketFolder) return `postgresql://${USER}@localhost:${port}/postgres?host=${encodeURIComponent(cluster.home)}`
  // A dead server's port may be some other program's by now.
  if (!address || !isAlive(Number(pid))) return undefined
  return `postgresql://${USER}:${await readFile(join(cluster.data, 'password'), 'utf8')}@${address}:${port}/postgres`
}

/** After a reboot, or in a new container, the old server's pid may be another program's, which PostgreSQL cannot tell. */
async function removeStaleLocks(cluster: Cluster): Promise<void> {
  const [pid] = await readLockFile(cluster)
  const program = pid && (await readFile(`/proc/${pid}/comm`, 'utf8').catch(() => undefined))
  if (!program || program.trim() === 'postgres') return
  await rm(join(cluster.data, 'postmaster.pid'), { force: true })
  await rm(`${socketPath(cluster.home)}.lock`, { force: true })
}

async function readLockFile({ data }: Cluster): Promise<string[]> {
  const text = await readFile(join(data, 'postmaster.pid'), 'utf8').catch(() => '')
  return text.split(/\r?\n/)
}

function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0)
  } catch {
    return false
  }
}

function socketPath(home: string): string {
  return join(home, `.s.PGSQL.${SOCKET_PORT}`)
}

export async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1')
  await once(probe, 'listening')
  const { port } = probe.address() as AddressInfo
  await once(probe.close(), 'close')
  return port
}
