import { SocketModeReceiver } from '@slack/bolt'
import { backOffMs } from '../../lib/back-off.ts'
import { SECOND_MS } from '../../lib/clock.ts'
import { SettingError } from '../../lib/errors.ts'
import { clientOptions, silentLogger } from './api.ts'
import type { SlackDeps } from './deps.ts'
import { causeOf, isFinal } from './errors.ts'
import type { Receive } from './inbox.ts'

export interface Socket {
  close(): Promise<void>
}

interface Envelope {
  readonly body: unknown
  ack(body?: object): Promise<void>
}

const RECONNECT = { firstMs: SECOND_MS, longestMs: 60 * SECOND_MS }

export const APP_TOKEN_REMEDY = 'make one with the scope connections:write under Basic Information > App-Level Tokens'

/** The SDK's own reconnection ends in an unhandled rejection when the network is down, so it is done here. */
export async function openSocket(
  { log, sleep }: SlackDeps,
  apiRoot: string,
  appToken: string,
  receive: Receive,
): Promise<Socket> {
  const { client } = new SocketModeReceiver({
    appToken,
    autoReconnectEnabled: false,
    logger: silentLogger,
    installerOptions: { clientOptions: clientOptions(apiRoot) },
  })
  const closing = new AbortController()

  client.on('slack_event', ({ body, ack }: Envelope) =>
    receive(body, async (answer) => {
      if (!answer.taken) return
      await ack(answer.body).catch((error) => log.warn({ cause: causeOf(error) }, 'Could not acknowledge to Slack'))
    }),
  )

  async function connect(): Promise<void> {
    await client.start()
    client.once('disconnected', reconnect)
  }

  /** Slack closes each connection after a few hours, so the first try is made at once. */
  async function reconnect(): Promise<void> {
    for (let tries = 1; !closing.signal.aborted; tries++) {
      try {
        return await connect()
      } catch (error) {
        if (closing.signal.aborted) return
        const waitMs = backOffMs(RECONNECT, tries)
        log.warn({ cause: causeOf(error), waitMs }, 'Could not reconnect to Slack')
        await sleep(waitMs, closing.signal)
      }
    }
  }

  await connect().catch((error) => {
    if (isFinal(error)) throw new SettingError('SLACK_APP_TOKEN', `Slack says ${causeOf(error)}; ${APP_TOKEN_REMEDY}`)
    throw new Error(`Could not connect to Slack: ${causeOf(error)}`)
  })
  return {
    close() {
      closing.abort()
      return client.disconnect()
    },
  }
}
