import { createServer } from 'node:http'
import { connect, type Socket } from 'node:net'
import { onTestFinished } from 'vitest'
import { useProxy } from '../../lib/proxy/use-proxy.ts'
import { listen, splice } from './servers.ts'

const LOGIN = 'ana:op@n'

/** A proxy on loopback that wants a password, and connects only to loopback. It records what clients send by it. */
export async function loopbackProxy() {
  const tunnels: { port: string; sent: string }[] = []
  const server = createServer().on('connect', ({ url = '', headers }, client: Socket) => {
    const [host, port] = url.split(':')
    if (headers['proxy-authorization'] !== `Basic ${btoa(LOGIN)}`) {
      return client.end('HTTP/1.1 407 Proxy Authentication Required\r\n\r\n')
    }
    if (host !== '127.0.0.1') return client.end('HTTP/1.1 403 Forbidden\r\n\r\n')
    const tunnel = { port, sent: '' }
    tunnels.push(tunnel)
    client.write('HTTP/1.1 200 Connection established\r\n\r\n')
    splice(client, connect({ host, port: Number(port), noDelay: true }))
    client.on('data', (chunk) => (tunnel.sent += chunk.toString('latin1')))
  })
  const address = `127.0.0.1:${await listen(server)}`
  onTestFinished(() => useProxy(undefined))
  return { tunnels, address, url: `http://${LOGIN.replace('@', '%40')}@${address}` }
}
