import { once } from 'node:events'
import http from 'node:http'
import https from 'node:https'
import { isIP, type Socket } from 'node:net'
import { unescape as decode } from 'node:querystring'
import { connect as connectTls } from 'node:tls'
import { SECOND_MS } from '../clock.ts'
import { causeOf } from '../errors.ts'
import { type Target, targetOf } from './rules.ts'

const TUNNEL_TIMEOUT_MS = 15 * SECOND_MS

/** The proxy did not connect us, so nothing was sent. */
export class ProxyError extends Error {
  override readonly name = 'ProxyError'
  /** As Node's own proxy support has it. */
  readonly code = 'ERR_PROXY_TUNNEL'
}

/** A socket to the target by the proxy's `CONNECT`. TLS runs from end to end, so the proxy sees only host and port. */
export async function openTunnel(proxy: string, target: Target): Promise<Socket> {
  const signal = AbortSignal.timeout(TUNNEL_TIMEOUT_MS)
  const authority = `${isIP(target.host) === 6 ? `[${target.host}]` : target.host}:${target.port}`
  const socket = await connectThrough(proxy, authority, signal).catch((cause: unknown) => {
    const reason = signal.aborted ? 'it did not answer in time' : causeOf(cause)
    throw new ProxyError(`The proxy at ${new URL(proxy).host} did not connect to ${authority}: ${reason}`)
  })
  if (!target.isSecure) return socket
  const secure = connectTls({ socket, host: target.host, servername: serverName(target) })
  await once(secure, 'secureConnect', { signal }).catch((error: unknown) => {
    secure.destroy()
    throw signal.aborted ? new ProxyError(`${authority} did not answer through the proxy`) : error
  })
  return secure
}

async function connectThrough(proxy: string, authority: string, signal: AbortSignal): Promise<Socket> {
  const via = targetOf(proxy)
  const { username, password } = new URL(proxy)
  const credentials = Buffer.from(`${decode(username)}:${decode(password)}`).toString('base64')
  const request = (via.isSecure ? https : http).request({
    host: via.host,
    port: via.port,
    // Node would take it from the Host header, which names the target.
    servername: serverName(via) ?? '',
    method: 'CONNECT',
    path: authority,
    headers: { host: authority, ...(username && { 'proxy-authorization': `Basic ${credentials}` }) },
    agent: false,
  })
  try {
    const [response, socket] = (await once(request.end(), 'connect', { signal })) as [http.IncomingMessage, Socket]
    if (response.statusCode === 200) return socket.setNoDelay().setKeepAlive(true, 60 * SECOND_MS)
    socket.destroy()
    throw new Error(`it answered ${response.statusCode} ${response.statusMessage}`)
  } catch (error) {
    request.on('error', () => {}).destroy()
    throw error
  }
}

function serverName({ host }: Target): string | undefined {
  return isIP(host) ? undefined : host
}
