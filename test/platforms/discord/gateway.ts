import type { Server } from 'node:http'
import { type WebSocket, WebSocketServer } from 'ws'
import { guildJson } from './guilds.ts'
import { BOT, MEMBERS_INTENT_FLAG, type State } from './state.ts'

const OP = { dispatch: 0, heartbeat: 1, identify: 2, resume: 6, invalidSession: 9, hello: 10, heartbeatAck: 11 }
const CLOSE = { unknownOpcode: 4001, badToken: 4004, shardingRequired: 4011, disallowedIntents: 4014 }
export const INTENT = { guilds: 1 << 0, members: 1 << 1, guildMessages: 1 << 9, directMessages: 1 << 12 }
/** Members, presences and message content. */
const PRIVILEGED = (1 << 1) | (1 << 8) | (1 << 15)

interface Session {
  id: string
  socket: WebSocket
  intents: number
  /** Everything dispatched so far, for a resume to replay. */
  sent: string[]
}

export interface Dispatch {
  name: string
  data: object
  guildId?: string
  /** Goes only to a bot that asked for this intent. */
  intent?: number
}

export function serveGateway(state: State, server: Server) {
  const sockets = new WebSocketServer({ server })
  const sessions = new Map<number, Session>()
  const shardOf = (guildId = '0') => Number((BigInt(guildId) >> 22n) % BigInt(state.shards))
  let refusalCode: number | undefined

  function push(session: Session, name: string, data: object) {
    const packet = JSON.stringify({ op: OP.dispatch, t: name, s: session.sent.length + 1, d: data })
    session.sent.push(packet)
    if (session.socket.readyState === session.socket.OPEN) session.socket.send(packet)
  }

  function identify(socket: WebSocket, { token, intents, shard }: { token: string; intents: number; shard: number[] }) {
    const [shardId = 0, shardCount = 1] = shard ?? []
    if (refusalCode) return socket.close(refusalCode)
    if (token !== state.token) return socket.close(CLOSE.badToken)
    const switchedOn = Number(state.application.flags) & MEMBERS_INTENT_FLAG ? INTENT.members : 0
    if (intents & PRIVILEGED & ~switchedOn) return socket.close(CLOSE.disallowedIntents)
    if (shardCount !== state.shards) return socket.close(CLOSE.shardingRequired)
    const session = { id: state.nextId(), socket, intents, sent: [] }
    sessions.set(shardId, session)
    const guilds = state.guilds.filter((guild) => shardOf(guild.id) === shardId)
    push(session, 'READY', {
      v: 10,
      user: BOT,
      application: { id: BOT.id, flags: 0 },
      session_id: session.id,
      resume_gateway_url: state.root.replace('http', 'ws'),
      shard,
      guilds: guilds.map(({ id }) => ({ id, unavailable: true })),
    })
    if (intents & INTENT.guilds) for (const guild of guilds) push(session, 'GUILD_CREATE', guildJson(guild))
  }

  function resume(socket: WebSocket, { session_id: id, seq }: { session_id: string; seq: number }) {
    const session = [...sessions.values()].find((each) => each.id === id)
    if (!session) return socket.send(JSON.stringify({ op: OP.invalidSession, d: false }))
    session.socket = socket
    for (const packet of session.sent.slice(seq)) socket.send(packet)
    push(session, 'RESUMED', {})
  }

  sockets.on('connection', (socket) => {
    socket.send(JSON.stringify({ op: OP.hello, d: { heartbeat_interval: 41_250 } }))
    socket.on('message', (raw) => {
      const { op, d: data } = JSON.parse(String(raw))
      if (op === OP.heartbeat) socket.send(JSON.stringify({ op: OP.heartbeatAck }))
      else if (op === OP.identify) identify(socket, data)
      else if (op === OP.resume) resume(socket, data)
      else socket.close(CLOSE.unknownOpcode)
    })
    // A clean close ends the session; after any other it can be resumed.
    socket.on('close', (code) => {
      for (const [shard, session] of sessions) if (session.socket === socket && code === 1000) sessions.delete(shard)
    })
  })

  return {
    /** False when no bot is there to hear it. */
    dispatch({ name, data, guildId, intent }: Dispatch): boolean {
      const session = sessions.get(shardOf(guildId))
      if (!session || (intent && !(session.intents & intent))) return false
      push(session, name, data)
      return true
    },
    refuseLogins(closeCode: number) {
      refusalCode = closeCode
    },
    closeConnections(closeCode: number) {
      for (const socket of sockets.clients) socket.close(closeCode)
    },
    dropConnections() {
      for (const socket of sockets.clients) socket.terminate()
    },
  }
}

export type Gateway = ReturnType<typeof serveGateway>
