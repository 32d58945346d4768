import { execFileSync, spawn } from 'node:child_process'
import { once } from 'node:events'
import { chmodSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { type AddressInfo, connect, createServer, type Server, type Socket } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { createInterface } from 'node:readline'
import pg from 'pg'
import { onTestFinished } from 'vitest'
import { freePort } from '../../db/embedded/cluster.ts'

const SSL_REQUEST_BYTES = 8
const SUPABASE_FULL =
  'MaxClientsInSessionMode: max clients reached - in Session mode max clients are limited to pool_size'

/** Listens on loopback until the test ends, and returns the port. */
export async function listen(server: Server): Promise<number> {
  const sockets = new Set<Socket>()
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => {
    server.close()
    for (const socket of sockets) socket.destroy()
  })
  return (server.address() as AddressInfo).port
}

export function splice(one: Socket, other: Socket): void {
  one.pipe(other).pipe(one)
  one.on('error', () => {}).on('close', () => other.destroy())
  other.on('error', () => {}).on('close', () => one.destroy())
}

/** A loopback port in front of a test database. It counts clients, and past `most` refuses them as Supabase does. */
export async function relayTo(databaseUrl: string, most = Infinity) {
  const { host, port, user, password, database } = new pg.Client({ connectionString: databaseUrl })
  const seen = { open: 0, peak: 0, refused: 0 }
  const server = createServer({ noDelay: true }, (client) => {
    if (seen.open >= most) return refuse(client)
    seen.peak = Math.max(seen.peak, ++seen.open)
    client.on('close', () => seen.open--)
    splice(client, host.startsWith('/') ? connect(`${host}/.s.PGSQL.${port}`) : connect(port, host))
  })

  function refuse(client: Socket) {
    seen.refused++
    const fields = Buffer.from(`SFATAL\0CXX000\0M${SUPABASE_FULL}\0\0`)
    const error = Buffer.concat([
      Buffer.from('E'),
      Buffer.from(new Int32Array([fields.length + 4]).buffer).swap32(),
      fields,
    ])
    client.on('data', (packet) => (packet.length === SSL_REQUEST_BYTES ? client.write('N') : client.end(error)))
  }

  const relayPort = await listen(server)
  const login = { user, password: password ?? '', database }
  return {
    seen,
    port: relayPort,
    login,
    url: `postgres://${user}:${login.password}@127.0.0.1:${relayPort}/${database}`,
  }
}

function readableFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'deckhand-test-'))
  chmodSync(folder, 0o755)
  onTestFinished(() => rmSync(folder, { recursive: true }))
  return folder
}

/** A self-signed certificate, which is therefore its own CA. */
export function certificateFor(openssl: string, subject: string) {
  const folder = readableFolder()
  const [cert, key] = [join(folder, 'server.crt'), join(folder, 'server.key')]
  const options = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=test'.split(' ')
  execFileSync(openssl, [...options, '-addext', `subjectAltName=${subject}`, '-out', cert, '-keyout', key], {
    stdio: 'ignore',
  })
  chmodSync(key, 0o644)
  return { cert, key }
}

/** A real PgBouncer on loopback in front of a test database, with these lines in its configuration. */
export async function pgBouncer(program: string, databaseUrl: string, options: Record<string, string | number>) {
  // As another user, PgBouncer could not enter the folder of the server's socket.
  const { port: serverPort, login } = await relayTo(databaseUrl)
  const port = await freePort()
  const folder = readableFolder()
  const lines = Object.entries({
    listen_addr: '127.0.0.1',
    listen_port: port,
    unix_socket_dir: '',
    auth_type: 'scram-sha-256',
    auth_file: join(folder, 'users'),
    log_connections: 0,
    log_disconnections: 0,
    // It will not run as root.
    ...(process.getuid?.() === 0 && { user: 'nobody' }),
    ...options,
  }).map(([name, value]) => `${name} = ${value}`)
  const target = `host=127.0.0.1 port=${serverPort} dbname=${login.database} user=${login.user}`
  const secret = login.password && ` password=${login.password}`
  writeFileSync(join(folder, 'users'), '"ana" "sesame"\n')
  writeFileSync(
    join(folder, 'ini'),
    ['[databases]', `bot = ${target}${secret}`, '[pgbouncer]', ...lines, ''].join('\n'),
  )

  const bouncer = spawn(program, [join(folder, 'ini')])
  onTestFinished(async () => {
    if (bouncer.kill('SIGKILL')) await once(bouncer, 'exit')
  })
  const said: string[] = []
  for await (const line of createInterface(bouncer.stderr)) {
    said.push(line)
    if (!line.includes('process up')) continue
    bouncer.stderr.resume()
    return `postgres://ana:sesame@127.0.0.1:${port}/bot`
  }
  throw new Error(`PgBouncer did not start: ${said.join('\n')}`)
}
