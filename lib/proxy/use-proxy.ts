import http from 'node:http'
import https from 'node:https'
import type { Socket } from 'node:net'
import type { Dispatcher } from 'undici'
import { type ProxySettings, proxyFor, type Target, targetOf } from './rules.ts'
import { openTunnel } from './tunnel.ts'

interface Routing {
  readonly dispatcher: Dispatcher
  agentFor(target: Target): http.Agent | undefined
  undo(): void
}

let current: Routing | undefined

/**
 * Sends this process's `fetch` calls and `ws` sockets through the proxy, or with no settings stops doing so. Code with
 * an agent or a dispatcher of its own asks `proxyAgentFor` or `proxyDispatcher`.
 */
export async function useProxy(settings: ProxySettings | undefined, onFailure?: (error: Error) => void): Promise<void> {
  const undici = settings && (await import('undici'))
  current?.undo()
  current = undici && route(undici, settings, onFailure)
}

/** For `node:http`. Undefined where the call goes directly. */
export function proxyAgentFor(url: string | URL): http.Agent | undefined {
  return current?.agentFor(targetOf(url))
}

/** For undici's `WebSocket`. Undefined where no proxy is set. */
export function proxyDispatcher(): Dispatcher | undefined {
  return current?.dispatcher
}

type Connected = (...result: [null, Socket] | [Error, null]) => void

function route(undici: typeof import('undici'), settings: ProxySettings, onFailure?: (error: Error) => void): Routing {
  function connect(proxy: string, target: Target, done: Connected): void {
    openTunnel(proxy, target).then(
      (socket) => done(null, socket),
      (error: Error) => {
        onFailure?.(error)
        done(error, null)
      },
    )
  }

  function tunnelling(agent: http.Agent, proxy: string | undefined, isSecure: boolean): http.Agent {
    const createConnection = ({ host, port }: http.ClientRequestArgs, done: Connected): void =>
      connect(proxy ?? '', { host: host ?? '', port: Number(port), isSecure }, done)
    return Object.assign(agent, { createConnection })
  }
  const secure = tunnelling(new https.Agent({ keepAlive: true }), settings.https, true)
  const plain = tunnelling(new http.Agent({ keepAlive: true }), settings.http, false)
  const agentFor = (target: Target) => (proxyFor(settings, target) ? (target.isSecure ? secure : plain) : undefined)

  const connectDirectly = undici.buildConnector({})
  const dispatcher = new undici.Agent({
    connect(options, done) {
      const target = targetOf(`${options.protocol}//${options.host}`)
      const proxy = proxyFor(settings, target)
      if (proxy) connect(proxy, target, done)
      else connectDirectly(options, done)
    },
  })
  const before = undici.getGlobalDispatcher()
  undici.setGlobalDispatcher(dispatcher)
  const restorers = [routeWebSockets(http, false, agentFor), routeWebSockets(https, true, agentFor)]
  return {
    dispatcher,
    agentFor,
    undo() {
      undici.setGlobalDispatcher(before)
      for (const restore of restorers) restore()
    },
  }
}

/** discord.js has no option for its gateway's agent, and `ws` ignores the global one, so the request is intercepted. */
function routeWebSockets(client: Pick<typeof http, 'request'>, isSecure: boolean, agentFor: Routing['agentFor']) {
  const { request } = client
  client.request = ((options: http.RequestOptions, ...rest: []) => {
    const isWebSocket = Reflect.get(options.headers ?? {}, 'Upgrade') === 'websocket' && !options.agent
    const agent = isWebSocket && agentFor({ host: options.host ?? '', port: Number(options.port), isSecure })
    return request(agent ? { ...options, agent } : options, ...rest)
  }) as typeof request
  return (): void => {
    client.request = request
  }
}
