import { SocketModeReceiver } from '@slack/bolt'
import { z } from 'zod'
import { backOffMs } from '../../lib/back-off.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { SettingError } from '../../lib/errors.ts'
import { proxyDispatcher } from '../../lib/proxy/use-proxy.ts'
import { clientOptions, parseJson, silentLogger } from './api.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf, isFinal } from './errors.ts'
import { ACK_DEADLINE_MS, type Receive } from './inbox.ts'

type Client = SocketModeReceiver['client']

export interface Socket {
  /** `refused` is final: Slack no longer takes the app token. */
  state(): 'open' | 'reconnecting' | 'refused'
  close(): Promise<void>
}

interface Envelope {
  readonly body: unknown
  ack(body?: object): Promise<void>
}

const RECONNECT = { firstMs: SECOND_MS, longestMs: 60 * SECOND_MS }

const refreshNotice = z.object({ type: z.literal('disconnect'), reason: z.enum(['warning', 'refresh_requested']) })

export const APP_TOKEN_REMEDY = 'make one with the scope connections:write under Basic Information > App-Level Tokens'

/** The SDK's own reconnection ends in an unhandled rejection when the network is down, so it is done here. */
export async function openSocket(
  { log, sleep }: SlackDeps,
  apiRoot: string,
  appToken: string,
  receive: Receive,
): Promise<Socket> {
  const closing = new AbortController()
  const open = new Set<Client>()
  let isRefused = false

  async function connect(): Promise<void> {
    let isReplaced = false
    const replace = (): void => {
      if (!isReplaced) void reconnect(client)
      isReplaced = true
    }
    const client = createClient(apiRoot, appToken, replace)
    client.on('slack_event', ({ body, ack }: Envelope) =>
      receive(body, async (answer) => {
        if (!answer.taken) return
        await ack(answer.body).catch((error) => log.warn({ cause: causeOf(error) }, 'Could not acknowledge to Slack'))
      }),
    )
    await client.start()
    if (closing.signal.aborted) return client.disconnect()
    open.add(client)
    client.once('disconnected', () => {
      open.delete(client)
      replace()
    })
  }

  /** Slack closes each connection after a few hours, so the first try is made at once. */
  async function reconnect(old: Client): Promise<void> {
    for (let tries = 1; !closing.signal.aborted; tries++) {
      try {
        await connect()
        break
      } catch (error) {
        isRefused = isFinal(error)
        if (isRefused) return log.error({ cause: causeOf(error) }, 'Slack no longer accepts SLACK_APP_TOKEN')
        if (closing.signal.aborted) return
        const waitMs = backOffMs(RECONNECT, tries)
        log.warn({ cause: causeOf(error), waitMs }, 'Could not reconnect to Slack')
        await sleep(waitMs, closing.signal)
      }
    }
    // An event is acknowledged on the connection that brought it.
    if (open.has(old)) await sleep(ACK_DEADLINE_MS, closing.signal)
    if (open.has(old) && !closing.signal.aborted) await old.disconnect()
  }

  await connect().catch((error) => {
    if (isFinal(error)) throw new SettingError('SLACK_APP_TOKEN', `Slack says ${causeOf(error)}; ${APP_TOKEN_REMEDY}`)
    throw new Error(`Could not connect to Slack: ${causeOf(error)}`)
  })
  return {
    state: () => (open.size > 0 ? 'open' : isRefused ? 'refused' : 'reconnecting'),
    async close() {
      closing.abort()
      await Promise.all([...open].map((client) => client.disconnect()))
    },
  }
}

/** Without its own reconnection the SDK hangs up at Slack's warning, so the warning is kept from it. */
function createClient(apiRoot: string, appToken: string, onWarning: () => void): Client {
  const { client } = new SocketModeReceiver({
    appToken,
    autoReconnectEnabled: false,
    logger: silentLogger,
    dispatcher: proxyDispatcher(),
    installerOptions: { clientOptions: clientOptions(apiRoot) },
  })
  const listeners = client.listeners('ws_message')
  return client.removeAllListeners('ws_message').on('ws_message', (data: unknown, ...rest: unknown[]) => {
    const mayBeNotice = typeof data === 'string' && data.includes('"disconnect"')
    if (mayBeNotice && refreshNotice.safeParse(parseJson(data)).success) return onWarning()
    for (const listener of listeners) listener(data, ...rest)
  })
}
